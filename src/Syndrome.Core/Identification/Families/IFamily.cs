namespace Syndrome.Identification;

/// <summary>How hard a family looks. Each effort tries only what the ones before it did not.</summary>
internal enum Effort
{
    /// <summary>The checks that most devices have, in the usual places.</summary>
    Quick,

    /// <summary>All that has a structure.</summary>
    Thorough,

    /// <summary>Unlikely places, and checks with a weight for each field.</summary>
    LastResort,
}

/// <summary>A family of algorithms, which proposes checks for one scene and states what each costs.</summary>
internal interface IFamily
{
    /// <summary>What the family tries, in words.</summary>
    string Tries { get; }

    /// <summary>Does the work as it is enumerated, in steps short enough for a browser.</summary>
    IEnumerable<IEnumerable<Proposal>> Propose(Effort effort);
}

/// <summary>The list of families. A new one is added here, and nowhere else.</summary>
internal static class Families
{
    /// <summary>In the order in which they run. The last builds on what the others have found.</summary>
    public static IFamily[] For(Scene scene) =>
    [
        new SumFamily(scene),
        new FletcherFamily(scene),
        new CopyFamily(scene),
        new CrcFamily(scene),
        new CatalogueFamily(scene),
        new CyclicFamily(scene),
        new TableFamily(scene),
        new FoldedFamily(scene),
        new ScrambledSumFamily(scene),
        new WeightedFamily(scene),
        new RepetitionFamily(scene),
    ];
}
