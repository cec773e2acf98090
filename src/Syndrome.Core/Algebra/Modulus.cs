using System.Runtime.CompilerServices;

namespace Syndrome;

/// <summary>Arithmetic modulo x^Degree + Low, for a degree from 1 to 128, without allocation.</summary>
internal readonly record struct Modulus(int Degree, UInt128 Low)
{
    public Modulus(Polynomial polynomial)
        : this(polynomial.Degree, polynomial.LowBits & Words.Mask(polynomial.Degree))
    {
    }

    /// <summary>The mask of a remainder's bits.</summary>
    public UInt128 Mask { get; } = Words.Mask(Degree);

    /// <summary>One step of a shift register: (value + bit·x^(Degree-1))·x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public UInt128 TimesX(UInt128 value, bool bit = false) => ((value << 1) & Mask) ^ ((value > Mask >> 1) != bit ? Low : UInt128.Zero);

    [MethodImpl(Compile.Hot)]
    public UInt128 Multiply(UInt128 left, UInt128 right)
    {
        UInt128 product = 0;
        for (; right != 0; right >>= 1, left = TimesX(left))
        {
            product ^= ((ulong)right & 1) != 0 ? left : UInt128.Zero;
        }

        return product;
    }

    public UInt128 PowerOfX(UInt128 exponent)
    {
        UInt128 power = 1;
        for (int bit = 127 - (int)UInt128.LeadingZeroCount(exponent); bit >= 0; bit--)
        {
            power = Multiply(power, power);
            power = UInt128.IsOddInteger(exponent >> bit) ? TimesX(power) : power;
        }

        return power;
    }

    /// <summary>value·x^0, value·x^1 and so on.</summary>
    [MethodImpl(Compile.Hot)]
    public UInt128[] Multiples(UInt128 value, int count)
    {
        var multiples = new UInt128[count];
        for (int i = 0; i < count; i++, value = TimesX(value))
        {
            multiples[i] = value;
        }

        return multiples;
    }
}
