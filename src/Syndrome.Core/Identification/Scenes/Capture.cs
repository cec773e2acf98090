using Syndrome.Channels;

namespace Syndrome.Identification;

/// <summary>The distinct frames that were captured, and a small sample on which hypotheses are tried first.</summary>
internal sealed class Capture
{
    private const int SampleSize = 16;

    public Capture(IEnumerable<(byte[] Bytes, int Length)> frames, bool isBits)
    {
        var distinct = new Dictionary<(byte[] Bytes, int Length), Frame>(EqualityComparer<(byte[] Bytes, int Length)>.Create(
            (left, right) => left.Length == right.Length && left.Bytes.AsSpan().SequenceEqual(right.Bytes),
            Hash));
        long total = 0;
        foreach (var frame in frames)
        {
            RequireRoom(Count + 1, frame.Bytes.Length, total += frame.Bytes.Length);
            (distinct.GetValueOrDefault(frame) ?? (distinct[frame] = new(frame.Bytes, frame.Length, isBits))).Indexes.Add(Count++);
        }

        (IsBits, Frames) = (isBits, Count > 0 ? [.. distinct.Values] : throw new ArgumentException("There are no frames."));

        // Noise seldom repeats itself, so the frames that do are the surest. The others are taken from all over the capture.
        Sample = [.. Frames.OrderByDescending(frame => frame.Indexes.Count).ThenBy(frame => SeededRandom.Mix((ulong)frame.Indexes[0])).Take(SampleSize)];
        HasWholeBytes = 2 * Frames.Count(frame => frame.Length % 8 == 0) > Frames.Length;
    }

    public bool IsBits { get; }

    /// <summary>Whether most frames are whole bytes.</summary>
    public bool HasWholeBytes { get; }

    /// <summary>The number of frames, with repeats.</summary>
    public int Count { get; }

    public Frame[] Frames { get; }

    public Frame[] Sample { get; }

    public static void RequireRoom(int count, int frameBytes, long totalBytes)
    {
        string? problem =
            count > FrameIdentifier.MaxFrames ? Invariant($"There are more than {FrameIdentifier.MaxFrames:N0} frames, which is the limit. A few dozen are enough.")
            : frameBytes > FrameIdentifier.MaxFrameBytes ? Invariant($"Frame {count - 1:N0} is longer than the limit of {FrameIdentifier.MaxFrameBytes >> 20} MiB.")
            : totalBytes > FrameIdentifier.MaxTotalBytes ? Invariant($"The frames hold more than {FrameIdentifier.MaxTotalBytes >> 20} MiB, which is the limit. A few dozen are enough.")
            : null;
        if (problem is not null)
        {
            throw new ArgumentException(problem);
        }
    }

    /// <summary>Whether so many of the sample fit that most of the capture may. It stops as soon as too many have failed.</summary>
    public bool SampleAllows(Func<Frame, bool> fits)
    {
        // Of a true sample, a quarter is enough. A frame that repeats may make up most of the capture alone.
        int allowed = Sample.Length == Frames.Length ? (Sample.Length - 1) / 2 : 3 * Sample.Length / 4, copies = 0, failed = 0;
        foreach (Frame frame in Sample)
        {
            if (fits(frame))
            {
                copies += frame.Indexes.Count;
            }
            else if (++failed > allowed)
            {
                return copies > failed && 4 * copies > Count;
            }
        }

        return true;
    }

    /// <summary>Whether these are most of the frames, with repeats or without.</summary>
    public bool IsMajority(IReadOnlyCollection<Frame> frames) => 2 * frames.Count > Frames.Length || 2 * frames.Sum(frame => frame.Indexes.Count) > Count;

    /// <summary>Whether the lengths of the frames that fit a model fix its init and xorout.</summary>
    public bool Determines(CrcModel model, Layout layout, IEnumerable<Frame> fitting) =>
        InitSpace.IsSettled(model.Modulus, fitting.Select(layout.MessageBits), IsBits && layout.IsPacked ? 1 : 8);

    private static int Hash((byte[] Bytes, int Length) frame)
    {
        var hash = new HashCode();
        hash.AddBytes(frame.Bytes);
        return hash.ToHashCode();
    }
}
