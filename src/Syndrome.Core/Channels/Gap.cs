using System.Runtime.CompilerServices;

namespace Syndrome.Channels;

/// <summary>The geometric distribution: how many trials fail before an event of fixed probability happens.</summary>
internal readonly struct Gap(double probability)
{
    /// <summary>Beyond any real position, yet two of them can be added.</summary>
    public const long Never = long.MaxValue / 4;

    private const double Log2 = 0.6931471805599453;

    // 1 / ln(1 - p), where a small p is kept from being lost in the subtraction.
    private readonly double _scale = probability switch
    {
        0 => double.NegativeInfinity,
        1 => 0,
        < 0.25 => 1 / LogOfRatio(-probability / (2 - probability)),
        _ => 1 / Log(1 - probability),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Draw(SeededRandom random)
    {
        double gap = Log(random.NextUnit()) * _scale;
        return gap is >= 0 and < Never ? (long)gap : Never;
    }

    // Math.Log differs between platforms in its last bit. This uses only operations that IEEE 754 fixes.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static double Log(double value)
    {
        const long HalfRootTwo = 0x3fe6a09e667f3bcd;
        long bits = BitConverter.DoubleToInt64Bits(value), exponent = (bits - HalfRootTwo) >> 52;
        double mantissa = BitConverter.Int64BitsToDouble(bits - (exponent << 52));
        return (exponent * Log2) + LogOfRatio((mantissa - 1) / (mantissa + 1));
    }

    // ln((1 + s) / (1 - s)) = 2 (s + s³/3 + s⁵/5 + ...), for |s| < 0.18.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LogOfRatio(double s)
    {
        double s2 = s * s, s4 = s2 * s2;
        double even = 1 + (s4 * ((1.0 / 5) + (s4 * ((1.0 / 9) + (s4 * ((1.0 / 13) + (s4 * (1.0 / 17))))))));
        double odd = (1.0 / 3) + (s4 * ((1.0 / 7) + (s4 * ((1.0 / 11) + (s4 * ((1.0 / 15) + (s4 * (1.0 / 19))))))));
        return 2 * s * (even + (s2 * odd));
    }
}
