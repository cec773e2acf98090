using System.Buffers;

namespace Syndrome.Images;

/// <summary>Tells a file's format from its first bytes.</summary>
internal static class FormatJudge
{
    public const int BytesNeeded = 4096;

    /// <summary>The digits after the mark of the shortest record.</summary>
    private const int FewestDigits = 8;

    private static readonly SearchValues<byte> HexDigits = SearchValues.Create("0123456789abcdefABCDEF"u8);

    /// <summary>
    /// Any record in the text at the start decides, not only the first line's. A file whose first line is damaged must be
    /// refused by its reader, and not be taken for raw bytes.
    /// </summary>
    public static ImageFormat Judge(ReadOnlySpan<byte> content)
    {
        if (content.StartsWith("\u007fELF"u8))
        {
            return ImageFormat.Elf;
        }

        ReadOnlySpan<byte> text = RecordReader.AsAscii(content[..Math.Min(content.Length, BytesNeeded)]);
        int firstBinary = text.IndexOfAnyInRange((byte)0, (byte)'\b');
        if (firstBinary >= 0)
        {
            text = text[..firstBinary];
        }

        foreach (Range place in text.SplitAny("\r\n"u8))
        {
            ReadOnlySpan<byte> line = text[place].Trim(" \t"u8);
            if (line.Length <= FewestDigits || line.Slice(1, FewestDigits).ContainsAnyExcept(HexDigits))
            {
                continue;
            }

            if (line[0] == ':')
            {
                return ImageFormat.IntelHex;
            }

            if (line[0] is (byte)'S' or (byte)'s' && char.IsAsciiDigit((char)line[1]))
            {
                return ImageFormat.SRecord;
            }
        }

        return ImageFormat.Binary;
    }

    /// <summary>The name of a common format that has addresses but no reader here, if the content looks like one.</summary>
    public static string? NameUnread(ReadOnlySpan<byte> content)
    {
        if (content.StartsWith("UF2\nWQ]"u8))
        {
            return "UF2";
        }

        if (content.StartsWith("DfuSe\u0001"u8))
        {
            return "DfuSe";
        }

        bool startsWithAddress = content.Length > FewestDigits && content[0] == '@' && !content[1..5].ContainsAnyExcept(HexDigits);
        return startsWithAddress ? "TI-TXT or a Verilog memory file" : null;
    }
}
