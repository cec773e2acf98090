namespace Syndrome.Captures;

/// <summary>Tells a log's decimal bytes from hex ones.</summary>
internal static class LogRadix
{
    public const string Doubt = "The numbers are decimal (--radix decimal), or hex without leading zeros (--radix hex). Say which.";

    public static bool LooksDecimal(LogRows rows) => rows.CountOf(ShowsDecimal) > rows.CountOf(ShowsHex);

    /// <summary>Whether the data has numbers of one digit and of two, and no sign of hex.</summary>
    public static bool MayBeDecimal(LogRows rows, LogColumns columns)
    {
        bool HasNumber(Func<LineTokens, int, bool> test) => rows.Any((line, run) => columns.Data(run).CountOf(index => test(line, index)) > 0);

        return !HasNumber((line, index) => line.IsSurelyHex(index) || line[index].Width > 3)
            && HasNumber((line, index) => line[index].Width == 1)
            && HasNumber((line, index) => line[index].Width == 2);
    }

    private static bool ShowsHex(LineTokens line, Run run) =>
        run.CountOf(line.IsSurelyHex) > 0 || WithoutCounter(run).CountOf(index => line[index].Width > 3) > 0;

    private static bool ShowsDecimal(LineTokens line, Run run)
    {
        if (run.Count == 1 || ShowsHex(line, run))
        {
            return false;
        }

        bool hasLargeOrNegative = WithoutCounter(run).CountOf(index => line[index].Width == 3 || line.IsNegative(index)) > 0;
        return hasLargeOrNegative || IsList(line, run);
    }

    // Among spaces, the first number may be a counter or a time.
    private static Run WithoutCounter(Run run) => run.Joint == ' ' ? run with { Start = run.Start + 1 } : run;

    // As in [1, 3, 15] and [1 3 15].
    private static bool IsList(LineTokens line, Run run)
    {
        bool isOpened = line.Before(run.Start).TrimEnd(" -") is [.., '[' or '{' or '('];
        bool isClosed = line.Before(run.End).TrimStart(" ,") is [']' or '}' or ')', ..];
        bool hasLoneDigit = run.CountOf(index => line[index].Width == 1) > 0;
        return isOpened && isClosed && (run.Joint == ',' || (run.Joint == ' ' && hasLoneDigit));
    }
}
