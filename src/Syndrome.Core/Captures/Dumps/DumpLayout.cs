using static Syndrome.Text.Quoting;

namespace Syndrome.Captures;

/// <summary>Rows with offsets, which join into a frame until the offset starts again.</summary>
internal sealed class DumpLayout(ReadingNotes notes) : Layout
{
    private readonly List<byte> _bytes = [];
    private List<byte> _lastRow = [];
    private long _line, _start;
    private string? _group;
    private bool _repeats, _hasClosingOffsets;

    /// <summary>How many words come before the offset.</summary>
    public required int OffsetWord { get; init; }

    public required int OffsetWidth { get; init; }

    /// <summary>Whether a colon or a wide space follows the offsets.</summary>
    public required bool IsSetOff { get; init; }

    public required int Radix { get; init; }

    public required long FirstOffset { get; init; }

    public required int RowSize { get; init; }

    public required int WordSize { get; init; }

    public required bool IsLittleEndian { get; init; }

    public override string Description => IsLittleEndian
        ? "a hex dump of little-endian words, whose rows join by their offsets"
        : "a hex dump, whose rows join by their offsets";

    public override CapturedFrame? Read(ReadOnlySpan<char> line, long number)
    {
        if (line.Trim() is "*")
        {
            _repeats = _bytes.Count > 0;
            return null;
        }

        DumpRow? row = DumpRow.At(line, OffsetWord);
        if (row is null || !IsRow(row) || Digits.Number(row.Offset, Radix) is not { } offset)
        {
            Skip(line, mayBeRow: row?.Offset.Length == OffsetWidth && row.IsSetOff);
            return null;
        }

        List<byte> bytes = BytesOf(row);
        if (_repeats)
        {
            Repeat(offset);
        }

        return bytes.Count == 0 ? Close(offset) : Add(row, offset, bytes, number);
    }

    public override CapturedFrame? Finish()
    {
        if (_bytes.Count > 0 && (_repeats || _hasClosingOffsets))
        {
            throw Fault(_line, "The dump that starts here is cut short: its closing offset is missing.");
        }

        return Take();
    }

    private bool IsRow(DumpRow row)
    {
        if (row.Offset.Length < OffsetWidth)
        {
            return false;
        }

        // A decoder's lines, such as "0000 00.. = Flags", may stand between the dumps.
        bool isProse = IsSetOff && !row.IsSetOff && row.Rest.Contains(" = ", StringComparison.Ordinal);
        return row.Rest.AsSpan().IsWhiteSpace() || (row.WordWidth > 0 && !isProse);
    }

    private List<byte> BytesOf(DumpRow row)
    {
        var (bytes, _, unread) = row.Read(IsLittleEndian);
        if (unread.Length > 0)
        {
            (bytes, _, unread) = row.Read(IsLittleEndian, slips: 1);
        }

        if (unread.Length > 0)
        {
            throw new FormatException($"{Quote(unread)} is neither hex nor the row's bytes as text.");
        }

        return bytes;
    }

    private void Skip(ReadOnlySpan<char> line, bool mayBeRow)
    {
        var tokens = new LineTokens(line.ToString());
        bool HasWords(Run run) => run.Joint == ' ' && run.CountOf(index => tokens[index].Width == 2 * WordSize) >= 2;
        bool isRuler = line.Contains("00 01 02 03 04 05 06 07", StringComparison.Ordinal)
            && (_bytes.Count == 0 || (!mayBeRow && line.Contains("0E 0F", StringComparison.OrdinalIgnoreCase)));
        if (!isRuler && (mayBeRow || (tokens.LooksLikeData() && ((tokens.Count <= 2 && tokens[0].Kind != TokenKind.Label) || tokens.Runs().Any(HasWords)))))
        {
            throw new FormatException("It looks like data, but is not a row of the dump.");
        }

        if (tokens.Count > 0)
        {
            notes.Skip();
        }
    }

    private void Repeat(long offset)
    {
        RequireRoom(offset - _start);
        while (_start + _bytes.Count + _lastRow.Count <= offset)
        {
            _bytes.AddRange(_lastRow);
        }

        _repeats = false;
    }

    private CapturedFrame? Close(long offset)
    {
        long padding = _bytes.Count == 0 ? FirstOffset - offset : _start + _bytes.Count - offset;
        if (padding < 0 || padding >= WordSize || padding > _bytes.Count)
        {
            throw OutOfStep();
        }

        _bytes.RemoveRange(_bytes.Count - (int)padding, (int)padding);
        _hasClosingOffsets = true;
        return Take();
    }

    private CapturedFrame? Add(DumpRow row, long offset, List<byte> bytes, long number)
    {
        bool continues = _bytes.Count > 0 && offset == _start + _bytes.Count;
        if (!continues && offset != FirstOffset)
        {
            throw OutOfStep();
        }

        if (!continues && _bytes.Count > 0 && _hasClosingOffsets)
        {
            throw new FormatException("The dump before this line is cut short: its closing offset is missing.");
        }

        // In a dump of a stream the offsets run on, and a short row ends each piece.
        CapturedFrame? ended = continues && _lastRow.Count >= RowSize ? null : Take();
        if (_bytes.Count == 0)
        {
            _line = number;
            _start = offset;
            _group = row.Before.Trim() is "<" or ">" ? row.Before.Trim() : LineFacts.Direction(new(row.Before));
        }

        _bytes.AddRange(bytes);
        _lastRow = bytes;
        RequireRoom(_bytes.Count);
        return ended;
    }

    private static FormatException OutOfStep() => new(
        "The offset does not match the bytes before it, so a row is missing or cut short. "
        + "If this is not a dump, give --layout log or --layout plain.");

    private CapturedFrame? Take()
    {
        CapturedFrame? frame = _bytes.Count == 0 ? null : CapturedFrame.Of([.. _bytes], _line, _group);
        _bytes.Clear();
        return frame;
    }
}
