namespace Syndrome.Text;

/// <summary>Writes shares and probabilities so that a small one never reads as zero.</summary>
internal static class Figures
{
    public static string Percent(long count, long total) => total == 0 ? "-" : Percent((double)count / total);

    /// <summary>An exact value to eleven digits, or bounds rounded outwards.</summary>
    public static string Probability(Analysis.ProbabilityBounds value) => value switch
    {
        { IsExact: true, Low: 0 or 1 } => Invariant($"{value.Low}"),
        { IsExact: true } => Invariant($"{value.Low:0.0000000000e0}"),
        _ => Invariant($"{value.Low * (1 - 5e-4):0.000e0} to {Math.Min(1, value.High * (1 + 5e-4)):0.000e0}"),
    };

    public static string Roughly(double count) => count < 1e6 ? Invariant($"{count:N0}") : Invariant($"{count:0.0e0}");

    public static string Percent(double share) => (100 * share) switch
    {
        0 => "0%",
        100 => "100%",
        < 0.001 and var tiny => Invariant($"{tiny:0.00e+0}%"),
        < 1 and var small => Invariant($"{small:G4}%"),
        > 99.9995 => ">99.999%",
        var percent => Invariant($"{percent:F3}%"),
    };
}
