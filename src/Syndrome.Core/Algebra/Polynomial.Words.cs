using System.Numerics;
using System.Runtime.CompilerServices;

namespace Syndrome;

// The in-place arithmetic on words that the operators stand on.
public sealed partial class Polynomial
{
    private static int DegreeOf(ReadOnlySpan<ulong> words) =>
        words.IsEmpty ? -1 : (64 * (words.Length - 1)) + BitOperations.Log2(words[^1]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<ulong> Trim(Span<ulong> words)
    {
        int length = words.Length;
        while (length > 0 && words[length - 1] == 0)
        {
            length--;
        }

        return words[..length];
    }

    // sum += value * x^shift
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddShifted(Span<ulong> sum, ReadOnlySpan<ulong> value, int shift)
    {
        sum = sum[(shift >> 6)..];
        ulong carry = 0;
        for (int i = 0; i < value.Length; i++)
        {
            sum[i] ^= (value[i] << shift) | carry;
            carry = value[i] >> 1 >> ~shift;
        }

        if (carry != 0)
        {
            sum[value.Length] ^= carry;
        }
    }

    // sum += value * factor
    [MethodImpl(Compile.Hot)]
    private static void AddProduct(Span<ulong> sum, ReadOnlySpan<ulong> value, ulong factor)
    {
        ulong carry = 0;
        for (int i = 0; i < value.Length; i++)
        {
            var (low, high) = Words.Multiply(factor, value[i]);
            sum[i] ^= low ^ carry;
            carry = high;
        }

        if (carry != 0)
        {
            sum[value.Length] ^= carry;
        }
    }

    // Long division that leaves the remainder in `rest` and returns it trimmed. `quotient` may be empty.
    [MethodImpl(Compile.Hot)]
    private static Span<ulong> Reduce(Span<ulong> rest, ReadOnlySpan<ulong> divisor, Span<ulong> quotient)
    {
        int degree = DegreeOf(divisor);
        for (int shift; (shift = DegreeOf(rest = Trim(rest)) - degree) >= 0;)
        {
            AddShifted(rest, divisor, shift);
            if (!quotient.IsEmpty)
            {
                quotient[shift >> 6] |= 1ul << shift;
            }
        }

        return rest;
    }
}
