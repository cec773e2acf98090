namespace Syndrome.Identification;

/// <summary>Two frames of the sample, by their indexes, in whose difference all constants cancel.</summary>
internal readonly record struct Pair(int Left, int Right);

/// <summary>
/// Finds the generator G of any check whose value is K·M modulo G, plus a constant, where M is the message. A CRC has K = x^width,
/// and an LFSR digest has its key. For two differences, M₁·S₂ + M₂·S₁ is a multiple of G whatever K is, so G divides their GCD.
/// </summary>
internal static class GeneratorFinder
{
    /// <summary>A GCD that passes the width by more than this has too many divisors to mean anything.</summary>
    private const int Slack = 24;

    private const int MostPairs = 10, MostGenerators = 6;

    /// <summary>Each relation after the first confirms as many bits as the width. So many are too much for chance.</summary>
    private const int SureBits = 14;

    /// <summary>Chains the frames that share a key, such as their length.</summary>
    public static Pair[] Pairs<TKey>(int count, Func<int, TKey> keyOf) =>
        [.. Enumerable.Range(0, count).GroupBy(keyOf).OrderByDescending(group => group.Count())
            .SelectMany(group => group.Zip(group.Skip(1), (left, right) => new Pair(left, right)))];

    /// <summary>The generators of a width that the first few pairs allow. These must be of good frames.</summary>
    public static IEnumerable<Polynomial> Find(ReadOnlySpan<Pair> pairs, int width, Func<int, Polynomial> messageOf, Func<int, ulong> valueOf)
    {
        Polynomial? firstMessage = null;
        Polynomial? firstValue = null;
        Polynomial common = Polynomial.Zero;
        int relations = 0;
        foreach (Pair pair in pairs[..Math.Min(pairs.Length, MostPairs)])
        {
            Polynomial message = messageOf(pair.Left) + messageOf(pair.Right);
            var value = new Polynomial(valueOf(pair.Left) ^ valueOf(pair.Right));
            if (firstMessage is null || firstValue!.IsZero)
            {
                common = Polynomial.Gcd(common, firstMessage ?? Polynomial.Zero);
                firstMessage = message;
                firstValue = value;
                continue;
            }

            Polynomial relation = (firstMessage * value) + (message * firstValue);
            Polynomial narrower = Polynomial.Gcd(common, relation);
            if (!narrower.IsZero && narrower.Degree - narrower.TrailingZeros < width)
            {
                // What was too much for chance so far is spoilt only by a bad frame.
                if ((relations - 1) * width < SureBits)
                {
                    return [];
                }

                break;
            }

            relations += relation.IsZero ? 0 : 1;
            common = narrower;

            // Small widths divide a few relations by chance.
            if (relations * width >= 32 && common.Degree - common.TrailingZeros == width)
            {
                break;
            }
        }

        bool isUsable = (relations - 1) * width >= SureBits && common.Degree - common.TrailingZeros <= width + Slack;
        return isUsable ? Divisors(common >> common.TrailingZeros, width) : [];
    }

    private static IEnumerable<Polynomial> Divisors(Polynomial value, int degree)
    {
        if (value.Degree == degree)
        {
            return [value];
        }

        HashSet<Polynomial> divisors = [Polynomial.One];
        foreach (Polynomial factor in Factoring.Factors(value, degree))
        {
            divisors.UnionWith([.. divisors.Where(divisor => divisor.Degree + factor.Degree <= degree).Select(divisor => divisor * factor)]);
        }

        return divisors.Where(divisor => divisor.Degree == degree).Take(MostGenerators);
    }
}
