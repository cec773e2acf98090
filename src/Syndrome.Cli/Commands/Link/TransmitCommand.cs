using Syndrome.Channels;
using Syndrome.Rules;
using Syndrome.Simulation;
using Syndrome.Text;

namespace Syndrome.Cli.Commands;

internal sealed class TransmitCommand : Verb
{
    private const string UsualFrameBits = "64";

    private readonly Argument<string> _file;
    private readonly PathOption _output;
    private readonly CodeOption _code;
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
            "transmit README.md --code fletcher16 --data-bits 128 --ber 0.01",
            "transmit README.md --code parity --ber 0.001 -o received.md")
    {
        _file = AddPath("FILE", "The file to send, or - for standard input.");
        _output = Added(new PathOption("--output", "OUT", "Write what the receiver decoded.", "-o"));
        _code = Added(new CodeOption("The code that protects the file."));
        _codec = new(this, "1101", "4");
        _codec.DataBits.HelpName = "K";
        _codec.DataBits.Description = "The data bits in a frame: 4 or 8 for crc, and whole bytes for an algorithm. "
            + $"[default: 4, or {UsualFrameBits}]";
        _channel = new(this);
        _seed = Added(new SeedOption());
        _json = AddJson();
        SetAction(Run);
    }

    private static int ReadFrameBits(string text) =>
        8 * AlgorithmLink.FrameBytes((int)NumberText.Integer(text, 8, MessageCode.MaxDataBits));

    private LinkCode ReadCode(ParseResult parse)
    {
        if (_code.GetAll(parse) is not [var code])
        {
            throw new Failure("A file is sent with one --code. 'syndrome simulate' compares several.");
        }

        if (code.Kind == CodeKind.Crc)
        {
            return LinkCode.Classic(_codec.Get(parse));
        }

        if (code.Kind == CodeKind.Parity)
        {
            Exclusive.Refuse(parse, CodeOption.Context(code), _codec.All);
            return LinkCode.Parity;
        }

        Algorithm algorithm = code.Kind == CodeKind.Checksum ? Algorithm.Parse("internet") : code.ReadAlgorithm();
        Exclusive.Refuse(parse, CodeOption.Context(code), _codec.Generator);
        int dataBits = _codec.DataBits.Read(parse.GetValue(_codec.DataBits) ?? UsualFrameBits, ReadFrameBits);
        return LinkCode.For(algorithm, dataBits);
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
