namespace Syndrome.Identification.Images;

/// <summary>Data, or so many bytes of fill, or the arrival at one of the points.</summary>
internal readonly record struct Stretch(ReadOnlyMemory<byte> Data, long Filled = 0, int? Point = null);

/// <summary>An image as an algorithm is fed it, with one fill and one word size, cut at the points where a prefix is wanted.</summary>
internal sealed class Feed
{
    private readonly bool[] _isReached;

    /// <summary>Gaps are left out where the fill is null. Words start at addresses that leave <paramref name="phase"/> over.</summary>
    public Feed(Terrain terrain, long[] points, byte? fill, int wordBytes, int phase)
    {
        Fill = fill;
        WordBytes = wordBytes;
        _isReached = Array.ConvertAll(points, point => point % wordBytes == phase);
        Cut(wordBytes == 1 ? [.. terrain.Chunks] : Swapped(terrain.Chunks, phase), points);
    }

    public byte? Fill { get; }

    public int WordBytes { get; }

    public int PointCount => _isReached.Length;

    public List<Stretch> Stretches { get; } = [];

    /// <summary>Whether an arrangement is made of whole words.</summary>
    public bool Fits(Arrangement arrangement)
    {
        (int start, int end, int holeStart, int holeEnd) = arrangement.Points;
        bool holeFits = arrangement.Hole == Hole.Outside || (_isReached[holeStart] && _isReached[holeEnd]);
        return _isReached[start] && _isReached[end] && holeFits;
    }

    // Chunks that share a word are joined, and the fill completes the words at their edges.
    private List<Chunk> Swapped(Chunk[] chunks, int phase)
    {
        List<Chunk> swapped = [];
        for (int first = 0, next = 1; first < chunks.Length; first = next++)
        {
            while (next < chunks.Length && WordStart(chunks[next].Start) < WordEnd(chunks[next - 1].End))
            {
                next++;
            }

            long start = WordStart(chunks[first].Start);
            byte[] data = new byte[WordEnd(chunks[next - 1].End) - start];
            Array.Fill(data, Fill.GetValueOrDefault());
            foreach (Chunk chunk in chunks[first..next])
            {
                chunk.Data.CopyTo(data.AsMemory((int)(chunk.Start - start)));
            }

            for (int i = 0; i < data.Length; i += WordBytes)
            {
                data.AsSpan(i, WordBytes).Reverse();
            }

            swapped.Add(new(start, data));
        }

        return swapped;

        long WordStart(long address) => ((address - phase) & -WordBytes) + phase;
        long WordEnd(long address) => WordStart(address + WordBytes - 1);
    }

    private void Cut(List<Chunk> chunks, long[] points)
    {
        long? position = null;
        int next = 0;
        for (int point = 0; point < points.Length; point++)
        {
            if (!_isReached[point])
            {
                continue;
            }

            for (long from = position ?? points[point]; from < points[point];)
            {
                while (next < chunks.Count && chunks[next].End <= from)
                {
                    next++;
                }

                from = Advance(next < chunks.Count ? chunks[next] : new(long.MaxValue, default), from, points[point]);
            }

            position = points[point];
            Stretches.Add(new(default, Point: point));
        }
    }

    // Adds the gap before a chunk, or else its data, and returns the address reached.
    private long Advance(Chunk chunk, long from, long limit)
    {
        if (from < chunk.Start)
        {
            long gapEnd = Math.Min(limit, chunk.Start);
            Stretches.Add(new(default, Filled: Fill is null ? 0 : gapEnd - from));
            return gapEnd;
        }

        long end = Math.Min(limit, chunk.End);
        Stretches.Add(new(chunk.Data[(int)(from - chunk.Start)..(int)(end - chunk.Start)]));
        return end;
    }
}
