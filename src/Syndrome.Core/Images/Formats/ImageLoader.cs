namespace Syndrome.Images;

/// <summary>Hands a stream to the reader of its format. Records are read as they come, and the other formats whole.</summary>
internal static class ImageLoader
{
    public static FirmwareImage Load(Stream input, ulong? baseAddress)
    {
        long expected = input.CanSeek ? Math.Max(0, input.Length - input.Position) : 0;
        RequireSmall(expected);
        Span<byte> start = new byte[FormatJudge.BytesNeeded];
        start = start[..input.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        ImageFormat format = FormatJudge.Judge(start);
        if (format == ImageFormat.Binary)
        {
            return BinaryFile.Read(ReadAll(start, input, expected), baseAddress ?? 0);
        }

        if (baseAddress is not null)
        {
            throw new ArgumentException("The file has addresses of its own. A base address is only for a raw binary.", nameof(baseAddress));
        }

        if (format == ImageFormat.Elf)
        {
            return ElfFile.Read(ReadAll(start, input, expected));
        }

        RecordReader reader = RecordReader.WideEncodingOf(start) is null ? new(start, input) : new(ReadAll(start, input, expected).Span, Stream.Null);
        var data = new RecordData(expected);
        RecordStyle style = RecordStyle.Of(start);
        return format == ImageFormat.IntelHex ? IntelHexFile.Read(reader, style, data) : SRecordFile.Read(reader, style, data);
    }

    public static void RequireSmall(long length)
    {
        if (length > FirmwareImage.MaxFileBytes)
        {
            throw new InvalidDataException("The file is larger than 1 GiB, the limit for an image.");
        }
    }

    private static ReadOnlyMemory<byte> ReadAll(ReadOnlySpan<byte> start, Stream rest, long expected)
    {
        // One spare byte shows the end without a second buffer.
        byte[] buffer = GC.AllocateUninitializedArray<byte>((int)Math.Max(expected, start.Length) + 1);
        start.CopyTo(buffer);
        int count = start.Length;
        while (rest.Read(buffer.AsSpan(count)) is > 0 and var read)
        {
            count += read;
            RequireSmall(count);
            if (count == buffer.Length)
            {
                Array.Resize(ref buffer, (int)Math.Min(2L * count, FirmwareImage.MaxFileBytes + 1L));
            }
        }

        return buffer.AsMemory(0, count);
    }
}
