namespace Syndrome.Cli.Output;

/// <summary>
/// Rows of text in aligned columns. A heading that starts with a space marks a column of numbers, which is set to the right.
/// A last column of words wraps. Columns that still do not fit the terminal follow in a second table, with the first column repeated.
/// </summary>
internal sealed class Table(params string[] headings)
{
    private const int Gap = 2;

    /// <summary>A column of words needs this much room to be readable.</summary>
    private const int NarrowestProse = 20;

    private readonly List<string[]> _rows = headings.Length > 0 ? [[.. headings.Select(heading => heading.Trim())]] : [];

    /// <summary>Whether all the columns fit side by side.</summary>
    public bool Fits => Bands().Count <= 1;

    private int Columns => _rows.Count == 0 ? 0 : _rows.Max(row => row.Length);

    public Table Add(params string[] cells)
    {
        _rows.Add(cells);
        return this;
    }

    public void Print(TextWriter? writer = null)
    {
        writer ??= Terminal.Out;
        foreach (var (index, band) in Bands().Index())
        {
            if (index > 0)
            {
                writer.WriteLine();
            }

            int[] widths = [.. band.Select(WidthOf)];
            foreach (string[] row in _rows)
            {
                PrintRow(writer, row, band, widths);
            }
        }
    }

    private void PrintRow(TextWriter writer, string[] row, List<int> band, int[] widths)
    {
        string line = "";
        int indent = 0;
        foreach (var (index, column) in band.Index().TakeWhile(entry => entry.Item < row.Length))
        {
            indent = line.Length;
            line += IsNumeric(column) ? row[column].PadLeft(widths[index]) : row[column].PadRight(widths[index]);
            line += new string(' ', Gap);
        }

        writer.WriteParagraph(line.TrimEnd(), indent);
    }

    private List<List<int>> Bands()
    {
        List<List<int>> bands = Columns == 0 ? [] : [[0]];
        int used = Columns == 0 ? 0 : WidthOf(0);
        for (int column = 1; column < Columns; column++)
        {
            int needed = Gap + (IsProse(column) ? Math.Min(NarrowestProse, LongestIn(column)) : WidthOf(column));
            if (used + needed > Terminal.Width && bands[^1].Count > 1 && headings.Length > 0)
            {
                bands.Add([0]);
                used = WidthOf(0);
            }

            bands[^1].Add(column);
            used += needed;
        }

        return bands;
    }

    // A row's last cell may be long without widening its column.
    private int WidthOf(int column) => _rows.Max(row => column < row.Length - (IsNumeric(column) ? 0 : 1) ? row[column].Length : 0);

    private int LongestIn(int column) => _rows.Max(row => column < row.Length ? row[column].Length : 0);

    private bool IsProse(int column) => column == Columns - 1 && !IsNumeric(column);

    private bool IsNumeric(int column) => column < headings.Length && headings[column].StartsWith(' ');
}
