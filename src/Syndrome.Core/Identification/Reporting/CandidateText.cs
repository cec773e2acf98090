using static Syndrome.Text.Quoting;

namespace Syndrome.Identification;

/// <summary>A candidate in words.</summary>
internal static class CandidateText
{
    public static string Title(CheckCandidate candidate)
    {
        string words = candidate.WordBits == 8 ? "the bytes" : "the 16-bit words", constant = Words.ToHex((uint)candidate.Constant, candidate.StoredBits);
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

    public static string Covers(CheckCandidate candidate) =>
        candidate.SkipBytes == 0 ? "everything before the check" : $"everything before the check but the first {Count(candidate.SkipBytes, "byte")}";

    public static string Stored(CheckCandidate candidate)
    {
        int bits = candidate.StoredBits, bytes = candidate.Layout.FieldBits / 8, width = candidate.Model?.Width ?? bits, zeros = candidate.Model?.Generator.TrailingZeros ?? 0;
        string field = bytes == 1 ? "1 byte" : Invariant($"{bytes} bytes, {(candidate.IsLittleEndian ? "low" : "high")} byte first");
        string place = candidate.IsPacked ? $"{Count(bits, "bit")} straight after the message, {(candidate.IsLittleEndian ? "low" : "high")} bit first"
            : bits < width ? Invariant($"1 byte, which holds only bits {candidate.FirstStoredBit} to {candidate.FirstStoredBit + 7} of the CRC")
            : bits % 8 != 0 ? Invariant($"the {(candidate.PaddingBits > 0 ? "top" : "low")} {bits} bits of {field}")
            : zeros > 0 ? Invariant($"{field}; it amounts to a CRC of {bits - zeros} bits beside {Count(zeros, "fixed bit")}")
            : field;
        return place + (candidate.TrailerBytes == 0 ? ", at the end" : $", before a trailer of {Count(candidate.TrailerBytes, "byte")}");
    }

    public static string Strength(CheckCandidate candidate) => Invariant($"{Math.Floor(candidate.EvidenceBits):N0} bits, ")
        + (candidate.EvidenceBits >= FrameIdentifier.SureBits ? "far beyond chance" : candidate.EvidenceBits >= FrameIdentifier.ClaimBits ? "unlikely to be chance" : "which may be chance");
}
