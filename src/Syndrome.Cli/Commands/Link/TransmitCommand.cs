using Syndrome.Channels;
using Syndrome.Simulation;

namespace Syndrome.Cli.Commands;

internal sealed class TransmitCommand : Verb
{
    private readonly Argument<string> _file;
    private readonly PathOption _output;
    private readonly ChoiceOption<FileCode> _code;
    private readonly CodecOptions _codec;
    private readonly ChannelOptions _channel;
    private readonly SeedOption _seed;
    private readonly Option<bool> _json;

    public TransmitCommand()
        : base(
            "transmit",
            "Send a file over a noisy link, and count the damage that the code catches and misses.",
            "transmit README.md --ber 0.01",
            "transmit README.md --ber 0.01 -g 100000111 --data-bits 8 --seed 1",
            "transmit README.md --code parity --ber 0.001 -o received.md")
    {
        _file = AddPath("FILE", "The file to send, or - for standard input.");
        _output = Added(new PathOption("--output", "OUT", "Write what the receiver decoded.", "-o"));
        _code = Added(new ChoiceOption<FileCode>("--code", "The code that protects the file.", "crc"));
        _codec = new(this, "1101", "4");
        _channel = new(this);
        _seed = Added(new SeedOption());
        _json = AddJson();
        SetAction(Run);
    }

    private enum FileCode
    {
        Crc,
        Parity,
    }

    private LinkCode ReadCode(ParseResult parse)
    {
        if (_code.Get(parse) == FileCode.Crc)
        {
            return LinkCode.Classic(_codec.Get(parse));
        }

        Exclusive.Refuse(parse, "to --code parity", _codec.All);
        return LinkCode.Parity;
    }

    private int Run(ParseResult parse)
    {
        string? output = parse.GetValue(_output);
        var report = new Report(parse.GetValue(_json), output);
        LinkCode code = ReadCode(parse);
        NoisyChannel channel = _channel.Get(parse);
        long seed = _seed.GetOrRandom(parse);

        using var job = new FileJob(parse.GetRequiredValue(_file), output, "Sending", code.NeedsLength || channel.NeedsLength);
        TransmissionResult result = code.Send(job, channel, seed);
        job.Commit();

        report.Print(new TransmissionReport(job.InputName, code, channel, seed, result));
        return ExitCode.Good;
    }
}
