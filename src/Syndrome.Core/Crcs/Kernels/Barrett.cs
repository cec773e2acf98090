using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Syndrome.Vectors;

namespace Syndrome.Kernels;

/// <summary>Barrett's reduction of a block modulo P, which is as <see cref="FoldPowers"/> has it.</summary>
internal readonly struct Barrett<TOrder>
    where TOrder : struct, IBitOrder
{
    // x^128 / P and P, both cut to 64 bits.
    private readonly V128 _constants;

    // All ones where a mirrored P lost its term x^0 in that cut.
    private readonly ulong _lowTerm;

    public Barrett(CrcModel model)
    {
        ulong low = FoldPowers.LowTerms(model);
        Vector128<ulong> constants = TOrder.IsReflected
            ? Vector128.Create(Words.Reflect(Quotient(127, low)), Words.Reflect(low >> 1))
            : Vector128.Create(low, Quotient(128, low));
        _constants = new(constants.AsByte());
        _lowTerm = 0 - (low & 1);
    }

    // The quotient is the sum's upper half times x^128 / P, and taking away its multiple of P leaves the remainder.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Reduce(V128 sum)
    {
        V128 constants = _constants;
        if (TOrder.IsReflected)
        {
            V128 quotient = sum.MultiplyLow(constants);
            ulong lowTerm = quotient.Value.AsUInt64()[0] & _lowTerm;
            return (sum ^ quotient.MultiplyLowByHigh(constants)).Value.AsUInt64()[1] ^ lowTerm;
        }

        return (sum ^ constants.MultiplyLowByHigh(sum ^ sum.MultiplyHigh(constants))).Value.AsUInt64()[0];
    }

    /// <summary>The last 64 bits of x^exponent / P, which are those that leave the register on the way to that power.</summary>
    private static ulong Quotient(int exponent, ulong low)
    {
        ulong quotient = 0, power = 1;
        for (int i = 0; i < exponent; i++)
        {
            quotient = (quotient << 1) | (power >> 63);
            power = FoldPowers.TimesX(power, low);
        }

        return quotient;
    }
}
