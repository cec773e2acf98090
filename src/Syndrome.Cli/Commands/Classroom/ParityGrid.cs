namespace Syndrome.Cli.Commands;

/// <summary>Draws rows of bits with their parity bits ruled off, and marks the rows and columns that fail.</summary>
internal static class ParityGrid
{
    public static void Draw(TextWriter text, IReadOnlyList<BitString> rows, IReadOnlyList<int> failingRows, IReadOnlyList<int> failingColumns)
    {
        int width = rows[0].Length - 1;
        string gap = (2 * width) + "| 0  <- fails".Length <= Terminal.Width ? " " : "";
        foreach (var (index, row) in rows.Index())
        {
            if (index > 0 && index == rows.Count - 1)
            {
                text.WriteLine(Line(new string('-', width + 1), '+').Replace(' ', '-'));
            }

            string line = Line($"{row}", '|');
            text.WriteLine(failingRows.Contains(index) ? $"{line}  <- fails" : line);
        }

        if (failingColumns.Count > 0)
        {
            char[] marks = [.. new string(' ', width + 1)];
            foreach (int column in failingColumns)
            {
                marks[column] = '^';
            }

            text.WriteLine(Line(new(marks), ' '));
        }

        string Line(string cells, char rule) => $"{string.Join(gap, cells[..width].AsEnumerable())} {rule} {cells[width..]}".TrimEnd();
    }
}
