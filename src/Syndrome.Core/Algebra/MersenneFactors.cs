using System.Numerics;

namespace Syndrome;

/// <summary>The primes that divide 2^m - 1, for m up to 128.</summary>
internal static class MersenneFactors
{
    private static readonly UInt128[]?[] Known = new UInt128[Generators.MaxDegree + 1][];

    public static UInt128[] Of(int exponent) => Known[exponent] ??= Find(exponent);

    // The primes of the exponent's divisors go first. What is left never has two factors too large for Pollard's rho.
    private static UInt128[] Find(int exponent)
    {
        HashSet<UInt128> primes = [.. Enumerable.Range(1, exponent / 2).Where(divisor => exponent % divisor == 0).SelectMany(Of)];
        BigInteger rest = Words.Mask(exponent);
        foreach (UInt128 prime in primes)
        {
            while (rest % prime == 0)
            {
                rest /= prime;
            }
        }

        return [.. primes.Union(Split(rest).Select(prime => (UInt128)prime))];
    }

    private static IEnumerable<BigInteger> Split(BigInteger odd)
    {
        if (odd.IsOne || IsPrime(odd))
        {
            return odd.IsOne ? [] : [odd];
        }

        BigInteger divisor = Enumerable.Range(3, 10_000).FirstOrDefault(small => odd % small == 0);
        for (int constant = 1; divisor.IsZero || divisor == odd; constant++)
        {
            divisor = Rho(odd, constant);
        }

        return Split(divisor).Concat(Split(odd / divisor));
    }

    // Brent's variant, with one GCD for many steps.
    private static BigInteger Rho(BigInteger number, int constant)
    {
        BigInteger anchor = 2, walker = 2, product = 1;
        for (long step = 1; ; step++)
        {
            walker = ((walker * walker) + constant) % number;
            product = product * (walker - anchor) % number;
            if ((step < 1024 || step % 128 == 0) && BigInteger.GreatestCommonDivisor(product, number) is { IsOne: false } divisor)
            {
                return divisor;
            }

            anchor = BitOperations.IsPow2(step) ? walker : anchor;
        }
    }

    // Miller and Rabin's test, to 24 bases.
    private static bool IsPrime(BigInteger odd)
    {
        int twos = (int)BigInteger.TrailingZeroCount(odd - 1);
        return Enumerable.Range(2, 24).Where(witness => witness < odd).All(witness =>
        {
            BigInteger power = BigInteger.ModPow(witness, (odd - 1) >> twos, odd);
            bool passes = power.IsOne;
            for (int i = 0; i < twos; i++, power = power * power % odd)
            {
                passes |= power == odd - 1;
            }

            return passes;
        });
    }
}
