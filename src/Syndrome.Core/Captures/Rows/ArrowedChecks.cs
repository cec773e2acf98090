namespace Syndrome.Captures;

/// <summary>Lines such as <c>01 03 00 85 -> 95 e3</c>, in which people set a message against its check.</summary>
internal sealed class ArrowedChecks(ReadingNotes notes) : Layout
{
    private const int MostCheckBytes = 4;

    private static readonly string[] Arrows = ["-->", "==>", "->", "=>", "→", "="];

    private readonly PlainLayout _plain = new(isBinary: false, isForced: false, notes);

    public override string Description => "messages in hex, each followed by the check after its arrow";

    /// <summary>Whether most lines are hex on both sides of an arrow, and the right sides are short and of one length.</summary>
    public static bool Fit(List<LineTokens> lines)
    {
        var pairs = lines.Select(Split).OfType<(string Message, string Check)>().ToList();
        if (pairs.Count < 2 || 2 * pairs.Count <= lines.Count(line => Split(line) is not null || line.LooksLikeData()))
        {
            return false;
        }

        int checkBytes = Cells.TryHex(pairs[0].Check)!.Length;
        bool areTimes = pairs.TrueForAll(pair => Digits.AreDecimal(pair.Message));
        return checkBytes <= MostCheckBytes && !areTimes && pairs.TrueForAll(pair =>
            Cells.TryHex(pair.Check)!.Length == checkBytes && Cells.TryHex(pair.Message)!.Length > checkBytes);
    }

    public override CapturedFrame? Read(ReadOnlySpan<char> line, long number)
    {
        if (Split(new(line.ToString())) is var (message, check))
        {
            return _plain.Read($"{message} {check}", number);
        }

        if (_plain.Read(line, number) is not null)
        {
            throw new FormatException("It has no arrow before a check, as the other lines do.");
        }

        return null;
    }

    private static (string Message, string Check)? Split(LineTokens line)
    {
        string[] sides = line.Line[..line.End].Split(Arrows, StringSplitOptions.TrimEntries);
        bool areHex = sides.Length == 2 && Array.TrueForAll(sides, side => PlainLayout.Fits(new(side)));
        return areHex && CountedBits.IndexIn(line.Line) < 0 && !line.Line.Contains(PlainLayout.GroupKey) ? (sides[0], sides[1]) : null;
    }
}
