using Syndrome.Rules;
using static Syndrome.Text.Quoting;

namespace Syndrome.Identification;

/// <summary>A candidate in words.</summary>
internal static class CandidateText
{
    public static string Title(CheckCandidate candidate)
    {
        if (candidate.Trailing is null)
        {
            return CheckWording.Title(candidate.Check);
        }

        string words = candidate.WordBits == 8 ? "the bytes" : "the 16-bit words";
        string constant = Words.ToHex((uint)candidate.Constant, candidate.StoredBits);
        string plus = candidate.Constant == 0 ? "" : $", plus {constant}";
        return candidate.Kind switch
        {
            CheckKind.Crc => candidate.Model!.Name ?? Invariant($"A custom CRC of {candidate.Model.Width} bits"),
            CheckKind.Xor => $"The XOR of {words}{(candidate.Constant == 0 ? "" : $" and {constant}")}",
            CheckKind.Sum => $"The sum of {words}{plus}",
            CheckKind.NegatedSum => candidate.Constant == 0 ? $"The negated sum of {words}" : $"{constant} minus the sum of {words}",
            CheckKind.OnesComplementSum => $"The one's-complement sum of {words}{plus}",
            _ => $"The inverted one's-complement sum of {words}{plus}",
        };
    }

    /// <summary>What tells a model from its equivalents.</summary>
    public static string Constants(CrcModel form) => $"init={form.Hex(form.Init)} xorout={form.Hex(form.XorOut)}";

    public static string Covers(CheckCandidate candidate)
    {
        if (candidate.Trailing is null)
        {
            return CheckWording.Covers(candidate.Check);
        }

        const string Message = "everything before the check";
        return candidate.SkipBytes == 0 ? Message : $"{Message} but the first {Count(candidate.SkipBytes, "byte")}";
    }

    public static string Stored(CheckCandidate candidate)
    {
        if (candidate.Trailing is null)
        {
            return CheckWording.Stored(candidate.Check);
        }

        string place = candidate.TrailerBytes == 0 ? "at the end" : $"before a trailer of {Count(candidate.TrailerBytes, "byte")}";
        return $"{TrailingField(candidate)}, {place}";
    }

    /// <summary>The wire codings, or null where there is none.</summary>
    public static string? Wire(Rule rule) =>
        rule.Codings.Count == 0 ? null : string.Join(", then ", rule.Codings.Select(coding => coding.Description));

    public static string Strength(CheckCandidate candidate)
    {
        string verdict = candidate.EvidenceBits switch
        {
            _ when candidate.IsCompanion => "too regular to prove itself, but it goes with the rest",
            >= FrameIdentifier.SureBits => "far beyond chance",
            >= FrameIdentifier.ClaimBits => "unlikely to be chance",
            _ => "which may be chance",
        };
        return Invariant($"{Math.Floor(candidate.EvidenceBits):N0} bits, {verdict}");
    }

    private static string TrailingField(CheckCandidate candidate)
    {
        int bits = candidate.StoredBits;
        string first = candidate.IsLittleEndian ? "low" : "high";
        if (candidate.IsPacked)
        {
            return $"{Count(bits, "bit")} straight after the message, {first} bit first";
        }

        if (bits < candidate.Model?.Width)
        {
            return Invariant($"1 byte, which holds only bits {candidate.FirstStoredBit} to {candidate.FirstStoredBit + 7} of the CRC");
        }

        int bytes = candidate.Layout.FieldBits / 8;
        string field = bytes == 1 ? "1 byte" : Invariant($"{bytes} bytes, {first} byte first");
        if (bits % 8 != 0)
        {
            return Invariant($"the {(candidate.PaddingBits > 0 ? "top" : "low")} {bits} bits of {field}");
        }

        int zeros = candidate.Model?.Generator.TrailingZeros ?? 0;
        return zeros == 0 ? field : Invariant($"{field}; it amounts to a CRC of {bits - zeros} bits beside {Count(zeros, "fixed bit")}");
    }
}
