namespace Syndrome.Identification.Images;

/// <summary>Where the range may start and end, given the place of the value.</summary>
internal sealed class RangeChoices
{
    /// <summary>The fewest bytes in a range: the seven vectors that an LPC's boot ROM sums.</summary>
    private const int Shortest = 28;
    private const int Nearby = 64;
    private const int LargestPage = 1 << 21;

    private readonly Terrain _terrain;
    private readonly long _at;
    private readonly long _after;
    private readonly NearbyField[] _fields;
    private readonly Pause[] _pausesBefore;

    // How much likelier the place is to lie before the data that it checks, or behind it. One of them is 1.
    private readonly double _asHeader;
    private readonly double _asFooter;

    public RangeChoices(Terrain terrain, long at, int bytes)
    {
        _terrain = terrain;
        _at = at;
        _after = at + bytes;
        _fields = [.. NearbyField.Around(terrain, at, bytes, reach: 32)];
        _pausesBefore = [.. terrain.Pauses.Where(pause => pause.Start < at).TakeLast(3)];

        bool isLast = terrain.ContentEnd - _after <= Nearby;
        bool isFirst = at - terrain.Start < Math.Min(0x1100, terrain.ContentEnd - at);
        _asHeader = isLast ? 0.02 : 1;
        _asFooter = isFirst ? 0.05 : 1;
    }

    public List<Mark> Starts(double budget)
    {
        var starts = new Choices(0, _terrain.End - Shortest);
        starts.Add(_terrain.Start, 10, Anchor.ImageStart);
        AddStartsBehindHeaders(starts);
        AddStartsBehindValue(starts);
        AddStartsBehindPauses(starts);
        foreach (long page in (long[])[0x100, 0x1000, 0x10000])
        {
            starts.Add(_terrain.Start & -page, 0.1, Anchor.ImageStart, -page);
        }

        foreach (NearbyField field in _fields)
        {
            AddStartsFrom(field, starts);
        }

        return starts.Within(budget, start => start > _at && start < _after ? 0 : 1);
    }

    public List<Mark> Ends(long start, double budget)
    {
        var ends = new Choices(start + Shortest, _terrain.End + LargestPage);
        if (start < _at)
        {
            AddEndsBeforeValue(ends);
        }

        double onward = start >= _after ? 1 : _asHeader;
        ends.Add(_terrain.End, 8 * onward, Anchor.ImageEnd);
        AddRounded(ends, _terrain.ContentEnd, 4 * onward, Anchor.ContentEnd);
        for (long page = 4; page <= LargestPage; page *= 2)
        {
            ends.Add(Terrain.RoundUp(_terrain.End, page), 0.15 * onward, Anchor.RoundedContent, page);
        }

        for (int rank = 0; rank < Math.Min(8, _terrain.Prominent.Length); rank++)
        {
            long end = _terrain.Prominent[rank].Start;
            AddRounded(ends, end, 0.6 * (end < _at ? _asFooter : onward) / (rank + 1) / (rank + 1), Anchor.PauseStart);
        }

        foreach (NearbyField field in _fields)
        {
            AddEndsFrom(field, start, ends);
        }

        return ends.Within(budget, end => end > _at && end < _after ? 0 : 1);
    }

    // Data may end in bytes that look like its padding, and may be padded to a word or a page.
    private static void AddRounded(Choices ends, long end, double weight, Anchor anchor)
    {
        ends.Add(end, 0.5 * weight, anchor);
        ends.Add(Terrain.RoundUp(end, 4), 0.4 * weight, anchor);
        ends.Add(end + 1, 0.02 * weight, anchor);
        foreach (long unit in (long[])[2, 8, 16, 0x100, 0x400, 0x800, 0x1000])
        {
            ends.Add(Terrain.RoundUp(end, unit), 0.03 * weight, anchor, unit);
        }
    }

    // A header, a vector table or a bootloader that the check leaves out.
    private void AddStartsBehindHeaders(Choices starts)
    {
        for (int size = 4; size <= 0x200; size += 4)
        {
            double weight = size <= Nearby || size % 0x40 == 0 ? 0.04 : 0.003;
            starts.Add(_terrain.Start + size, int.IsPow2(size) ? 0.15 : weight, Anchor.ImageStart, size);
        }

        foreach ((long boundary, double share) in Boundaries.In(_terrain))
        {
            starts.Add(boundary, 2 * share * _asFooter, Anchor.ImageStart, boundary - _terrain.Start);
        }
    }

