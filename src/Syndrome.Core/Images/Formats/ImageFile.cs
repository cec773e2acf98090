namespace Syndrome.Images;

/// <summary>All that a file holds besides its data, so that it can be written again with other data.</summary>
internal abstract class ImageFile
{
    public abstract ImageFormat Format { get; }

    public ulong? EntryPoint { get; protected set; }

    /// <summary>Refuses addresses at which the file cannot hold data.</summary>
    /// <exception cref="ArgumentException">It cannot.</exception>
    public abstract void RequireRoom(AddressRange range);

    public abstract void Write(IReadOnlyList<ImageSegment> segments, Stream output);

    protected static void RequireWithin32Bits(AddressRange range)
    {
        if (range.End > 1UL << 32)
        {
            throw new ArgumentException($"{range} does not fit the file's format, whose addresses have 32 bits.");
        }
    }
}
