namespace Syndrome.Images;

/// <summary>Bytes at consecutive addresses.</summary>
public sealed class ImageSegment
{
    internal ImageSegment(ulong start, ReadOnlyMemory<byte> data)
    {
        if ((ulong)data.Length > ulong.MaxValue - start)
        {
            throw new InvalidDataException($"The data at {AddressRange.Hex(start)} runs past the last address of 64 bits.");
        }

        Start = start;
        Data = data;
    }

    /// <summary>The address of the first byte.</summary>
    public ulong Start { get; }

    /// <summary>The address after the last byte.</summary>
    public ulong End => Start + (ulong)Data.Length;

    /// <summary>The bytes.</summary>
    public ReadOnlyMemory<byte> Data { get; }

    internal AddressRange Range => new(Start, End);

    /// <summary>The bytes of a range that lies within the segment.</summary>
    internal ReadOnlyMemory<byte> Slice(AddressRange part) => Data.Slice((int)(part.Start - Start), (int)part.Length);
}