    private void AddStartsBehindValue(Choices starts)
    {
        starts.Add(_after, 8 * _asHeader, Anchor.Value);
        for (int rest = 1; rest <= Nearby; rest++)
        {
            bool isAligned = rest % 4 == 0 || (_after + rest) % 4 == 0;
            starts.Add(_after + rest, _asHeader * (isAligned ? 8.0 : 0.2) / Math.Max(4, rest), Anchor.Value, rest);
        }

        for (long unit = 16; unit <= 0x1000; unit *= 2)
        {
            starts.Add(_terrain.Start + Terrain.RoundUp(_after - _terrain.Start, unit), 0.7 * _asHeader, Anchor.RoundedValue, unit);

            // The application that holds the header may start at a page before it.
            starts.Add(_at & -(unit * 16), 0.15 * _asHeader, Anchor.RoundedValue, -unit);
        }
    }

    private void AddStartsBehindPauses(Choices starts)
    {
        starts.Add(_terrain.ChunkAt(_at).Start, 2, Anchor.PauseEnd);
        for (int rank = 0; rank < _terrain.Prominent.Length; rank++)
        {
            AddStartAt(_terrain.Prominent[rank].End, 1.5 / Math.Pow(rank + 1, 1.5));
        }

        foreach (Pause pause in _terrain.Pauses.Where(pause => pause.End > _after && pause.Start <= _after + Nearby).Take(2))
        {
            AddStartAt(pause.End, 4 * _asHeader);
        }

        // The data's first bytes may look like the padding before them.
        void AddStartAt(long address, double weight)
        {
            starts.Add(address, weight / 2, Anchor.PauseEnd);
            starts.Add(address & -4, weight / 2, Anchor.PauseEnd);
        }
    }

    private void AddStartsFrom(NearbyField field, Choices starts)
    {
        if (field.Value % 4 == 0 && field.Value >= _terrain.Start)
        {
            starts.Add(field.Value, _terrain.Start == 0 ? 0.2 : 2, Anchor.AddressField, field.Offset);
        }

        foreach (long end in (long[])[_terrain.End, _terrain.ContentEnd, _at, _at + field.Offset])
        {
            long start = end - field.Value;
            if (start >= _terrain.Start)
            {
                bool isLikely = start - _terrain.Start <= 0x1100 || start % 0x100 == 0;
                starts.Add(start, isLikely && end > _at ? 5 : 0.2, Anchor.LengthField, field.Offset);
            }
        }
    }

    private void AddEndsBeforeValue(Choices ends)
    {
        ends.Add(_at, 14 * _asFooter, Anchor.Value);
        for (int between = 1; between <= Nearby; between++)
        {
            double weight = (between % 4 == 0 || (_at - between) % 4 == 0 ? 4.0 : 0.3) / Math.Max(4, between);
            ends.Add(_at - between, weight * _asFooter, Anchor.Value, -between);
        }

        // The range may stop at the padding, while the value stands behind it. Several pauses may follow each other.
        long reached = _at;
        for (int i = _pausesBefore.Length - 1; i >= 0 && _pausesBefore[i].End >= reached - Nearby; i--)
        {
            reached = _pausesBefore[i].Start;
            AddRounded(ends, reached, 5 * _asFooter, Anchor.PauseStart);
        }
    }

    private void AddEndsFrom(NearbyField field, long start, Choices ends)
    {
        Add(start + field.Value, 1, Anchor.LengthField);
        Add(_terrain.Start + field.Value, 0.5, Anchor.LengthField);
        Add(start + field.Value - (_after - _at), 0.1, Anchor.LengthField);
        Add(start + (4 * field.Value), 0.1, Anchor.LengthField);
        Add(field.Value, 0.2, Anchor.AddressField);
        Add(field.Value + 1, 0.05, Anchor.AddressField);

        void Add(long end, double weight, Anchor anchor)
        {
            if (end > _terrain.End)
            {
                ends.Add(end, end % 0x100 == 0 ? weight : weight / 16, anchor, field.Offset);
                return;
            }

            bool isAtEdge = end >= _terrain.ContentEnd - Nearby || Math.Abs(end - _at) <= Nearby;
            ends.Add(end, weight * (isAtEdge ? 12 : 2), anchor, field.Offset);
        }
    }
}
