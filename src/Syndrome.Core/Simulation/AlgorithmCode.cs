using Syndrome.Analysis;
using Syndrome.Rules;

namespace Syndrome.Simulation;

/// <summary>A message followed by the value of an algorithm that is no CRC, from its top bit.</summary>
internal sealed class AlgorithmCode(Algorithm algorithm, int dataBits) : MessageCode(dataBits)
{
    public override int Length => DataBits + algorithm.Width;

    /// <summary>The text form, except for a parity bit: among codes, "parity" is the two-dimensional one.</summary>
    public static string NameOf(Algorithm algorithm) =>
        algorithm is XorAlgorithm { Width: 1 } ? algorithm.Description : algorithm.ToString();

    public override string ToString() => NameOf(algorithm);

    internal override void Encode(ReadOnlySpan<byte> message, Span<byte> frame) => Append(message, Compute(message), frame);

    internal override Reception Receive(ReadOnlySpan<byte> frame, ReadOnlySpan<byte> sent) =>
        algorithm.Accepts(StoredCheck(frame), Compute(frame[..DataBytes])) ? Reception.Accepted : Reception.Detected;

    // A single error changes a unit by a power of two. Where that is not proven to show, it must be sampled.
    internal override (int Fewest, bool OnlyEven) Passable(Budget budget) => algorithm switch
    {
        XorAlgorithm => (2, true),
        SumAlgorithm sum when ShowsPowersOfTwo(sum) => (2, false),
        FletcherAlgorithm fletcher when !ulong.IsPow2(fletcher.Modulus) => (2, false),
        PosixCksum => (2, false),
        _ => (1, false),
    };

    private static bool ShowsPowersOfTwo(SumAlgorithm sum) => sum switch
    {
        { ReadsBcd: true } => false,
        { Wraps: true } => sum.Width > 1,
        { Modulus: 0 } => sum.Units.Bits <= sum.Width,
        _ => !ulong.IsPow2(sum.Modulus),
    };

    // A frame has its padding in front, and an algorithm wants it behind.
    private UInt128 Compute(ReadOnlySpan<byte> message)
    {
        if (Padding == 0)
        {
            return algorithm.Compute(message);
        }

        Span<byte> shifted = stackalloc byte[message.Length];
        for (int i = 0; i < message.Length; i++)
        {
            int following = i + 1 < message.Length ? message[i + 1] : 0;
            shifted[i] = (byte)((message[i] << Padding) | (following >> (8 - Padding)));
        }

        return algorithm.Compute(shifted, spareBits: Padding);
    }
}
