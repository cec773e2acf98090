namespace Syndrome.Identification.Images;

/// <summary>How a range treats the value's own bytes.</summary>
internal enum Hole
{
    Outside,
    Skipped,
    Zeros,
    Ones,
}

/// <summary>A place for the value and a range, with the bits that it takes to name them.</summary>
internal sealed record Arrangement(Mark At, int Bytes, Mark Start, Mark End, Hole Hole, double Cost)
{
    /// <summary>What the computed value must be: the little-endian number at the place, or one that the user knows.</summary>
    public uint Target { get; init; }

    public bool HasGaps { get; init; }

    /// <summary>The indexes of the range's ends, and of the hole's, among the <see cref="Arrangements.Points"/>.</summary>
    public (int Start, int End, int HoleStart, int HoleEnd) Points { get; set; }
}

/// <summary>All the arrangements of one image that are worth trying, the cheapest first.</summary>
internal sealed class Arrangements
{
    // What is kept back for the choices that are still to come.
    private const double AfterPlace = 2, AfterStart = 0.5;

    private static readonly (Hole Hole, double Cost)[] NoHole = [(Hole.Outside, 0)];
    private static readonly (Hole Hole, double Cost)[] Holes = [(Hole.Skipped, 1), (Hole.Zeros, 1.6), (Hole.Ones, 2.6)];

    private readonly Terrain _terrain;
    private readonly Dictionary<int, double> _budgetsBySize;

    public Arrangements(Terrain terrain, Dictionary<int, double> budgetsBySize, uint? known)
    {
        _terrain = terrain;
        _budgetsBySize = budgetsBySize;
        foreach (int bytes in budgetsBySize.Keys)
        {
            IEnumerable<Arrangement> all = known is { } value ? ForKnown(value, bytes) : ForStored(bytes);
            BySize[bytes] = [.. all.OrderBy(arrangement => arrangement.Cost)];
        }

        HashSet<long> points = [];
        foreach (Arrangement arrangement in BySize.Values.SelectMany(list => list))
        {
            points.UnionWith([arrangement.Start.Address, arrangement.End.Address, arrangement.At.Address, AfterValue(arrangement)]);
        }

        Points = [.. points.Order()];
        foreach (Arrangement arrangement in BySize.Values.SelectMany(list => list))
        {
            (int start, int end) = (IndexOf(arrangement.Start.Address), IndexOf(arrangement.End.Address));
            arrangement.Points = (start, end, IndexOf(arrangement.At.Address), IndexOf(AfterValue(arrangement)));
        }
    }

    public Dictionary<int, Arrangement[]> BySize { get; } = [];

    /// <summary>Every address at which a range or a value starts or ends, in order.</summary>
    public long[] Points { get; }

    private static long AfterValue(Arrangement arrangement) => arrangement.At.Address + arrangement.Bytes;

    private int IndexOf(long address) => Array.BinarySearch(Points, address);

    private IEnumerable<Arrangement> ForStored(int bytes) => new ValuePlaces(_terrain, bytes)
        .Within(_budgetsBySize[bytes] - AfterPlace)
        .SelectMany(place => At(place, bytes, _terrain.Read(place.Address, bytes).GetValueOrDefault()));

    // A known value needs no place. It may belong to an image that has none yet, or to any range that a stored value could have.
    private IEnumerable<Arrangement> ForKnown(uint value, int bytes)
    {
        const double Total = 2;
        IEnumerable<Arrangement> all = BlankPlaces(bytes).SelectMany(place => At(place, bytes, value)).Concat(ForStored(bytes));
        foreach (IEnumerable<Arrangement> same in all.GroupBy(CoverageOf))
        {
            double probability = same.Sum(one => Math.Pow(2, -one.Cost)) / Total;
            yield return same.MinBy(one => one.Cost)! with { Cost = -Math.Log2(probability), Target = value };
        }

        static (long, long, Hole, long) CoverageOf(Arrangement one) =>
            (one.Start.Address, one.End.Address, one.Hole, one.Hole == Hole.Outside ? 0 : one.At.Address);
    }

    // Where a value could go: at either end of the data, or at the end of the flash that holds it.
    private List<Mark> BlankPlaces(int bytes)
    {
        var places = new Choices(0, long.MaxValue);
        places.Add(_terrain.End, 8, Anchor.ImageEnd);
        places.Add(_terrain.End - bytes, 3, Anchor.ImageEnd);
        places.Add(_terrain.Start, 2, Anchor.ImageStart);
        for (long page = 1 << 10; page <= 1 << 21; page *= 2)
        {
            long flashEnd = Terrain.RoundUp(_terrain.End, page);
            places.Add(flashEnd, 0.4, Anchor.RoundedContent, page);
            places.Add(flashEnd - bytes, 0.4, Anchor.RoundedContent, page);
        }

        return places.Within(_budgetsBySize[bytes]);
    }

    private IEnumerable<Arrangement> At(Mark place, int bytes, uint target)
    {
        double budget = _budgetsBySize[bytes] - place.Cost;
        var ranges = new RangeChoices(_terrain, place.Address, bytes);
        foreach (Mark start in ranges.Starts(budget - AfterStart))
        {
            foreach (Mark end in ranges.Ends(start.Address, budget - start.Cost))
            {
                bool surrounds = start.Address <= place.Address && place.Address < end.Address;
                bool isAtEdge = start.Address == place.Address || end.Address == place.Address + bytes;
                bool hasGaps = !_terrain.Holds(start.Address, end.Address);
                foreach ((Hole hole, double holeCost) in surrounds ? Holes : NoHole)
                {
                    // To skip a value at the edge is to take a shorter range, which is tried as such.
                    if (hole != Hole.Skipped || !isAtEdge)
                    {
                        double cost = place.Cost + start.Cost + end.Cost + holeCost;
                        yield return new(place, bytes, start, end, hole, cost) { Target = target, HasGaps = hasGaps };
                    }
                }
            }
        }
    }
}
