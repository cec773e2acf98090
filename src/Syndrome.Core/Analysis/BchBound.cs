namespace Syndrome.Analysis;

/// <summary>What the roots of a generator g that ends in 1 prove about its undetected errors.</summary>
/// <remarks>
/// Let g have the run of roots a, ab, ab², …, L in all, where b has order n. An undetected error e(x) is 0 at each. Add up the
/// terms of e(ay) whose exponents agree modulo n. With at most L terms, those sums solve a Vandermonde system, so all are 0, and
/// x^n + a^n divides e. So does g. If the two share s roots, e has a degree of at least n + deg g - s, and does not fit a message
/// of n - s bits. An error of even weight is also 0 at 1, so against those a run may use 1 even where g does not have that root.
/// </remarks>
internal sealed class BchBound
{
    /// <summary>Shorter runs rule out only pairs, of which the period says all.</summary>
    private const int ShortestRun = 3;

    /// <summary>Every generator of three terms has distance 3 for a while, and with x + 1 distance 4.</summary>
    private const int NotableDistance = 5;

    private readonly HashSet<Run> _runs = [];
    private readonly Polynomial _generator;

    public BchBound(Polynomial generator, IEnumerable<Polynomial> factors)
    {
        _generator = generator;
        Polynomial[] distinct = [.. factors.Where(factor => factor != Polynomial.X).Distinct()];
        foreach (Polynomial factor in distinct.Where(factor => factor.Degree > 1).DistinctBy(factor => factor.Degree))
        {
            var field = new BinaryField(factor);
            AddRuns(field, [.. distinct.Where(other => field.Degree % other.Degree == 0).Select(field.RootsOf)]);
        }
    }

    public bool IsEmpty => _runs.Count == 0;

    private bool HasParity => _generator.Weight % 2 == 0;

    /// <summary>No message of up to so many bits has an undetected error of this weight.</summary>
    public UInt128 ClearOf(int weight) => _runs
        .Where(run => run.Length >= weight && (weight % 2 == 0 || !run.NeedsEvenWeight))
        .Select(run => run.DataBits)
        .DefaultIfEmpty()
        .Max();

    /// <summary>The distances from 5 that the roots alone prove, each with a length at which no higher one is proven.</summary>
    public List<(int Distance, UInt128 DataBits)> Distances()
    {
        List<(int Distance, UInt128 DataBits)> steps = [];
        UInt128 reach = UInt128.MaxValue;
        for (int weight = 2; weight < _generator.Weight; weight++)
        {
            if (weight % 2 == 0 || !HasParity)
            {
                reach = UInt128.Min(reach, ClearOf(weight));
            }

            if (reach > 0 && weight + 1 >= NotableDistance)
            {
                steps.RemoveAll(step => step.DataBits == reach);
                steps.Add((weight + 1, reach));
            }
        }

        return steps;
    }

    /// <summary>The undetected errors lcm(g, x^n + 1), as falling exponents. They often lie just beyond the bound.</summary>
    public IEnumerable<UInt128[]> Errors()
    {
        foreach (UInt128 order in _runs.Select(run => run.Order).Distinct())
        {
            Polynomial rest = _generator / CyclicPart(_generator, order);
            if ((uint)rest.Degree < order)
            {
                UInt128[] low = [.. rest.Exponents.Select(exponent => (UInt128)exponent)];
                yield return [.. low.Select(exponent => exponent + order), .. low];
            }
        }
    }

    /// <summary>The greatest common divisor of a generator and x^n + 1.</summary>
    public static Polynomial CyclicPart(Polynomial generator, UInt128 order) =>
        Polynomial.Gcd(generator, new(new Modulus(generator).PowerOfX(order) ^ 1));

    private static int RunLength(BinaryField field, HashSet<UInt128> roots, UInt128 first, UInt128 ratio)
    {
        int length = 0;
        for (UInt128 root = first; roots.Contains(root) && (length == 0 || root != first); length++)
        {
            root = field.Multiply(root, ratio);
        }

        return length;
    }

    // Squaring turns a run into another as good, so one root of each factor is enough as a start.
    private void AddRuns(BinaryField field, UInt128[][] rootsByFactor)
    {
        HashSet<UInt128> roots = [.. rootsByFactor.SelectMany(conjugates => conjugates)];
        HashSet<UInt128> withOne = [.. roots, 1];
        foreach (UInt128 first in rootsByFactor.Select(conjugates => conjugates[0]).Union([UInt128.One]))
        {
            UInt128 inverse = field.Inverse(first);
            foreach (UInt128 second in withOne.Where(root => root != first))
            {
                UInt128 ratio = field.Multiply(second, inverse);
                int length = RunLength(field, roots, first, ratio);
                int evenLength = RunLength(field, withOne, first, ratio);
                bool helpsOdd = length >= ShortestRun && !HasParity;
                if (!helpsOdd && evenLength <= ShortestRun)
                {
                    continue;
                }

                UInt128 order = field.Order(ratio);
                UInt128 constant = field.Power(first, order);
                int shared = rootsByFactor.Sum(conjugates => CountWithPower(field, conjugates, order, constant));
                _runs.Add(new(length, NeedsEvenWeight: false, order, order - (uint)shared));
                _runs.Add(new(evenLength, NeedsEvenWeight: true, order, order - (uint)shared));
            }
        }
    }

    private static int CountWithPower(BinaryField field, UInt128[] conjugates, UInt128 exponent, UInt128 wanted)
    {
        int count = 0;
        UInt128 power = field.Power(conjugates[0], exponent);
        for (int i = 0; i < conjugates.Length; i++)
        {
            count += power == wanted ? 1 : 0;
            power = field.Multiply(power, power);
        }

        return count;
    }

    private sealed record Run(int Length, bool NeedsEvenWeight, UInt128 Order, UInt128 DataBits);
}
