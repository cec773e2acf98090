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
        Cut(wordBytes == 1 ? [.. terrain.Pieces] : Swapped(terrain.Pieces, phase), points);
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

    // Pieces that share a word are joined, and the fill completes the words at their edges.
    private List<Piece> Swapped(Piece[] pieces, int phase)
    {
        List<Piece> swapped = [];
        for (int first = 0, next = 1; first < pieces.Length; first = next++)
        {
            while (next < pieces.Length && WordStart(pieces[next].Start) < WordEnd(pieces[next - 1].End))
            {
                next++;
            }

            long start = WordStart(pieces[first].Start);
            byte[] data = new byte[WordEnd(pieces[next - 1].End) - start];
            Array.Fill(data, Fill.GetValueOrDefault());
            foreach (Piece piece in pieces[first..next])
            {
                piece.Data.CopyTo(data.AsMemory((int)(piece.Start - start)));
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

    private void Cut(List<Piece> pieces, long[] points)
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
                while (next < pieces.Count && pieces[next].End <= from)
                {
                    next++;
                }

                from = Advance(next < pieces.Count ? pieces[next] : new(long.MaxValue, default), from, points[point]);
            }

            position = points[point];
            Stretches.Add(new(default, Point: point));
        }
    }

    // Adds the gap before a piece, or else its data, and returns the address reached.
    private long Advance(Piece piece, long from, long limit)
    {
        if (from < piece.Start)
        {
            long gapEnd = Math.Min(limit, piece.Start);
            Stretches.Add(new(default, Filled: Fill is null ? 0 : gapEnd - from));
            return gapEnd;
        }

        long end = Math.Min(limit, piece.End);
        Stretches.Add(new(piece.Data[(int)(from - piece.Start)..(int)(end - piece.Start)]));
        return end;
    }
}
