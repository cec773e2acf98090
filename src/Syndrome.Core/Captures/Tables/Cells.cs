using System.Buffers;
using Syndrome.Text;

namespace Syndrome.Captures;

/// <summary>Cuts the rows of CSV, TSV and Markdown tables into cells, and reads them.</summary>
internal static class Cells
{
    private static readonly SearchValues<char> ForeignToHex = SearchValues.Create("gijklmnopqrstuvwyzGIJKLMNOPQRSTUVWYZ./=");

    public static string[] Split(ReadOnlySpan<char> line, char delimiter)
    {
        if (delimiter == '|' && line.Trim() is ['|', .. var inner])
        {
            line = inner is [.., '|'] ? inner[..^1] : inner;
        }

        List<string> cells = [];
        bool isQuoted = false;
        int start = 0;
        for (int at = 0; at <= line.Length; at++)
        {
            if (at == line.Length || (line[at] == delimiter && !isQuoted))
            {
                cells.Add(Bare(line[start..at]));
                start = at + 1;
            }
            else if (line[at] == '"')
            {
                isQuoted = !isQuoted;
            }
        }

        return [.. cells];
    }

    /// <summary>The bytes, or null if the text is not hex.</summary>
    public static byte[]? TryHex(ReadOnlySpan<char> text)
    {
        if (text.ContainsAny(ForeignToHex))
        {
            return null;
        }

        try
        {
            return Digits.Pairs(text) ?? HexText.Parse(text);
        }
        catch (FormatException)
        {
            return null;
        }
    }

    /// <summary>Whether the cells are only a sentence that has the delimiter in it.</summary>
    public static bool AreProse(string[] cells)
    {
        static bool MayBeValue(string cell) =>
            Stamps.LengthAt(cell) > 0 || TryHex(cell) is { Length: > 0 } || Digits.AreNearlyHex(cell.Replace(" ", "", StringComparison.Ordinal));

        return !Array.Exists(cells, MayBeValue) && !new LineTokens(string.Join(' ', cells)).LooksLikeData();
    }

    public static string[] Numbers(string cell) => cell.Split([' ', ',', ';', '[', ']', '{', '}'], StringSplitOptions.RemoveEmptyEntries);

    public static byte[] Read(string cell, bool isDecimal)
    {
        if (isDecimal)
        {
            return Array.ConvertAll(Numbers(cell), number => Digits.DecimalByte(number));
        }

        return Digits.Pairs(cell) ?? HexText.Parse(cell.Length == 1 ? $"0{cell}" : cell);
    }

    // A spreadsheet keeps leading zeros behind an apostrophe, or as ="0103".
    private static string Bare(ReadOnlySpan<char> cell)
    {
        cell = cell.Trim();
        return (cell is ['=', '"', ..] ? cell[1..] : cell).Trim("\"`'").Trim().ToString();
    }
}
