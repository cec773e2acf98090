using static Syndrome.Text.Quoting;

namespace Syndrome.Captures;

/// <summary>Decides whether lines are a table, and which of its columns hold the data.</summary>
internal static class TableJudge
{
    private const int MostColumns = 300;

    public static Func<ReadingNotes, Layout>? Judge(List<SampleLine> sample, CaptureOptions options)
    {
        List<SampleLine> lines = sample.FindAll(line => !TableLayout.IsEmpty(line.Text));
        if (options.Column is null && lines.TrueForAll(IsHexWithComment))
        {
            return null;
        }

        foreach (char delimiter in "\t;|,")
        {
            List<SampleLine> rows = lines.FindAll(line => Cells.Split(line.Text, delimiter).Length > 1);
            if (2 * rows.Count > lines.Count && Judge(rows, delimiter, options) is { } table)
            {
                return table;
            }
        }

        return null;
    }

    private static Func<ReadingNotes, Layout>? Judge(List<SampleLine> lines, char delimiter, CaptureOptions options)
    {
        List<string[]> rows = lines.ConvertAll(line => Cells.Split(line.Text, delimiter));
        int first = rows.FindIndex(row => row.Any(IsValue));
        if (first < 0)
        {
            return null;
        }

        int usualWidth = rows.Skip(first).CountBy(row => row.Length).MaxBy(width => width.Value).Key;
        int headingRow = FindHeadings(rows, first, usualWidth);
        string[]? headings = headingRow < 0 ? null : rows[headingRow];

        // Joined files repeat their headings.
        rows = rows[(headingRow + 1)..].FindAll(row => !row.AsSpan().SequenceEqual(headings) && !Cells.AreProse(row));
        if (rows.Count == 0)
        {
            return null;
        }

        int width = rows.Max(row => row.Length);
        bool isRegular = 4 * rows.Count(row => row.Length == usualWidth) >= 3 * rows.Count;
        if (width > MostColumns || (headings is null && (!isRegular || lines.Exists(line => IsCode(line.Text)))))
        {
            return null;
        }

        List<TableColumn> columns = [];
        for (int index = 0; index < width; index++)
        {
            columns.Add(new(index, headings?.ElementAtOrDefault(index), rows));
        }

        List<TableColumn> data = options.Column is null
            ? DataColumns.Find(columns, hasHeadings: headings is not null)
            : Named(columns, options.Column, "--column");
        if (data.Count == 0)
        {
            return null;
        }

        List<TableColumn> others = [.. columns.Except(data)];
        bool isDecimal = options.Radix is { } radix ? radix == CaptureRadix.Decimal : IsDecimal(data);
        TableColumn? length = others.Find(column => column.Is(Vocabulary.Lengths) && IsLength(column, data, rows, isDecimal));
        TableColumn? group = FindGroup(columns, others, options.Group);
        return notes => new TableLayout(notes)
        {
            Delimiter = delimiter,
            Headings = headings,
            FirstLine = headings is null ? 0 : lines[headingRow].Number + 1,
            Data = data,
            IsDecimal = isDecimal,
            LengthColumn = length,
            GroupColumn = group,
            TimeColumn = others.Find(column => column.IsTime),
        };
    }

    // The last row of names before the first full row of values, or -1. A preamble may have shorter rows of values.
    private static int FindHeadings(List<string[]> rows, int firstValues, int width)
    {
        const int MostPreambleRows = 4;
        int firstFull = rows.FindIndex(row => row.Length >= width && row.Any(IsValue));
        int last = Math.Min(firstFull < 0 ? rows.Count - 2 : firstFull - 1, firstValues + MostPreambleRows);
        return last < 0 ? -1 : rows.FindLastIndex(last, row => IsHeading(row, width));
    }

    private static bool IsHexWithComment(SampleLine line)
    {
        var tokens = new LineTokens(line.Text);
        return line.Text.AsSpan(tokens.End).StartsWith(';') && PlainLayout.Fits(tokens);
    }

