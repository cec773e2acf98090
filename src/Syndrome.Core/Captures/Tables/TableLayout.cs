using System.Buffers;
using static Syndrome.Text.Quoting;

namespace Syndrome.Captures;

/// <summary>A table, of which some columns hold the data.</summary>
internal sealed class TableLayout(ReadingNotes notes) : Layout
{
    private static readonly SearchValues<char> Rulings = SearchValues.Create(" \t,;|-:+=\"");

    private string[] _cells = [];
    private bool _isInNote;

    public required char Delimiter { get; init; }

    public required string[]? Headings { get; init; }

    /// <summary>The line after the headings.</summary>
    public required long FirstLine { get; init; }

    public required List<TableColumn> Data { get; init; }

    public required bool IsDecimal { get; init; }

    public required TableColumn? LengthColumn { get; init; }

    public required TableColumn? GroupColumn { get; init; }

    public required TableColumn? TimeColumn { get; init; }

    public override string Description
    {
        get
        {
            string columns = Data.Count == 1 ? $"column {Data[0].Name}" : $"columns {Data[0].Name} to {Data[^1].Name}";
            return $"a table with {(IsDecimal ? "decimal bytes" : "hex")} in {columns}";
        }
    }

    public override double? Time => TimeColumn is null ? null : Stamps.Seconds(Cell(TimeColumn)) * TimeColumn.Unit;

    /// <summary>Whether a line is blank, a comment or a ruled line.</summary>
    public static bool IsEmpty(ReadOnlySpan<char> line) =>
        !line.ContainsAnyExcept(Rulings) || line.TrimStart() is ['#', not (',' or ';' or '\t'), ..] or ['/', '/', ..] or ['`', '`', '`', ..];

    public override CapturedFrame? Read(ReadOnlySpan<char> line, long number)
    {
        if (IsEmpty(line) && !_isInNote)
        {
            return null;
        }

        _cells = Cells.Split(line, Delimiter);
        if (_isInNote)
        {
            ContinueNote(line);
            return null;
        }

        if (number < FirstLine || _cells.AsSpan().SequenceEqual(Headings) || IsProse(line) || Cells.AreProse(_cells))
        {
            notes.Skip();
            return null;
        }

        bool hasOpenQuote = line.Count('"') % 2 == 1;
        _isInNote = hasOpenQuote && _cells.Length > Data[^1].Index + 1 && line[..line.LastIndexOf('"')].EndsWith(Delimiter);
        if (_cells.Length <= Data[0].Index || (hasOpenQuote && !_isInNote))
        {
            throw new FormatException("The row is cut short.");
        }

        byte[] bytes = ReadData();
        RequireRoom(bytes.Length);
        if (bytes.Length == 0)
        {
            notes.Skip();
            return null;
        }

        string? group = GroupColumn is null ? null : Cell(GroupColumn).Replace(' ', '_');
        return CapturedFrame.Of(bytes, number, group is "" ? null : group);
    }

    // A quoted cell after the data may run over several lines.
    private void ContinueNote(ReadOnlySpan<char> line)
    {
        if (_cells.Length > Data[0].Index && Cells.TryHex(Cell(Data[0])) is { Length: > 0 })
        {
            throw new FormatException("It looks like a row, but a quote on an earlier line is still open.");
        }

        _isInNote = line.Count('"') % 2 == 0;
    }

    private string Cell(TableColumn column) => column.Index < _cells.Length ? _cells[column.Index] : "";

    private bool IsProse(ReadOnlySpan<char> line) =>
        _cells.Count(cell => cell.Length > 0) == 1 && _cells[0] is [not (>= '0' and <= '9'), ..] && !new LineTokens(line.ToString()).LooksLikeData();

    private byte[] ReadData()
    {
        long? length = LengthColumn is null ? null : Digits.Number(Cell(LengthColumn));
        List<byte> bytes = [];
        bool hasHole = false;
        foreach (TableColumn column in Data)
        {
            // Cells past the stated length are padding.
            if (Data.Count > 1 && bytes.Count == length)
            {
                break;
            }

            string cell = Cell(column);
            if (hasHole && cell.Length > 0 && !column.IsWide)
            {
                throw new FormatException($"A cell before column {column.Name} is empty.");
            }

            hasHole |= cell.Length == 0 && !column.IsWide;
            bytes.AddRange(Cells.Read(cell, IsDecimal));
        }

        if (length is not null && length != bytes.Count)
        {
            throw new FormatException(Invariant($"Its length is given as {length}, but it has {Count(bytes.Count, "byte")}."));
        }

        return [.. bytes];
    }
}
