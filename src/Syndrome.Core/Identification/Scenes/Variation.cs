using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>Which bits differ between frames, counted from the start and from the end.</summary>
internal sealed class Variation
{
    private readonly int _shortest;
    private readonly byte[] _fromStart;
    private readonly byte[] _fromEnd;
    private readonly Dictionary<int, int> _starts = [];
    private readonly Dictionary<int, int> _ends = [];

    /// <summary>Compares frames over <paramref name="shortest"/> bits, which each of them must have.</summary>
    public Variation(Frame[] compared, int shortest)
    {
        _shortest = shortest;
        _fromStart = Changes(compared, _ => 0);
        _fromEnd = Changes(compared, frame => frame.Length - shortest);
    }

    /// <summary>A negative position counts from the end. A bit that only some frames have varies.</summary>
    public bool Varies(int position)
    {
        if (position >= _shortest || position < -_shortest)
        {
            return true;
        }

        return position >= 0 ? Bits.Get(_fromStart, position) : Bits.Get(_fromEnd, _shortest + position);
    }

    public int CountIn(int position, int bits) => Enumerable.Range(position, bits).Count(Varies);

    /// <summary>A range without the constant bits at its ends. Ranges that give the same are alike to these frames.</summary>
    public Extent Tighten(Extent extent)
    {
        if (!_starts.TryGetValue(extent.Start, out int start))
        {
            start = extent.Start;
            while (!Varies(start) && start != -1)
            {
                start++;
            }

            _starts.Add(extent.Start, start);
        }

        if (!_ends.TryGetValue(extent.End, out int end))
        {
            end = extent.End;
            while (!Varies(end - 1) && end != 1)
            {
                end--;
            }

            _ends.Add(extent.End, end);
        }

        return new(start, end);
    }

    private byte[] Changes(Frame[] frames, Func<Frame, int> offset)
    {
        var first = new byte[(_shortest + 7) / 8];
        var next = new byte[first.Length];
        var changes = new byte[first.Length];
        Bits.Copy(frames[0].Bytes, offset(frames[0]), first, 0, _shortest);
        foreach (Frame frame in frames)
        {
            Bits.Copy(frame.Bytes, offset(frame), next, 0, _shortest);
            for (int i = 0; i < changes.Length; i++)
            {
                changes[i] |= (byte)(first[i] ^ next[i]);
            }
        }

        return changes;
    }
}
