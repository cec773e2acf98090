using System.Runtime.CompilerServices;

namespace Syndrome.Channels;

/// <summary>The additive generator behind glibc's <c>rand()</c>: r[i] = r[i-3] + r[i-31] mod 2^32.</summary>
internal static class GlibcRandom
{
    /// <summary>A state is the last 31 terms, oldest first.</summary>
    public const int StateLength = 31, ShortLag = 3;

    /// <summary>The state after <c>srand(seed)</c>. Each result is the next term shifted right by one.</summary>
    public static uint[] Seed(int seed)
    {
        const int Discarded = 344;
        var terms = new uint[Discarded];
        long value = seed == 0 ? 1 : seed;
        terms[0] = (uint)value;
        for (int i = 1; i < StateLength; i++)
        {
            value = ((16807 * value % int.MaxValue) + int.MaxValue) % int.MaxValue;
            terms[i] = (uint)value;
        }

        terms.AsSpan(0, ShortLag).CopyTo(terms.AsSpan(StateLength));
        Extend(terms.AsSpan(ShortLag));
        return terms[^StateLength..];
    }

    /// <summary>Fills the span from the state at its start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Extend(Span<uint> terms)
    {
        for (int i = StateLength; i < terms.Length; i++)
        {
            terms[i] = terms[i - ShortLag] + terms[i - StateLength];
        }
    }

    /// <summary>The coefficients of x^steps modulo x^31 - x^28 - 1, which give a term from the 31 that start so many steps before it.</summary>
    public static uint[] JumpBy(int steps)
    {
        var power = new uint[StateLength];
        power[0] = 1;
        for (int bit = int.Log2(steps); bit >= 0; bit--)
        {
            var product = new uint[2 * StateLength];
            for (int i = 0; i < StateLength; i++)
            {
                for (int j = 0; j < StateLength; j++)
                {
                    product[i + j + ((steps >> bit) & 1)] += power[i] * power[j];
                }
            }

            for (int i = product.Length - 1; i >= StateLength; i--)
            {
                product[i - ShortLag] += product[i];
                product[i - StateLength] += product[i];
            }

            power = product[..StateLength];
        }

        return power;
    }

    [MethodImpl(Compile.Hot)]
    public static void Jump(Span<uint> state, ReadOnlySpan<uint> jump)
    {
        Span<uint> terms = stackalloc uint[2 * StateLength];
        state.CopyTo(terms);
        Extend(terms);
        for (int i = 0; i < StateLength; i++)
        {
            uint sum = 0;
            for (int j = 0; j < StateLength; j++)
            {
                sum += jump[j] * terms[i + j];
            }

            state[i] = sum;
        }
    }
}