    private static bool IsCode(string line) => line.AsSpan().ContainsAny('{', '}') || line.AsSpan().Trim() is ['[', .., ']'];

    private static bool IsValue(string cell) => cell is [>= '0' and <= '9', ..] || (cell.Length > 4 && Cells.TryHex(cell) is { Length: > 2 });

    private static bool IsHeading(string[] row, int width) =>
        row.Length >= width - 1 && !row.Any(IsValue) && row.Count(cell => cell.Length > 0) > 1
        && (row.Any(cell => Cells.TryHex(cell) is null) || NumbersBytes(row));

    // B0, B1, B2 and D1, D2, D3 are hex too.
    private static bool NumbersBytes(string[] row) =>
        row is [['B' or 'D', '0' or '1'], _, _, ..]
        && row.Index().All(cell => cell.Item == Invariant($"{row[0][0]}{row[0][1] - '0' + cell.Index}"));

    private static bool IsDecimal(List<TableColumn> data)
    {
        List<string> numbers = [.. data.SelectMany(column => column.Values).SelectMany(Cells.Numbers)];
        if (!data.TrueForAll(column => column.IsDecimal || column.Values.Count == 0))
        {
            return false;
        }

        if (numbers.Exists(number => number.Length >= 3 && Digits.AreDecimal(number.AsSpan().TrimStart('-'))))
        {
            return true;
        }

        if (numbers.TrueForAll(number => Digits.AreDecimal(number) && number is not ['0', _]) && numbers.Exists(number => number.Length == 1))
        {
            throw new FormatException(LogRadix.Doubt);
        }

        return false;
    }

    private static bool IsLength(TableColumn length, List<TableColumn> data, List<string[]> rows, bool isDecimal)
    {
        if (data.Count > 1)
        {
            return !data.Exists(column => column.IsWide) && length.Values.TrueForAll(cell => Digits.Number(cell) <= 64);
        }

        int? Size(string cell) => isDecimal ? Cells.Numbers(cell).Length : Cells.TryHex(cell)?.Length;
        bool Agrees(string[] row) =>
            row.Length > Math.Max(length.Index, data[0].Index) && Digits.Number(row[length.Index]) == Size(row[data[0].Index]);
        return 2 * rows.Count(Agrees) >= rows.Count;
    }

    private static TableColumn? FindGroup(List<TableColumn> columns, List<TableColumn> others, string? chosen)
    {
        if (chosen is not null)
        {
            return chosen == CaptureOptions.NoGroup ? null : Named(columns, chosen, "--group")[0];
        }

        bool IsId(TableColumn column) => column.Is(Vocabulary.Ids) && !(column.CountsUp && column.Values.Distinct().Count() == column.Values.Count);
        return others.Find(IsId)
            ?? others.Find(column => column.Values.Count > 0 && column.Values.TrueForAll(cell => Vocabulary.Directions.Has(cell)))
            ?? others.Find(column => column.Is(Vocabulary.Groups) && column.Values.Distinct().Count() is 2 or 3 or 4);
    }

    private static List<TableColumn> Named(List<TableColumn> columns, string names, string option)
    {
        List<TableColumn> chosen = [];
        foreach (string name in names.Split(',', StringSplitOptions.TrimEntries))
        {
            string[] ends = name.Split('-', 2);
            List<TableColumn> found = columns.FindAll(column => name.Equals(column.Heading, StringComparison.OrdinalIgnoreCase));
            if (found.Count == 0)
            {
                found = columns.FindAll(column => Digits.Number(ends[0]) <= column.Index + 1 && column.Index + 1 <= Digits.Number(ends[^1]));
            }

            if (found.Count == 0)
            {
                // Without headings, the name may be a log's label.
                return columns[0].Heading is null && option == "--column"
                    ? []
                    : throw new FormatException($"{option}: the table has no column {Quote(name)}.");
            }

            chosen.AddRange(found);
        }

        return chosen;
    }
}
