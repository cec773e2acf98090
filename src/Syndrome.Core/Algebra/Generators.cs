namespace Syndrome;

/// <summary>What a polynomial must be to serve as a generator.</summary>
internal static class Generators
{
    public const int MaxDegree = 128;

    public static Polynomial Require(Polynomial generator, int minDegree = 1)
    {
        ArgumentNullException.ThrowIfNull(generator);
        return generator.Degree >= minDegree && generator.Degree <= MaxDegree
            ? generator
            : throw new ArgumentOutOfRangeException(nameof(generator), Invariant($"A generator's degree must be from {minDegree} to {MaxDegree}."));
    }

    /// <summary>A name that fits a chart's legend.</summary>
    public static string ShortName(Polynomial generator) => generator.Weight <= 5 ? generator.ToString() : generator.ToString("X");

    /// <summary>The polynomial as it was read, for reports.</summary>
    public static string Echo(Polynomial generator) => $"{generator} ({generator.ToString(generator.Degree <= 16 ? "B" : "X")})";
}
