using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Syndrome.Identification.Images;

/// <summary>Quick arithmetic modulo an odd generator of up to 32 bits, in which x has an inverse.</summary>
internal sealed class NarrowRing
{
    private const int LengthBits = 50;

    private readonly int _width;
    private readonly ulong _generator;
    private readonly ulong _reciprocal;

    public NarrowRing(int width, uint poly)
    {
        _width = width;
        _generator = (1UL << width) | poly;

        // Barrett's constant, the quotient of x^2w by the generator.
        ulong remainder = 1UL << width;
        for (int bit = width; bit >= 0; bit--, remainder <<= 1)
        {
            if (remainder >> width != 0)
            {
                _reciprocal |= 1UL << bit;
                remainder ^= _generator;
            }
        }

        Forward = BytePowers(2);
        Backward = BytePowers((uint)(_generator >> 1));
    }

    /// <summary>x^(8·2^k), for each k.</summary>
    public uint[] Forward { get; }

    /// <summary>x^(−8·2^k), for each k.</summary>
    public uint[] Backward { get; }

    [MethodImpl(Compile.Hot)]
    public uint Multiply(uint left, uint right)
    {
        ulong product = Carryless(left, right);
        ulong quotient = Carryless(product >> _width, _reciprocal) >> _width;
        return (uint)(product ^ Carryless(quotient, _generator));
    }

    /// <summary>A value moved <see cref="Forward"/> or <see cref="Backward"/> by so many bytes.</summary>
    public uint Shift(uint value, long bytes, uint[] powers)
    {
        for (; bytes != 0; bytes &= bytes - 1)
        {
            value = Multiply(value, powers[long.TrailingZeroCount(bytes)]);
        }

        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Carryless(ulong left, ulong right)
    {
        if (Pclmulqdq.IsSupported)
        {
            return Pclmulqdq.CarrylessMultiply(Vector128.CreateScalar(left), Vector128.CreateScalar(right), 0).ToScalar();
        }

        // Integer products of every fourth bit: no column has more than nine terms, so its carries stay in the three bits above it.
        const ulong M0 = 0x1111_1111_1111_1111, M1 = M0 << 1, M2 = M0 << 2, M3 = M0 << 3;
        ulong a0 = left & M0, a1 = left & M1, a2 = left & M2, a3 = left & M3;
        ulong b0 = right & M0, b1 = right & M1, b2 = right & M2, b3 = right & M3;
        return (((a0 * b0) ^ (a1 * b3) ^ (a2 * b2) ^ (a3 * b1)) & M0)
            | (((a0 * b1) ^ (a1 * b0) ^ (a2 * b3) ^ (a3 * b2)) & M1)
            | (((a0 * b2) ^ (a1 * b1) ^ (a2 * b0) ^ (a3 * b3)) & M2)
            | (((a0 * b3) ^ (a1 * b2) ^ (a2 * b1) ^ (a3 * b0)) & M3);
    }

    private uint[] BytePowers(uint root)
    {
        uint[] powers = new uint[3 + LengthBits];
        powers[0] = root;
        for (int k = 1; k < powers.Length; k++)
        {
            powers[k] = Multiply(powers[k - 1], powers[k - 1]);
        }

        return powers[3..];
    }
}
