using Syndrome.Channels;
using Syndrome.Framing;
using Syndrome.Simulation;
using Syndrome.Text;

namespace Syndrome.Cli.Commands;

internal sealed class TransmitCommand : Verb
{
    private const int LabelWidth = 12;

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

    private static void Describe(TextWriter text, TransmissionResult result, bool repairs)
    {
        int width = $"{result.Frames:N0}".Length;
        void Line(string label, long count, string meaning) =>
            text.WriteParagraph($"{label,-12}{$"{count:N0}".PadLeft(width)}  {Figures.Percent(count, result.Frames),9}  {meaning}", indent: width + 25);

        Line("Frames sent", result.Frames, repairs ? "blocks of 8 bytes" : "codewords");
        Line("Damaged", result.Damaged, $"by {Count(result.FlippedBits, "flipped bit")}");
        Line("Detected", result.Detected, "the receiver knew of the damage");
        Line("Corrected", result.Corrected, repairs ? "detected, and put right" : "a CRC only detects");
        Line("Undetected", result.Undetected, repairs ? $"accepted with wrong data, {result.Miscorrected:N0} of them after a wrong repair" : "accepted with wrong data");
    }

    private int Run(ParseResult parse)
    {
        var report = new Report(parse.GetValue(_json), parse.GetValue(_output));
        ClassicCodec? codec = _code.Get(parse) == FileCode.Crc ? _codec.Get(parse) : null;
        if (codec is null)
        {
            Exclusive.Refuse(parse, "to --code parity", _codec.All);
        }

        NoisyChannel channel = _channel.Get(parse);
        long seed = _seed.GetOrRandom(parse);
        using var job = new FileJob(parse.GetRequiredValue(_file), parse.GetValue(_output), "Sending", codec is not null || channel.NeedsLength);
        TransmissionResult result = codec is null
            ? Transmission.SendWithParity(job.Input, job.Output, channel, seed, job.Progress)
            : Transmission.SendWithCrc(job.Input, job.Output, codec, channel, seed, job.Progress);
        job.Commit();

        report.Print(
            () => new()
            {
                ["code"] = codec is null ? "parity" : "crc",
                ["generator"] = codec?.Generator.ToString("X"),
                ["frames"] = result.Frames,
                ["damaged"] = result.Damaged,
                ["detected"] = result.Detected,
                ["corrected"] = result.Corrected,
                ["miscorrected"] = result.Miscorrected,
                ["undetected"] = result.Undetected,
                ["flipped"] = result.FlippedBits,
                ["seed"] = seed,
            },
            text =>
            {
                text.WriteParagraph($"File        {Visible(job.InputName)}", LabelWidth);
                text.WriteParagraph($"Code        {(codec is null ? "2-D parity" : CodecOptions.Describe(codec))}", LabelWidth);
                text.WriteParagraph($"Channel     {channel}, seed {seed}", LabelWidth);
                text.WriteLine();
                Describe(text, result, repairs: codec is null);
            });
        return ExitCode.Good;
    }
}
