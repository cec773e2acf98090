using Syndrome.Images;

namespace Syndrome.Identification.Images;

/// <summary>Bytes at an address.</summary>
internal readonly record struct Chunk(long Start, ReadOnlyMemory<byte> Data)
{
    public long End => Start + Data.Length;
}

/// <summary>A gap, or a run of one byte: a stretch at whose edges ranges tend to start and end.</summary>
internal readonly record struct Pause(long Start, long End, double Prominence);

/// <summary>An image as the search sees it: its data, and the pauses in it. Addresses count from <see cref="Bias"/>.</summary>
internal sealed class Terrain
{
    private const int ShortestRun = 16;
    private const int ProminentPauses = 24;
    private const ulong WidestSpan = 1UL << 48;

    private readonly long[] _starts;

    public Terrain(FirmwareImage image)
    {
        ImageSegment[] segments = [.. image.Segments.Where(segment => !segment.Data.IsEmpty)];
        if (segments.Length == 0)
        {
            throw new ArgumentException("An image has no data.");
        }

        Bias = segments[0].Start & ~(ulong)uint.MaxValue;
        if (segments[^1].End - Bias > WidestSpan)
        {
            throw new ArgumentException("An image spans more than 2^48 addresses, which is more than the search takes.");
        }

        Chunks = [.. segments.Select(segment => new Chunk((long)(segment.Start - Bias), segment.Data))];
        _starts = [.. Chunks.Select(chunk => chunk.Start)];
        Pauses = [.. FindPauses()];
        ContentEnd = FindContentEnd();

        IEnumerable<Pause> inner = Pauses.Where(pause => pause.Start < ContentEnd);
        Prominent = [.. inner.OrderByDescending(pause => pause.Prominence).Take(ProminentPauses)];
    }

    public ulong Bias { get; }

    public Chunk[] Chunks { get; }

    /// <summary>All the pauses, by address.</summary>
    public Pause[] Pauses { get; }

    /// <summary>The pauses before the trailing padding that stand out most, the likeliest first.</summary>
    public Pause[] Prominent { get; }

    public long Start => Chunks[0].Start;

    public long End => Chunks[^1].End;

    /// <summary>Where the trailing padding starts.</summary>
    public long ContentEnd { get; }

    public static long RoundUp(long address, long unit) => (address + unit - 1) & -unit;

    /// <summary>The last chunk that starts at or before an address, or else the first.</summary>
    public Chunk ChunkAt(long address)
    {
        int index = Array.BinarySearch(_starts, address);
        return Chunks[index >= 0 ? index : Math.Max(0, ~index - 1)];
    }

    /// <summary>Whether there is data at every address of a range.</summary>
    public bool Holds(long start, long end)
    {
        Chunk chunk = ChunkAt(start);
        return chunk.Start <= start && end <= chunk.End;
    }

    /// <summary>The bytes at an address that the image <see cref="Holds"/>.</summary>
    public ReadOnlySpan<byte> Slice(long address, int count)
    {
        Chunk chunk = ChunkAt(address);
        return chunk.Data.Span.Slice((int)(address - chunk.Start), count);
    }

    /// <summary>The little-endian number at an address, or null where data is missing.</summary>
    public uint? Read(long address, int bytes)
    {
        if (!Holds(address, address + bytes))
        {
            return null;
        }

        uint value = 0;
        ReadOnlySpan<byte> data = Slice(address, bytes);
        for (int i = 0; i < bytes; i++)
        {
            value |= (uint)data[i] << (8 * i);
        }

        return value;
    }

    /// <summary>Whether the bytes at an address stand anywhere else too.</summary>
    public bool IsRepeated(long address, int bytes)
    {
        ReadOnlySpan<byte> value = Slice(address, bytes);
        int count = 0;
        foreach (Chunk chunk in Chunks)
        {
            count += chunk.Data.Span.Count(value);
        }

        return count > 1;
    }

    private List<Pause> FindPauses()
    {
        List<Pause> pauses = [];
        long previousEnd = Start;
        foreach (Chunk chunk in Chunks)
        {
            if (chunk.Start > previousEnd)
            {
                pauses.Add(new(previousEnd, chunk.Start, Prominence: 4096 + (16.0 * (chunk.Start - previousEnd))));
            }

            AddRuns(chunk, pauses);
            previousEnd = chunk.End;
        }

        return pauses;
    }

    private static void AddRuns(Chunk chunk, List<Pause> pauses)
    {
        ReadOnlySpan<byte> data = chunk.Data.Span;
        int start = 0;
        for (int i = 1; i <= data.Length; i++)
        {
            if (i < data.Length && data[i] == data[start])
            {
                continue;
            }

            if (i - start >= ShortestRun)
            {
                // Erased flash parts an image more often than zeros do, which also stand in tables.
                double weight = data[start] == 0xff ? 4 : 1;
                pauses.Add(new(chunk.Start + start, chunk.Start + i, weight * (i - start)));
            }

            start = i;
        }
    }

    private long FindContentEnd()
    {
        Chunk last = Chunks[^1];
        ReadOnlySpan<byte> data = last.Data.Span;
        int content = data.LastIndexOfAnyExcept(data[^1]) + 1;
        bool isPadded = data[^1] is 0 or 0xff || data.Length - content >= 4;
        return isPadded ? last.Start + content : End;
    }
}
