namespace Syndrome.Text;

/// <summary>Writes shares and probabilities so that a small one never reads as zero.</summary>
internal static class Figures
{
    public static string Percent(long count, long total) => total == 0 ? "-" : Percent((double)count / total);

    public static string Percent(double share) => (100 * share) switch
    {
        0 => "0%",
        100 => "100%",
        < 0.001 and var tiny => Invariant($"{tiny:0.00e+0}%"),
        < 1 and var small => Invariant($"{small:G3}%"),
        > 99.995 => ">99.99%",
        var percent => Invariant($"{percent:F2}%"),
    };
}
