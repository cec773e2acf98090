namespace Syndrome.Analysis;

/// <summary>The highest distance at a length, or where a distance is given, the longest message with it.</summary>
internal sealed record SearchGoal(uint DataBits = 1, int? Distance = null)
{
    /// <summary>Whether a generator that keeps a distance up to a length is an answer at all.</summary>
    public bool Admits(int distance, UInt128 dataBits) => distance >= (Distance ?? 0) && dataBits >= DataBits;

    /// <summary>What ranks the answers. More is better, and a distance beyond the one that is wanted adds nothing.</summary>
    public (int Distance, UInt128 DataBits) Merit(int distance, UInt128 dataBits) => (Distance ?? distance, dataBits);
}
