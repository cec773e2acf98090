namespace Syndrome.Cli.Output;

/// <summary>Rows of text in aligned columns. A heading that starts with a space marks a column of numbers, which is set to the right.</summary>
internal sealed class Table(params string[] headings)
{
    private readonly List<string[]> _rows = headings.Length > 0 ? [[.. headings.Select(heading => heading.Trim())]] : [];

    public Table Add(params string[] cells)
    {
        _rows.Add(cells);
        return this;
    }

    public void Print(TextWriter? writer = null)
    {
        // A row's last cell may be long without widening its column.
        int[] widths = [.. Enumerable.Range(0, _rows.Count == 0 ? 0 : _rows.Max(row => row.Length))
            .Select(column => _rows.Max(row => column < row.Length && (column < row.Length - 1 || IsNumeric(column)) ? row[column].Length : 0))];
        foreach (string[] row in _rows)
        {
            (writer ?? Terminal.Out).WriteLine(string.Join("  ", row.Select((cell, column) => IsNumeric(column) ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column]))).TrimEnd());
        }
    }

    private bool IsNumeric(int column) => column < headings.Length && headings[column].StartsWith(' ');
}
