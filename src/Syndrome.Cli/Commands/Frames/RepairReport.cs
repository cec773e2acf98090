using System.Text.Json.Nodes;
using Syndrome.Identification;
using Syndrome.Rules;
using Syndrome.Text;

namespace Syndrome.Cli.Commands;

/// <summary>What <c>repair</c> found, by a model or by a rule.</summary>
internal sealed record RepairReport(Inline Frame, int MaxFlips, IReadOnlyList<IReadOnlyList<int>> Answers, bool HasMoreAnswers, bool IsGuess)
{
    private const int LongestShown = 256;

    public bool IsUnique => Answers.Count == 1;

    public BitString? Repaired => Answers is [var first, ..] ? Frame.ToBits().Flip(first) : null;

    /// <summary>The sentences on how far to trust the one answer.</summary>
    private string Trust { get; init; } = "";

    private string? OtherLayout { get; init; }

    /// <summary>Whether a frame of bits is packed into bytes from their low bits.</summary>
    private bool IsLowBitFirst { get; init; }

    public static RepairReport Of(FrameRepair repair, CrcModel model, Inline frame, int maxFlips)
    {
        if (repair.OtherLayout is { } layout)
        {
            return new(frame, maxFlips, [], HasMoreAnswers: false, IsGuess: false) { OtherLayout = layout };
        }

        return new(frame, maxFlips, repair.Answers, repair.HasMoreAnswers, repair.IsGuess)
        {
            Trust = repair.Answers is [{ Count: > 0 and var flips }] ? TrustIn(repair, flips) + PackingNote(model, frame) : "",
            IsLowBitFirst = frame.Bits is not null && model.ReflectIn,
        };
    }

    public static RepairReport Of(RuleRepair repair, Inline frame, int maxFlips)
    {
        int flips = repair.Answers is [var first, ..] ? first.Count : 0;
        return new(frame, maxFlips, repair.Answers, repair.HasMoreAnswers, repair.IsGuess)
        {
            Trust = repair.IsGuess
                ? $"This is a guess: damage to {flips + 1} other bits could explain the frame too."
                : $"The repair is right unless {flips + 2} or more bits were damaged, or bits that no check covers.",
        };
    }

    public JsonObject ToJson() => new()
    {
        ["flips"] = Answers is [var first, ..] ? Json.Array(first, bit => bit) : null,
        ["repaired"] = Repaired is { } repaired ? Convert.ToHexStringLower(repaired.ToBytes(IsLowBitFirst)) : null,
        ["repairedBits"] = Frame.Bits is null ? null : Repaired?.ToString(),
        ["unique"] = IsUnique,
        ["guess"] = IsGuess,
        ["answers"] = Json.Array(Answers, answer => Json.Array(answer, bit => bit)),
        ["moreAnswers"] = HasMoreAnswers,
        ["otherLayout"] = OtherLayout,
    };

    public void Print(TextWriter text)
    {
        if (OtherLayout is not null)
        {
            text.WriteParagraph($"{Terminal.Verdict("UNCHANGED", good: false)}: the frame is good as it stands if its CRC is in {OtherLayout}. "
                + "That is not the model's wire order, so a repair would most likely damage it. --rule can state that layout.");
        }
        else if (Answers.Count == 0)
        {
            string advice = MaxFlips < FrameRepair.MaxFlips ? $" Try --max-bits {MaxFlips + 1}." : "";
            text.WriteParagraph($"{Terminal.Verdict(false)}: flipping up to {Count(MaxFlips, "bit")} does not make the check right.{advice}");
        }
        else if (Answers[0].Count == 0)
        {
            text.WriteParagraph($"{Terminal.Verdict(true)}: the check is right, so there is nothing to repair.");
        }
        else if (IsUnique)
        {
            PrintRepair(text);
        }
        else
        {
            PrintChoices(text);
        }
    }

    private static string TrustIn(FrameRepair repair, int flips)
    {
        string bound = repair.IsGuess
            ? $"This is a guess. To vouch for {Count(flips, "flip")}, a code needs a Hamming distance of {(2 * flips) + 1}, and at this length only {repair.Distance} is proven."
            : $"The repair is right unless {repair.Distance - flips} or more bits were damaged.";
        string chance = repair.ChanceOfFalseRepair < 1 ? $"up to {Figures.Percent(repair.ChanceOfFalseRepair)}" : "most";
        return $"{bound} Of heavily damaged frames, {chance} would seem just as repairable.";
    }

    private static string PackingNote(CrcModel model, Inline frame) => frame.Bits is null && model.Width % 8 != 0
        ? $" All this takes the CRC for the frame's last {Count(model.Width, "bit")}, with no padding. If it has a byte of its own, say so with --rule."
        : "";

    private void PrintRepair(TextWriter text)
    {
        BitString repaired = Repaired!;
        var table = new Table().Add("Flip", Places(Answers[0]));
        if (repaired.Length <= 8 * LongestShown)
        {
            table.Add("Repaired", Frame.Bits is null ? HexText.Spaced(repaired.ToBytes()) : repaired.ToString());
        }

        table.Print(text);
        text.WriteLine();
        text.WriteParagraph(Trust);
    }

    private void PrintChoices(TextWriter text)
    {
        string number = HasMoreAnswers ? $"more than {Answers.Count}" : $"{Answers.Count}";
        text.WriteParagraph($"{Terminal.Verdict("AMBIGUOUS", good: false)}: {number} repairs of {Count(Answers[0].Count, "bit")} are equally good, so none is chosen.");
        foreach (IReadOnlyList<int> answer in Answers)
        {
            text.WriteParagraph($"  {Places(answer)}", indent: 4);
        }
    }

    private string Places(IReadOnlyList<int> bits) => string.Join(", ", bits.Select(Place));

    private string Place(int bit) => Frame.Bits is null ? $"bit {bit} (byte {bit / 8}, mask 0x{0x80 >> (bit % 8):x2})" : $"bit {bit}";
}
