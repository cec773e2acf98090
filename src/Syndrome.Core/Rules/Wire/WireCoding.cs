namespace Syndrome.Rules;

/// <summary>A frame's bytes and its length in bits. The bits past the end are zero.</summary>
internal readonly record struct FrameBits(byte[] Bytes, int Length)
{
    public FrameBits(byte[] bytes)
        : this(bytes, 8 * bytes.Length)
    {
    }

    public BitString ToBitString() => BitString.FromBytes(Bytes, Length);
}

/// <summary>What the wire does to a range of a frame's bytes after the checks are in place. The bytes outside the range pass as they are.</summary>
internal abstract class WireCoding(Extent extent)
{
    public Extent Extent => extent;

    public abstract string Description { get; }

    /// <summary>The text form, without the range.</summary>
    protected abstract string Text { get; }

    /// <summary>Undoes the coding, or returns why the frame breaks it.</summary>
    public virtual FrameFault? TryDecode(FrameBits wire, out FrameBits plain)
    {
        plain = wire;
        if (Cut(wire, out int start, out int end) is { } fault)
        {
            return fault;
        }

        List<byte> bytes = [.. wire.Bytes.AsSpan(..start)];
        if (Decode(wire.Bytes.AsSpan(start..end), start, bytes) is { } problem)
        {
            return FrameFault.BadCoding(problem);
        }

        plain = new([.. bytes, .. wire.Bytes.AsSpan(end..)]);
        return null;
    }

    /// <summary>Applies the coding. <paramref name="original"/> is the frame as it was on the wire, where there is one.</summary>
    public virtual FrameFault? TryEncode(FrameBits plain, FrameBits? original, out FrameBits wire)
    {
        wire = plain;
        if (Cut(plain, out int start, out int end) is { } fault)
        {
            return fault;
        }

        List<byte> bytes = [.. plain.Bytes.AsSpan(..start)];
        Encode(plain.Bytes.AsSpan(start..end), bytes);
        wire = new([.. bytes, .. plain.Bytes.AsSpan(end..)]);
        return null;
    }

    public sealed override string ToString() => extent == Extent.All ? $"wire {Text}" : $"wire {Text} in {extent}";

    /// <summary>Appends the plain bytes, or returns what is wrong. The bytes start at <paramref name="offset"/> in the frame.</summary>
    protected abstract string? Decode(ReadOnlySpan<byte> coded, int offset, List<byte> plain);

    protected abstract void Encode(ReadOnlySpan<byte> plain, List<byte> coded);

    private FrameFault? Cut(FrameBits frame, out int start, out int end)
    {
        bool fits = extent.TryResolve(frame.Length, out start, out end);
        start /= 8;
        end /= 8;
        if (frame.Length % 8 != 0)
        {
            return FrameFault.BadCoding($"'{this}' needs whole bytes");
        }

        return fits ? null : FrameFault.BadCoding($"the frame is too short for '{this}'");
    }
}
