using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Syndrome.Kernels;

/// <summary>
/// The powers of x that folding needs, modulo P = generator·x^(64-width), which makes every model 64 bits wide.
/// A product of mirrored operands comes out one place too low, so a reflected model's powers are one less.
/// </summary>
internal struct FoldConstants
{
    public const int MostBlocksAfter = 31;

    /// <summary>Entry i takes a block that has 31 - i more after it to the end, and 64 bits beyond, where the register is.</summary>
    public Distances ToEnd;

    /// <summary>They move a block forward by one block, and by one round of the main loop.</summary>
    public Vector128<byte> ByBlock, ByRound;

    /// <summary>Barrett's quotient and P, both cut to 64 bits.</summary>
    public Vector128<byte> Barrett;

    /// <summary>Reverses a block's bytes.</summary>
    public Vector128<byte> Reversal = Vector128.CreateSequence<byte>(15, byte.MaxValue);

    /// <summary>All ones where a mirrored P lost its term x^0 in that cut.</summary>
    public ulong LowTerm;

    public FoldConstants(CrcModel model, int blocksPerRound)
    {
        bool mirrored = model.ReflectIn;
        ulong low = (ulong)model.Poly << (64 - model.Width), quotient = 0, power = 1;

        // powers[i] is x^(64i), or x^(64i-1). The bits that leave the register on the way to x^128 are the quotient x^128 / P.
        var powers = new ulong[(2 * MostBlocksAfter) + 3];
        for (int exponent = 1; exponent <= 64 * (powers.Length - 1); exponent++)
        {
            quotient = exponent <= (mirrored ? 127 : 128) ? (quotient << 1) | (power >> 63) : quotient;
            ulong next = (power << 1) ^ (low & (ulong)((long)power >> 63));
            powers[exponent >> 6] = (exponent & 63) != 0 ? powers[exponent >> 6] : mirrored ? Words.Reflect(power) : next;
            power = next;
        }

        Vector128<byte> Forward(int words) => (mirrored ? Vector128.Create(powers[words + 1], powers[words]) : Vector128.Create(powers[words], powers[words + 1])).AsByte();
        for (int after = 0; after <= MostBlocksAfter; after++)
        {
            ToEnd[MostBlocksAfter - after] = Forward((2 * after) + 1);
        }

        (ByBlock, ByRound) = (Forward(2), Forward(2 * blocksPerRound));
        Barrett = (mirrored ? Vector128.Create(Words.Reflect(quotient), Words.Reflect(low >> 1)) : Vector128.Create(low, quotient)).AsByte();
        LowTerm = 0 - (low & 1);
    }

    [InlineArray(MostBlocksAfter + 1)]
    public struct Distances
    {
        private Vector128<byte> _first;
    }
}
