namespace Syndrome.Captures;

/// <summary>Finds the columns of a table that hold the data. None means that the lines are better read in another way.</summary>
internal static class DataColumns
{
    public static List<TableColumn> Find(List<TableColumn> columns, bool hasHeadings)
    {
        List<TableColumn> filled = columns.FindAll(column => column.Values.Count > 0);
        if (filled.TrueForAll(HasBytes) && !HasFactsAboutFrames(filled))
        {
            return AmongNumbers(filled);
        }

        List<TableColumn> candidates = filled.FindAll(column => HasBytes(column) && !column.IsAbout);
        if (!hasHeadings)
        {
            return ByLooks(candidates, filled);
        }

        return candidates.Count <= 1 ? candidates : ByHeadings(candidates, columns);
    }

    private static bool HasBytes(TableColumn column) => column.IsHex || column.IsDecimal;

    private static bool Have(List<TableColumn> columns, Vocabulary heading) => columns.Exists(column => column.Is(heading));

    private static bool HaveAddress(List<TableColumn> columns) => Have(columns, Vocabulary.Ids) || Have(columns, Vocabulary.Lengths);

    // Beside a check, an id or a length is a field of the frame.
    private static bool HasFactsAboutFrames(List<TableColumn> columns)
    {
        bool isAddressed = HaveAddress(columns) && columns.Exists(column => column.IsWide) && !Have(columns, Vocabulary.Checks);
        return isAddressed || Have(columns, Vocabulary.Times) || Have(columns, Vocabulary.Counters);
    }

    // Where every cell is a number, all are data and no table is needed, unless some are readings or settings.
    private static List<TableColumn> AmongNumbers(List<TableColumn> filled)
    {
        if (filled.Count(column => column.IsNumbered) > 1)
        {
            return [.. filled.SkipWhile(column => !column.IsNumbered && column.MayBeSetting)];
        }

        List<TableColumn> settings = filled.FindAll(column => column.MayBeSetting);
        List<TableColumn> rest = [.. filled.Except(settings)];
        if (settings.Count == 0 || rest is not [{ IsWide: true, IsDecimal: false } data])
        {
            return [];
        }

        bool isNumbering = settings is [{ Index: 0, CountsUp: true } first] && first.Values[0].Length == 1;
        if (!isNumbering && !data.Is(Vocabulary.WholeFrames))
        {
            throw SeveralColumns(filled);
        }

        return rest;
    }

    private static List<TableColumn> ByLooks(List<TableColumn> candidates, List<TableColumn> filled)
    {
        // The delimiter then parts a log's bytes, and not cells.
        bool hasBytesAmongText = filled.Exists(column => !column.IsHex && column.Values.Exists(IsTextWithBytes));
        if (hasBytesAmongText)
        {
            return [];
        }

        bool isByteARow = candidates.Count == 1 && filled.Exists(column => column.IsTime);
        if (isByteARow)
        {
            return candidates;
        }

        List<TableColumn> wide = candidates.FindAll(column => column.IsWide);
        bool hasRivals = candidates.Count > 2 && !candidates.Except(wide).All(column => column.IsDecimal);
        return wide.Count == 1 && !hasRivals ? wide : [];
    }

    private static bool IsTextWithBytes(string cell) => cell.Length > 8 && new LineTokens(cell).LooksLikeData();

    private static List<TableColumn> ByHeadings(List<TableColumn> candidates, List<TableColumn> columns)
    {
        List<TableColumn> named = candidates.FindAll(column => column.Is(Vocabulary.Data) && !column.IsNumbered);
        bool hasCheck = Have(candidates, Vocabulary.Checks);
        if (!hasCheck && named.Count(column => column.IsWide) == 1)
        {
            return named.FindAll(column => column.IsWide);
        }

        if (candidates.Exists(column => column.IsWide))
        {
            throw SeveralColumns(candidates);
        }

        if (!hasCheck && Series(columns) is { Count: > 1 } series)
        {
            return series;
        }

        if (!hasCheck && named.Count == 1)
        {
            return named;
        }

        bool areAdjacent = candidates[^1].Index - candidates[0].Index == candidates.Count - 1;
        if (!areAdjacent || candidates.Count <= 2 || HaveAddress(columns))
        {
            throw SeveralColumns(candidates);
        }

        return candidates;
    }

    // Where a row has more cells than there are headings, the last heading stands for the rest.
    private static List<TableColumn> Series(List<TableColumn> columns)
    {
        List<TableColumn> series = columns.FindAll(column => column.IsNumbered || (column.Heading is null && column.Values.Count > 0));
        if (series is [{ Heading: null, Index: > 0 } first, _, ..])
        {
            series.Insert(0, columns[first.Index - 1]);
        }

        return series;
    }

    private static FormatException SeveralColumns(List<TableColumn> candidates)
    {
        int likeliest = (candidates.Find(column => column.IsWide) ?? candidates[^1]).Index + 1;
        int first = candidates[0].Index + 1, last = candidates[^1].Index + 1;
        return new(
            $"The columns {string.Join(", ", candidates.Select(column => column.Name))} may each be data. "
            + Invariant($"Choose with --column, as in --column {likeliest} or --column {first}-{last}."));
    }
}
