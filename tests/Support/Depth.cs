namespace Syndrome.Testing;

/// <summary>Seeded tests try a sample of their cases at a desk, and all of them when CI=true.</summary>
internal static class Depth
{
    public static bool IsFull { get; } = Environment.GetEnvironmentVariable("CI") == "true";

    /// <summary>The cases to try, of a full count.</summary>
    public static int Of(int full) => IsFull ? full : Math.Max(1, full / 10);

    /// <summary>The same, for cases that take a good part of a second each.</summary>
    public static int OfSlow(int full) => IsFull ? full : Math.Max(1, full / 50);

    /// <summary>All the cases, or every eleventh, which does not fall in step with powers of two.</summary>
    public static IEnumerable<T> Sample<T>(IEnumerable<T> cases) => cases.Where((_, index) => IsFull || index % 11 == 0);
}
