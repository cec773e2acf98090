using System.Numerics;

namespace Syndrome;

/// <summary>Splits a polynomial into irreducible factors, and finds its period from them.</summary>
internal static class Factoring
{
    /// <summary>The factors up to a degree, smallest first, each as often as it divides.</summary>
    public static List<Polynomial> Factors(Polynomial value, int maxDegree = int.MaxValue)
    {
        // x^(2^d) + x is the product of all irreducible polynomials whose degree divides d, and the smaller ones are gone by then.
        List<Polynomial> factors = [];
        Polynomial power = Polynomial.X;
        for (int degree = 1; 2 * degree <= value.Degree && degree <= maxDegree; degree++)
        {
            power = power * power % value;
            foreach (Polynomial factor in SplitEqualDegree(Polynomial.Gcd(value, power + Polynomial.X), degree))
            {
                while (Polynomial.DivRem(value, factor) is (var quotient, { IsZero: true }))
                {
                    factors.Add(factor);
                    value = quotient;
                }
            }
        }

        factors.AddRange(value.Degree > 0 && value.Degree <= maxDegree ? [value] : []);
        return [.. factors.OrderBy(factor => factor.Degree).ThenBy(factor => factor.LowBits)];
    }

    /// <summary>The least n for which the product of these factors, none of them x, divides x^n + 1.</summary>
    public static UInt128 Period(IEnumerable<Polynomial> factors)
    {
        BigInteger period = 1;
        int repeats = 1;
        foreach (var group in factors.GroupBy(factor => factor))
        {
            BigInteger order = OrderOfX(group.Key);
            period *= order / BigInteger.GreatestCommonDivisor(period, order);
            repeats = Math.Max(repeats, group.Count());
        }

        return (UInt128)(period * BitOperations.RoundUpToPowerOf2((uint)repeats));
    }

    private static UInt128 OrderOfX(Polynomial irreducible)
    {
        var modulus = new Modulus(irreducible);
        UInt128 order = modulus.Mask;
        foreach (UInt128 prime in MersenneFactors.Of(irreducible.Degree))
        {
            while (order % prime == 0 && modulus.PowerOfX(order / prime) == 1)
            {
                order /= prime;
            }
        }

        return order;
    }

    // The trace t + t² + t⁴ + ... is 0 or 1 modulo each factor, and some power of x tells any two factors apart.
    private static IEnumerable<Polynomial> SplitEqualDegree(Polynomial product, int degree)
    {
        for (int exponent = 1; product.Degree > degree; exponent += 2)
        {
            Polynomial term = (Polynomial.One << exponent) % product, trace = term;
            for (int i = 1; i < degree; i++)
            {
                trace += term = term * term % product;
            }

            if (Polynomial.Gcd(product, trace) is { Degree: > 0 } part && part != product)
            {
                return SplitEqualDegree(part, degree).Concat(SplitEqualDegree(product / part, degree));
            }
        }

        return product.Degree > 0 ? [product] : [];
    }
}
