namespace Syndrome;

/// <summary>What every codec asks of the buffer that it writes.</summary>
internal static class Destination
{
    /// <summary>Output written over unread input would still encode and decode cleanly, so an overlap is refused.</summary>
    public static void Require(ReadOnlySpan<byte> source, ReadOnlySpan<byte> destination, long length)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(destination.Length, length, nameof(destination));
        if (source.Overlaps(destination[..(int)length]))
        {
            throw new ArgumentException("The destination overlaps the input.", nameof(destination));
        }
    }
}
