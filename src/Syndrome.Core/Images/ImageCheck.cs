using Syndrome.Rules;

namespace Syndrome.Images;

/// <summary>The check that a bootloader makes: an algorithm, the addresses that it covers, and how it reads them.</summary>
/// <remarks>Where the settings do not suit an image, the methods throw an <see cref="ArgumentException"/> that names the address.</remarks>
public sealed class ImageCheck
{
    /// <summary>Makes a check of all the data, read a byte at a time.</summary>
    public ImageCheck(Algorithm algorithm)
    {
        ArgumentNullException.ThrowIfNull(algorithm);
        Algorithm = algorithm;
    }

    /// <summary>The function of the covered bytes.</summary>
    public Algorithm Algorithm { get; }

    /// <summary>
    /// The covered addresses, in the order in which they are read. Without any, the check runs from the first byte of data to the
    /// last, not counting the stored value as data.
    /// </summary>
    public IReadOnlyList<AddressRange> Ranges { get; init => field = [.. value]; } = [];

    /// <summary>The byte that a gap reads as. Without one, a gap in a range is an error.</summary>
    public byte? Fill { get; init; }

    /// <summary>The size of the little-endian words that are fed top byte first: 1, 2, 4 or 8. An STM32's CRC unit has 4.</summary>
    public int WordBytes
    {
        get;
        init
        {
            if (value is not (1 or 2 or 4 or 8))
            {
                throw new ArgumentOutOfRangeException(nameof(value), "A word has 1, 2, 4 or 8 bytes.");
            }

            field = value;
        }
    } = 1;

    /// <summary>Whether the value is stored high byte first. By default, it is so only in a big-endian ELF file.</summary>
    public bool? IsBigEndian { get; init; }

    /// <summary>
    /// The byte that the stored value's own bytes read as, where a header's check covers itself. Without one, a value that lies
    /// inside its range is an error.
    /// </summary>
    public byte? Placeholder { get; init; }

    internal int ValueBytes => (Algorithm.Width + 7) / 8;

    /// <summary>The value over the ranges. For a CRC, a gap takes time logarithmic in its length.</summary>
    public UInt128 Compute(FirmwareImage image)
    {
        ArgumentNullException.ThrowIfNull(image);
        return Cover(image, RangesOrAll(image.Extent)).Compute(Algorithm);
    }

    /// <summary>Compares the value over the ranges with the one that is stored at an address.</summary>
    public ImageVerdict Verify(FirmwareImage image, ulong at)
    {
        ArgumentNullException.ThrowIfNull(image);
        AddressRange place = AddressRange.At(at, ValueBytes);
        IReadOnlyList<AddressRange> ranges = RangesBeside(image, place);
        Piece stored = image.Cut(place).First();
        if (stored.IsGap || stored.Range != place)
        {
            throw new ArgumentException($"The image has no value at {place}. Its data lies within {image.Extent}.");
        }

        UInt128 computed = Cover(WithPlaceholder(image, place), ranges).Compute(Algorithm);
        UInt128 value = StoredValue.Read(stored.Data.Span, IsBigEndianIn(image));
        return new(Algorithm.Accepts(value, computed), computed, value, ranges);
    }

    /// <summary>Makes an image with the value at an address outside the ranges, and with the ranges' gaps filled.</summary>
    /// <param name="image">The image, which stays as it is.</param>
    /// <param name="at">The address of the value's first byte.</param>
    /// <param name="overwrite">Whether data may be replaced that is not all 00 or all ff.</param>
    public StampedImage Stamp(FirmwareImage image, ulong at, bool overwrite = false)
    {
        ArgumentNullException.ThrowIfNull(image);
        AddressRange place = AddressRange.At(at, ValueBytes);
        IReadOnlyList<AddressRange> ranges = RangesBeside(image, place);
        image.File.RequireRoom(place);
        UInt128 value = Cover(WithPlaceholder(image, place), ranges).Compute(Algorithm);
        var stamp = new ImageSegment(at, StoredValue.ToBytes(value, ValueBytes, IsBigEndianIn(image)));
        return new(Stamping.Apply(image, stamp, ranges, Fill, overwrite), value, stamp, ranges);
    }

    /// <summary>Makes an image whose CRC is a chosen value, by solving for the bytes at an address inside the ranges.</summary>
    /// <param name="image">The image, which stays as it is.</param>
    /// <param name="at">The address of the first byte to choose. There are as many as the CRC has.</param>
    /// <param name="target">The CRC that the ranges are to have.</param>
    /// <param name="overwrite">Whether data may be replaced that is not all 00 or all ff.</param>
    public StampedImage StampForTarget(FirmwareImage image, ulong at, UInt128 target, bool overwrite = false)
    {
        ArgumentNullException.ThrowIfNull(image);
        if (Algorithm.Model is not { } model)
        {
            throw new ArgumentException($"A target can be solved for only with a CRC, and {Algorithm} is not one.");
        }

        if (Placeholder is not null)
        {
            throw new ArgumentException("The bytes that are chosen for a target count as they are, so they can have no placeholder.");
        }

        model.Fitting(target, nameof(target));
        AddressRange place = AddressRange.At(at, ValueBytes);
        image.File.RequireRoom(place);
        FirmwareImage zeroed = Stamping.Put(image, new(at, new byte[ValueBytes]), []);
        IReadOnlyList<AddressRange> ranges = RangesOrAll(zeroed.Extent);
        var stamp = new ImageSegment(at, TargetSolver.Solve(model, Cover(zeroed, ranges), place, target));
        return new(Stamping.Apply(image, stamp, ranges, Fill, overwrite), target, stamp, ranges);
    }

    internal bool IsBigEndianIn(FirmwareImage image) => IsBigEndian ?? image.IsBigEndian;

    internal IReadOnlyList<AddressRange> RangesOrAll(AddressRange all) => Ranges.Count > 0 ? Ranges : [all];

    private CoveredBytes Cover(FirmwareImage image, IReadOnlyList<AddressRange> ranges) => new(image, ranges, Fill, WordBytes);

    private FirmwareImage WithPlaceholder(FirmwareImage image, AddressRange place)
    {
        if (Placeholder is not { } placeholder)
        {
            return image;
        }

        byte[] blank = [.. Enumerable.Repeat(placeholder, ValueBytes)];
        return Stamping.Put(image, new(place.Start, blank), []);
    }

    /// <summary>The ranges of a value that is stored at a place, which they may cover only as a placeholder.</summary>
    private IReadOnlyList<AddressRange> RangesBeside(FirmwareImage image, AddressRange place)
    {
        if (Placeholder is not null)
        {
            return RangesOrAll(WithPlaceholder(image, place).Extent);
        }

        ImageSegment[] others = [.. SegmentList.Without(image.Segments, place)];
        if (others.Length == 0)
        {
            throw new ArgumentException($"The image holds nothing but the value at {place}.");
        }

        IReadOnlyList<AddressRange> ranges = RangesOrAll(new(others[0].Start, others[^1].End));
        if (ranges.FirstOrDefault(range => range.Overlap(place) is not null) is { Length: > 0 } around)
        {
            throw new ArgumentException($"The value at {place} lies inside its own range, {around}. Give ranges that leave it out, or a placeholder for it.");
        }

        return ranges;
    }
}
