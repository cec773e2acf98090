using Syndrome.Analysis;

namespace Syndrome;

/// <summary>Bursts of some lengths, the probability that one goes undetected, and that in words.</summary>
internal sealed record BurstClass(string Lengths, double Undetected, string Verdict);

/// <summary>Which burst errors a generator catches, in the three cases that textbooks give.</summary>
internal static class BurstCoverage
{
    /// <summary>For a generator that ends in 0, the figures hold away from the last check bits, which are always 0.</summary>
    public static List<BurstClass> Of(Polynomial generator)
    {
        var analysis = new GeneratorAnalysis(generator);
        int degree = analysis.Core.Degree;
        if (degree == 0)
        {
            return [new("any length", 1, "none is detected in the message")];
        }

        return
        [
            new(degree == 1 ? "1 bit" : Invariant($"up to {degree} bits"), 0, "all are detected"),
            new(Invariant($"{degree + 1} bits"), analysis.UndetectedBursts(degree + 1), OneIn(degree - 1)),
            new(Invariant($"{degree + 2} bits or more"), analysis.UndetectedBursts(degree + 2), OneIn(degree)),
        ];
    }

    private static string OneIn(int exponent) => exponent switch
    {
        0 => "none is detected",
        <= 16 => Invariant($"1 in {1 << exponent:N0} goes undetected"),
        _ => Invariant($"1 in 2^{exponent} goes undetected"),
    };
}
