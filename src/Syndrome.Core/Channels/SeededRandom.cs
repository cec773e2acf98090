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
        ulong Step() => Mix(state += 0x9e3779b97f4a7c15);
        (_a, _b, _c, _d) = (Step(), Step(), Step(), Step());
    }

    /// <summary>A bijection that spreads every input bit over the whole word.</summary>
    public static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9;
        value = (value ^ (value >> 27)) * 0x94d049bb133111eb;
        return value ^ (value >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next()
    {
        ulong result = BitOperations.RotateLeft(_a + _d, 23) + _a, c = _c ^ _a, d = _d ^ _b;
        (_a, _b, _c, _d) = (_a ^ d, _b ^ c, c ^ (_b << 17), BitOperations.RotateLeft(d, 45));
        return result;
    }

    /// <summary>Uniform below the bound, to within bound / 2^64.</summary>
    public long Below(long bound) => (long)Math.BigMul(Next(), (ulong)bound, out _);

    /// <summary>Uniform in (0, 1].</summary>
    public double NextUnit() => (long)((Next() >> 11) + 1) * (1.0 / (1L << 53));
}
