using System.Runtime.CompilerServices;

namespace Syndrome.Analysis;

/// <summary>
/// Looks for undetected errors in codewords with no more data bits than check bits. The first k bits fix the rest, and so do the last k.
/// They do not overlap, so one end holds at most half the weight, and only such light ends are tried. The far end is the reciprocal's near one.
/// </summary>
internal sealed class TwoEndedSearch(Polynomial generator, Budget budget)
{
    private readonly int _degree = generator.Degree;
    private readonly UInt128[] _near = DataSyndromes(generator), _far = DataSyndromes(generator.Reciprocal());

    public double Cost(int top, int weight)
    {
        double cost = 0;
        for (int others = 0; others < weight / 2; others++)
        {
            cost += 2 * Binomial.Choose(top - _degree, others);
        }

        return top < 2 * _degree ? cost : double.PositiveInfinity;
    }

    /// <summary>Whether the search for an error of at most this weight was completed.</summary>
    public bool Search(int top, int weight, out int[]? error)
    {
        List<int> positions = [top];
        int first = top - _degree;
        error = Extend(_near, _near[first], first, (weight / 2) - 1, weight - 1, positions) ? [.. positions]
            : Extend(_far, _far[first], first, ((weight - 1) / 2) - 1, weight - 1, positions) ? [.. positions.Select(position => top - position)]
            : null;
        return error is not null || !budget.IsSpent;
    }

    private static UInt128[] DataSyndromes(Polynomial generator)
    {
        var modulus = new Modulus(generator);
        return modulus.Multiples(modulus.Low, modulus.Degree);
    }

    // Adds up to `more` data bits below `end`, until the check bits fit in what is left of the weight.
    [MethodImpl(Compile.Hot)]
    private bool Extend(UInt128[] syndromes, UInt128 check, int end, int more, int weightLeft, List<int> positions)
    {
        if ((int)UInt128.PopCount(check) <= weightLeft)
        {
            positions.AddRange(new Polynomial(check).Exponents);
            return true;
        }

        for (int i = more > 0 && budget.Spend(end) ? 0 : end; i < end; i++)
        {
            UInt128 next = check ^ syndromes[i];
            if ((more > 1 || (int)UInt128.PopCount(next) < weightLeft) && Extend(syndromes, next, i, more - 1, weightLeft - 1, positions))
            {
                positions.Add(_degree + i);
                return true;
            }
        }

        return false;
    }
}
