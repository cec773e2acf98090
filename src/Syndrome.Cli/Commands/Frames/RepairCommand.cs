using Syndrome.Identification;
using Syndrome.Text;

namespace Syndrome.Cli.Commands;

internal sealed class RepairCommand : Verb
{
    private const int LongestShown = 256;

    private readonly ModelOption _model;
    private readonly Argument<string?> _file;
    private readonly InlineInput _inline;
    private readonly IntegerOption _maxBits;
    private readonly PathOption _output;
    private readonly Option<bool> _json;

    public RepairCommand()
        : base(
            "repair",
            "Find the fewest flipped bits that explain a frame's wrong CRC.",
            "repair -m modbus --hex \"01 03 00 87 00 01 95 e3\"",
            "repair -m crc-32 --hex 31323334353637383a2639f4cb --max-bits 2")
    {
        _file = AddOptional("FILE", "One frame as raw bytes, ending in its CRC. Without any data, or with -, standard input.");
        _model = Required(new ModelOption(fallback: null));
        _inline = new(this);
        _maxBits = Added(new IntegerOption("--max-bits", "N", "The most bits to flip, from 1 to 3.", 1, FrameRepair.MaxFlips, "1"));
        _output = Added(new PathOption("--output", "OUT", "Write the repaired frame, if there is just one.", "-o"));
        _json = AddJson();
        SetAction(Run);
    }

    public override bool GivesVerdict(ParseResult parse) => true;

    private static void Print(TextWriter text, FrameRepair repair, CrcModel model, BitString frame, bool isBits, int maxFlips)
    {
        if (repair.OtherLayout is { } layout)
        {
            text.WriteParagraph($"{Terminal.Verdict("UNCHANGED", false)}: the frame is good as it stands if its CRC is in {layout}. "
                + "That is not the model's wire order, so a repair would most likely damage it.");
            return;
        }

        string Place(int bit) => isBits ? $"bit {bit}" : $"bit {bit} (byte {bit / 8}, mask 0x{0x80 >> (bit % 8):x2})";
        if (repair.Answers is not [{ Count: > 0 and var flips } first, ..])
        {
            text.WriteParagraph(repair.IsUnique
                ? $"{Terminal.Verdict("OK", true)}: the CRC is right, so there is nothing to repair."
                : $"{Terminal.Verdict("FAILED", false)}: flipping up to {Count(maxFlips, "bit")} does not make the CRC right.{(maxFlips < FrameRepair.MaxFlips ? $" Try --max-bits {maxFlips + 1}." : "")}");
            return;
        }

        if (!repair.IsUnique)
        {
            text.WriteParagraph($"{Terminal.Verdict("AMBIGUOUS", false)}: {(repair.HasMoreAnswers ? "more than " : "")}{repair.Answers.Count} repairs of {Count(flips, "bit")} are equally good, so none is chosen.");
            foreach (IReadOnlyList<int> answer in repair.Answers)
            {
                text.WriteParagraph($"  {string.Join(", ", answer.Select(Place))}", indent: 4);
            }

            return;
        }

        var table = new Table().Add("Flip", string.Join(", ", first.Select(Place)));
        if (frame.Length <= 8 * LongestShown)
        {
            table.Add("Repaired", isBits ? $"{frame.Flip(first)}" : HexText.Spaced(frame.Flip(first).ToBytes()));
        }

        table.Print(text);
        text.WriteLine();
        if (!isBits && model.Width % 8 != 0)
        {
            text.WriteParagraph($"This takes the CRC for the frame's last {Count(model.Width, "bit")}, with no padding. "
                + "If it has a byte of its own, the repair does not apply.");
        }

        text.WriteParagraph((repair.IsGuess
            ? $"This is a guess. To vouch for {Count(flips, "flip")}, a code needs a distance of {(2 * flips) + 1}, and at this length only {repair.Distance} is proven."
            : $"The repair is right unless {repair.Distance - flips} or more bits were damaged.")
            + $" Of heavily damaged frames, {(repair.ChanceOfFalseRepair < 1 ? $"up to {Figures.Percent(repair.ChanceOfFalseRepair)}" : "most")} would seem just as repairable.");
    }

    private int Run(ParseResult parse)
    {
        var report = new Report(parse.GetValue(_json), parse.GetValue(_output));
        var crc = new Crc(_model.Get(parse));
        int maxFlips = (int)_maxBits.Get(parse);
        string? path = parse.GetValue(_file);
        Inline data = _inline.Find(parse, path) ?? new("", InputFile.ReadStart(path ?? InputFile.Standard, FrameRepair.MaxBytes + 1), null);
        if (data.Bits is not null && _output.IsGiven(parse))
        {
            throw new Failure("--output writes bytes, so it does not apply to --bits. Leave it out.");
        }

        bool isHexFile = data.Text.Length == 0 && HexText.LooksLikeHex(System.Text.Encoding.UTF8.GetString(data.Bytes ?? []));
        Terminal.Hint(isHexFile ? "The input is read as raw bytes. If it is hex, give one frame with --hex." : null);
        using var progress = new Progress("Searching");
        FrameRepair repair = data.Bits is { } bits ? FrameRepair.Find(crc, bits, maxFlips, progress) : FrameRepair.Find(crc, data.Bytes, maxFlips, progress);
        BitString frame = data.ToBits();
        IReadOnlyList<IReadOnlyList<int>> answers = repair.OtherLayout is null ? repair.Answers : [];
        BitString? repaired = answers is [var first, ..] ? frame.Flip(first) : null;
        if (answers.Count == 1 && parse.GetValue(_output) is { } output)
        {
            OutputFile.WriteBytes(output, repaired!.ToBytes());
        }

        report.Print(
            () => new()
            {
                ["flips"] = repaired is null ? null : Json.Array(repair.Answers[0], bit => bit),
                ["repaired"] = repaired is null ? null : Convert.ToHexStringLower(repaired.ToBytes(lowBitFirst: data.Bits is not null && crc.Model.ReflectIn)),
                ["repairedBits"] = data.Bits is null ? null : repaired?.ToString(),
                ["unique"] = answers.Count == 1,
                ["guess"] = answers.Count > 0 && repair.IsGuess,
                ["answers"] = Json.Array(answers, answer => Json.Array(answer, bit => bit)),
                ["moreAnswers"] = answers.Count > 0 && repair.HasMoreAnswers,
                ["otherLayout"] = repair.OtherLayout,
            },
            text => Print(text, repair, crc.Model, frame, data.Bits is not null, maxFlips));
        return ExitCode.For(answers.Count == 1);
    }
}
