using System.Buffers;
using System.Text;

namespace Syndrome.Images;

/// <summary>Walks the lines of Intel HEX or S-records, passing over blank lines and comments.</summary>
internal ref struct RecordReader(ReadOnlySpan<byte> content)
{
    /// <summary>Intel HEX has up to 255 bytes of data, and five around them.</summary>
    private const int LongestRecord = 260;

    private const byte DosEndOfFile = 0x1a;

    private readonly byte[] _record = new byte[LongestRecord];
    private ReadOnlySpan<byte> _rest = AsAscii(content);

    public ReadOnlySpan<byte> Line { get; private set; }

    public int LineNumber { get; private set; }

    /// <summary>The text without its byte-order mark, and in single bytes if it was UTF-16.</summary>
    public static ReadOnlySpan<byte> AsAscii(ReadOnlySpan<byte> content)
    {
        foreach (Encoding wide in (ReadOnlySpan<Encoding>)[Encoding.Unicode, Encoding.BigEndianUnicode])
        {
            if (content.StartsWith(wide.Preamble))
            {
                return Encoding.ASCII.GetBytes(wide.GetString(content[2..]));
            }
        }

        return content.StartsWith(Encoding.UTF8.Preamble) ? content[3..] : content;
    }

    public static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> line)
    {
        while (!line.IsEmpty && line[^1] is (byte)' ' or (byte)'\t' or 0 or DosEndOfFile)
        {
            line = line[..^1];
        }

        while (!line.IsEmpty && line[0] is (byte)' ' or (byte)'\t')
        {
            line = line[1..];
        }

        return line;
    }

    public static byte Sum(ReadOnlySpan<byte> bytes)
    {
        int sum = 0;
        foreach (byte value in bytes)
        {
            sum += value;
        }

        return (byte)sum;
    }

    public static uint BigEndian(ReadOnlySpan<byte> bytes)
    {
        uint number = 0;
        foreach (byte value in bytes)
        {
            number = (number << 8) | value;
        }

        return number;
    }

    public bool Next()
    {
        while (!_rest.IsEmpty)
        {
            Line = Trim(TakeLine());
            LineNumber++;
            if (!Line.IsEmpty && Line[0] is not ((byte)';' or (byte)'#') && !Line.StartsWith("//"u8))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The bytes that the line spells after its mark. They last until the next call.</summary>
    public readonly ReadOnlySpan<byte> Decode(int markLength)
    {
        OperationStatus status = Convert.FromHexString(Line[markLength..], _record, out _, out int count);
        return status switch
        {
            OperationStatus.Done => _record.AsSpan(0, count),
            OperationStatus.DestinationTooSmall => throw Fault("The line is longer than any record."),
            OperationStatus.NeedMoreData => throw Fault("The record has an odd number of digits. Is it cut short?"),
            _ => throw Fault("The record holds something other than pairs of hex digits."),
        };
    }

    /// <summary>Checks a record's length, and that its last byte brings the sum of all to <paramref name="total"/>.</summary>
    public readonly void RequireIntact(ReadOnlySpan<byte> record, int uncountedBytes, byte total)
    {
        if (record.IsEmpty || record.Length != record[0] + uncountedBytes)
        {
            throw Fault("The record's length is not what its byte count says. Is it cut short?");
        }

        if (Sum(record) != total)
        {
            throw Fault($"The record's checksum is {record[^1]:x2}, but its bytes give {(byte)(total - Sum(record[..^1])):x2}.");
        }
    }

    public readonly InvalidDataException Fault(string cause) => new(Invariant($"Line {LineNumber}: {cause}"));

    private ReadOnlySpan<byte> TakeLine()
    {
        ReadOnlySpan<byte> text = _rest;
        int end = text.IndexOfAny((byte)'\r', (byte)'\n');
        if (end < 0)
        {
            _rest = [];
            return text;
        }

        _rest = text[(end + (text[end..].StartsWith("\r\n"u8) ? 2 : 1))..];
        return text[..end];
    }
}
