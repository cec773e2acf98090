using System.Numerics;

namespace Syndrome.Kernels;

/// <summary>
/// A multiple of a generator that has few terms: x^n, and x^(n - lag) for each lag, where n is the longest lag.
/// Squaring over GF(2) doubles every exponent, so it is a multiple too when x stands for a whole vector of bits.
/// </summary>
/// <param name="Lags">In rising order. The first may be near, and the others are far.</param>
internal sealed record SparseMultiple(int[] Lags)
{
    /// <summary>The vectors that a kernel takes a step. A lag of no more is near: its vector is still in a register.</summary>
    public const int BlockLength = 8;

    /// <summary>A vector at a far lag is loaded from the ring, and must have been stored a while before.</summary>
    public const int ShortestFarLag = 2 * BlockLength;

    /// <summary>With this, the ring has 512 vectors, which with AVX2 is half of a small first-level cache.</summary>
    public const int LongestLag = 512 - BlockLength;

    /// <summary>More far lags than this need a loop, which is slower.</summary>
    public const int MostUnrolledLags = 4;

    public int Degree => Lags[^1];

    /// <summary>The near lag, or 0.</summary>
    public int NearLag => Lags[0] <= BlockLength ? Lags[0] : 0;

    public int[] FarLags => NearLag == 0 ? Lags : Lags[1..];

    /// <summary>The blocks at the input's end that cannot be cleared.</summary>
    public int LastBlocks => (Degree + BlockLength - 1) / BlockLength;

    /// <summary>
    /// A model's generator without its factors of x, as a multiple need not have those: the CRC multiplies the message by
    /// x^width anyway. Where nothing else is left, any multiple will do, and so those of x + 1.
    /// </summary>
    public static Modulus Divisor(CrcModel model)
    {
        if (model.Poly == 0)
        {
            return new(Degree: 1, Low: 1);
        }

        int factorsOfX = BitOperations.TrailingZeroCount((ulong)model.Poly);
        return new(model.Width - factorsOfX, model.Poly >> factorsOfX);
    }
}
