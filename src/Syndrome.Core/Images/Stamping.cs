namespace Syndrome.Images;

/// <summary>Puts bytes into an image, and fills the gaps of the covered ranges.</summary>
internal static class Stamping
{
    private const int MostFill = 256 << 20;

    public static FirmwareImage Apply(FirmwareImage image, ImageSegment stamp, IReadOnlyList<AddressRange> ranges, byte? fill, bool overwrite)
    {
        if (!overwrite)
        {
            RequirePlaceholder(image, stamp);
        }

        FirmwareImage stamped = Put(image, stamp, []);
        AddressRange[] gaps = [.. GapsToFill(stamped, ranges)];
        if (gaps.Length == 0)
        {
            return stamped;
        }

        if (fill is null)
        {
            throw new ArgumentException($"A raw binary cannot have the gap {gaps[0]}. Give a fill byte, or the right base address.");
        }

        if (gaps.Sum(gap => (double)gap.Length) > MostFill)
        {
            throw new ArgumentException($"Filling {gaps.MaxBy(gap => gap.Length)} would pass 256 MiB, the limit for a stamped file's fill.");
        }

        // An ELF file's gaps were chosen from its padding, which has room.
        if (image.File is not ElfFile)
        {
            Array.ForEach(gaps, image.File.RequireRoom);
        }

        var filling = new byte[gaps.Max(gap => gap.Length)];
        Array.Fill(filling, fill.Value);
        return Put(image, stamp, gaps.Select(gap => new ImageSegment(gap.Start, filling.AsMemory(0, (int)gap.Length))));
    }

    public static FirmwareImage Put(FirmwareImage image, ImageSegment stamp, IEnumerable<ImageSegment> filling) =>
        new(image.File, SegmentList.Join([.. SegmentList.Without(image.Segments, stamp.Range), stamp, .. filling]));

    private static IEnumerable<AddressRange> GapsToFill(FirmwareImage image, IReadOnlyList<AddressRange> ranges)
    {
        IEnumerable<AddressRange> wanted = ranges;
        if (image.File is ElfFile elf)
        {
            wanted = elf.Padding().SelectMany(padding => ranges.Select(padding.Range.Overlap)).OfType<AddressRange>();
        }
        else if (image.File is BinaryFile)
        {
            ulong start = Math.Min(image.Extent.Start, ranges.Min(range => range.Start));
            wanted = [new(start, Math.Max(image.Extent.End, ranges.Max(range => range.End)))];
        }

        return wanted.SelectMany(image.Cut).Where(piece => piece.IsGap).Select(gap => gap.Range);
    }

    private static void RequirePlaceholder(FirmwareImage image, ImageSegment stamp)
    {
        byte[] old = [.. image.Cut(stamp.Range).SelectMany(piece => piece.Data.ToArray())];
        bool isBlank = !old.AsSpan().ContainsAnyExcept((byte)0) || !old.AsSpan().ContainsAnyExcept((byte)0xff);
        if (!isBlank && !stamp.Data.Span.SequenceEqual(old))
        {
            throw new OverwriteException($"The stamp at {stamp.Range} would overwrite the data {Text.HexText.Spaced(old)}.");
        }
    }
}
