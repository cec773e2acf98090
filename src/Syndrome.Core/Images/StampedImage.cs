namespace Syndrome.Images;

/// <summary>An image with its check in place.</summary>
public sealed class StampedImage
{
    internal StampedImage(FirmwareImage image, UInt128 value, ImageSegment stamp, IReadOnlyList<AddressRange> ranges) =>
        (Image, Value, Stamp, Ranges) = (image, value, stamp, ranges);

    /// <summary>The new image. An ELF file keeps the gaps that it has no bytes for.</summary>
    public FirmwareImage Image { get; }

    /// <summary>The value over the ranges.</summary>
    public UInt128 Value { get; }

    /// <summary>The bytes that were written, at their address.</summary>
    public ImageSegment Stamp { get; }

    /// <summary>The addresses that were covered.</summary>
    public IReadOnlyList<AddressRange> Ranges { get; }
}
