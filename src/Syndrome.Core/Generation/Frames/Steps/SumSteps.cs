using System.Numerics;
using Syndrome.Rules;
using static Syndrome.Generation.Frames.Code;

namespace Syndrome.Generation.Frames;

/// <summary>Describes a sum in the narrowest type that holds it. A total of 64 bits is reduced only once, as no frame fills it.</summary>
internal sealed class SumSteps(SumAlgorithm algorithm, CoveredData data)
{
    private int Width => algorithm.Width;

    public Calculation Describe()
    {
        if (!algorithm.Wraps)
        {
            return algorithm.Modulus == 0 ? Binary() : Modular();
        }

        Calculation sum = algorithm.Units.Bits <= Width && Width < 64 ? CarryingAtEachStep() : CarryingAtTheEnd();
        return algorithm.IsNegated ? sum with { Value = sum.Value ^ Mask(Width) } : sum;
    }

    private Statement[] ForEachTerm(Func<Expr, Statement[]> add) =>
        data.ForEachUnit(algorithm.Units, unit => add(algorithm.ReadsBcd ? Helpers.FromBcd(unit, algorithm.Units.Bits) : unit));

    private Calculation Binary()
    {
        Variable total = Unsigned("total", Width);
        Statement[] loop = ForEachTerm(term => [Set(total, (algorithm.IsNegated ? total - term : total + term).Wrap(Width))]);
        return new([Let(total, Hex(algorithm.Constant, Width)), .. loop], total);
    }

    private Calculation Modular()
    {
        Expr modulus = new Number(algorithm.Modulus);
        int modulusBits = BitOperations.Log2(algorithm.Modulus) + 1;
        Variable total = Unsigned("total", Math.Max(modulusBits, algorithm.Units.Bits) + 1);
        bool reducesOnce = total.Type == CodeType.U64;

        // The constant is added in a way that cannot overflow.
        ulong constant = algorithm.Constant % algorithm.Modulus;
        Expr gap = new Number(algorithm.Modulus - constant);
        Statement[] steps =
        [
            Let(total, 0),
            .. ForEachTerm(term => [Set(total, reducesOnce ? total + term : (total + term) % modulus)]),
            .. When(reducesOnce, Set(total, total % modulus)),
            .. When(algorithm.IsNegated, Set(total, (modulus - total) % modulus)),
            .. When(constant != 0, Set(total, (total >= gap).Pick(total - gap, total + new Number(constant)))),
        ];
        return new(steps, algorithm.WritesBcd ? Helpers.ToBcd(total, Width) : total.As(CodeTypes.Holding(Width)));
    }

    private Calculation CarryingAtEachStep()
    {
        Variable total = Unsigned("total", Width + 1);
        Statement[] loop = ForEachTerm(term => [Set(total, total + term), If(total > Mask(Width), Set(total, total - Mask(Width)))]);
        return new([Let(total, Hex(algorithm.Constant, Width)), .. loop], total);
    }

    private Calculation CarryingAtTheEnd()
    {
        Variable total = Unsigned("total", 64);
        Expr constant = Hex(algorithm.Constant, Width);
        Statement[] steps =
        [
            Let(total, 0),
            .. ForEachTerm(term => [Set(total, total + term)]),
            .. When(algorithm.Constant != 0, Set(total, (total + constant).Wrap(64)), If(total < constant, Set(total, total + 1))),
            .. When(Width < 64, While(total > Mask(Width), Set(total, (total & Mask(Width)) + (total >> Width)))),
        ];
        return new(steps, total);
    }
}
