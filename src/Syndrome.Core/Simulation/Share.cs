using Syndrome.Analysis;

namespace Syndrome.Simulation;

/// <summary>A share of all messages, as sampled.</summary>
/// <param name="Count">The samples in which it was seen.</param>
/// <param name="Rate">The estimate.</param>
/// <param name="Low">The lower end of the 95% interval.</param>
/// <param name="High">The upper end, which is above zero even for a count of zero.</param>
/// <param name="Theory">The exact value or its proven bounds, where known.</param>
public sealed record Share(long Count, double Rate, double Low, double High, ProbabilityBounds? Theory)
{
    /// <summary>The exact value, where it is known.</summary>
    public double? Exact => Theory is { IsExact: true } theory ? theory.Low : null;

    /// <summary>Clopper and Pearson's exact interval for small counts, and Wilson's where the two all but agree.</summary>
    internal static Share Of(long count, long samples, ProbabilityBounds? theory, double scale = 1)
    {
        const double Z = 1.959963984540054;
        long rarer = Math.Min(count, samples - count);
        double rate = (double)count / samples, low, high;
        if (rarer > 1000)
        {
            double centre = (count + (Z * Z / 2)) / (samples + (Z * Z)), half = Z * Math.Sqrt((count * (1 - rate)) + (Z * Z / 4)) / (samples + (Z * Z));
            (low, high) = (centre - half, centre + half);
        }
        else
        {
            (low, high) = (rarer == 0 ? 0 : RateFor((int)rarer - 1, samples, 0.975), RateFor((int)rarer, samples, 0.025));
            (low, high) = rarer == count ? (low, high) : (1 - high, 1 - low);
        }

        return new(count, scale * rate, scale * low, scale * high, theory);
    }

    // The rate at which so many events or fewer have this probability, by bisection on its logarithm.
    private static double RateFor(int events, long samples, double probability)
    {
        double[] choices = Binomial.LogRow(samples, events);
        double low = -50, high = 0;
        for (int i = 0; i < 40; i++)
        {
            double middle = (low + high) / 2, rate = Math.Exp(middle), odds = middle - Binomial.LogOnePlus(-rate), none = Binomial.LogPattern(samples, 0, rate), sum = 0;
            for (int k = 0; k <= events; k++)
            {
                sum += Math.Exp(choices[k] + none + (k * odds));
            }

            (low, high) = sum > probability ? (middle, high) : (low, middle);
        }

        return Math.Exp(high);
    }
}
