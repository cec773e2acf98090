using System.Numerics;
using System.Runtime.CompilerServices;

namespace Syndrome.Channels;

/// <summary>
/// Blackman and Vigna's xoshiro256++, seeded by SplitMix64. It is fixed, so that a seed means the same on every platform.
/// </summary>
internal sealed class SeededRandom
{
    private ulong _a, _b, _c, _d;

    /// <summary>Each stream of a seed is an independent sequence.</summary>
    public SeededRandom(long seed, long stream = 0)
    {
        ulong state = Mix(Mix((ulong)seed) + (ulong)stream);
        ulong Split() => Mix(state += 0x9e3779b97f4a7c15);
        (_a, _b, _c, _d) = (Split(), Split(), Split(), Split());
    }

    /// <summary>A bijection that spreads every input bit over the whole word.</summary>
    public static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9;
        value = (value ^ (value >> 27)) * 0x94d049bb133111eb;
        return value ^ (value >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next() => Step(ref _a, ref _b, ref _c, ref _d);

    /// <summary>The next words. The state stays in registers meanwhile.</summary>
    [MethodImpl(Compile.Hot)]
    public void Fill(Span<ulong> words)
    {
        var (a, b, c, d) = (_a, _b, _c, _d);
        foreach (ref ulong word in words)
        {
            word = Step(ref a, ref b, ref c, ref d);
        }

        (_a, _b, _c, _d) = (a, b, c, d);
    }

    /// <summary>Uniform below the bound, to within bound / 2^64.</summary>
    public long Below(long bound) => (long)Math.BigMul(Next(), (ulong)bound, out _);

    /// <summary>Uniform in (0, 1].</summary>
    public double NextUnit() => (long)((Next() >> 11) + 1) * (1.0 / (1L << 53));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Step(ref ulong a, ref ulong b, ref ulong c, ref ulong d)
    {
        ulong result = BitOperations.RotateLeft(a + d, 23) + a, ca = c ^ a, db = d ^ b;
        (a, b, c, d) = (a ^ db, b ^ ca, ca ^ (b << 17), BitOperations.RotateLeft(db, 45));
        return result;
    }
}
