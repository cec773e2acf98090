namespace Syndrome.Captures;

/// <summary>Tells where a log's lines have their data, by the shapes of what comes before it.</summary>
/// <remarks>A shape is the sequence of words before a token, with all numbers alike.</remarks>
internal sealed class LogShape
{
    private const int MostTokensBefore = 64;

    private readonly Dictionary<long, int> _counts = [];

    public LogShape(List<LineTokens> lines)
    {
        var found = lines.Select(line => (Line: line, Run: Longest(line))).Where(pair => pair.Run.Count > 0).ToList();
        var sure = found.FindAll(pair => IsSure(pair.Line, pair.Run));
        if (sure.Count == 0)
        {
            sure = found.FindAll(pair => pair.Run.End == pair.Line.Count && IsIntroduced(pair.Line, pair.Run));
        }

        Joint = sure.Count == 0 ? ' ' : sure.CountBy(pair => pair.Run.Joint).MaxBy(joint => joint.Value).Key;
        foreach (var (line, run) in found.Where(pair => IsAddressed(pair.Line, pair.Run)).Union(sure.Where(pair => pair.Run.Joint == Joint)))
        {
            long shape = Shapes(line).ElementAtOrDefault(run.Start);
            _counts[shape] = _counts.GetValueOrDefault(shape) + 1;
        }
    }

    /// <summary>What usually stands between the bytes.</summary>
    public char Joint { get; }

    /// <summary>The run that is most like data. It is empty if there is none.</summary>
    public static Run Longest(LineTokens line) => line.Runs().Reverse().DefaultIfEmpty().MaxBy(run => Weight(line, run));

    /// <summary>Whether a run is data by its looks alone.</summary>
    public static bool IsSure(LineTokens line, Run run)
    {
        bool isHex = run.CountOf(line.IsSurelyHex) > 0;
        bool hasDigit = run.CountOf(index => line.Text(index).ContainsAnyInRange('0', '9') || line[index].Width != 1) > 0;
        return hasDigit && run.Count switch
        {
            1 => isHex && line[run.Start].Width >= 6,
            2 => isHex && (line.BytesIn(run) >= 4 || (line[run.Start].IsByte && line[run.Start + 1].IsByte && IsIntroduced(line, run))),
            3 => (isHex && !IsClock(line, run)) || run.Joint == ',',
            _ => true,
        };
    }

    public static bool IsHardwareAddress(LineTokens line, Run run) =>
        run is { Count: 6, Joint: ':' } && line.BytesIn(run) == 6;

    /// <summary>The token where lines of this shape have their data. It is the count of tokens if the line ends there.</summary>
    public int? Anchor(LineTokens line)
    {
        int? anchor = null;
        int most = 0;
        foreach (var (index, shape) in Shapes(line).Index())
        {
            int count = _counts.GetValueOrDefault(shape);
            if (count > 0 && count >= most && (index == line.Count ? anchor is null : MayStartData(line, index)))
            {
                anchor = index;
                most = count;
            }
        }

        return anchor;
    }

    private static bool MayStartData(LineTokens line, int index) => line[index].Kind switch
    {
        TokenKind.Number => true,
        TokenKind.Word => !Vocabulary.Directions.Has(line.Text(index)) && (Digits.AreNearlyHex(line.Text(index)) || IsSlipBeforeBytes(line, index)),
        _ => IsSlipBeforeBytes(line, index),
    };

    private static bool IsSlipBeforeBytes(LineTokens line, int index) =>
        line[index].Length <= 5 && index + 1 < line.Count && line[index + 1] is { IsByte: true, Joint: not Token.Apart }
        && (line[index].Length <= 2 || line[index].Kind == TokenKind.Stamp);

    private static bool IsClock(LineTokens line, Run run) =>
        run.Joint == ':' && Stamps.LengthAt(line.Line.AsSpan(line[run.Start].Start)) > 0;

    private static bool IsIntroduced(LineTokens line, Run run) =>
        run.Start == 0 || line[run.Start - 1].Kind != TokenKind.Word || line[run.Start].Joint == Token.Apart
        || Vocabulary.Directions.Has(line.Text(run.Start - 1));

    // After a direction or a CAN length, even one byte is a frame.
    private static bool IsAddressed(LineTokens line, Run run) =>
        run.Start > 0 && run.End == line.Count && line[run.Start].Width % 2 == 0
        && (LineFacts.IsCanLength(line, run.Start - 1) || Vocabulary.Directions.Has(line.Text(run.Start - 1)));

    private static int Weight(LineTokens line, Run run)
    {
        if (run.Count == 0)
        {
            return 0;
        }

        if (LineFacts.IsCanLength(line, run.Start - 1))
        {
            return int.MaxValue;
        }

        bool isCounter = run.Count <= 2 && run.CountOf(line.IsSurelyHex) == 0 && run.End < line.Count;
        if (isCounter || IsClock(line, run))
        {
            return 1;
        }

        return IsHardwareAddress(line, run) ? 5 : (2 * line.BytesIn(run)) + run.Count - 1;
    }

    private static IEnumerable<long> Shapes(LineTokens line)
    {
        const long Prime = 1_000_003;
        long shape = 1;
        yield return shape;
        for (int index = 0; index < Math.Min(line.Count, MostTokensBefore); index++)
        {
            bool isWord = line[index].Kind is TokenKind.Word or TokenKind.Label && !Digits.AreHex(line.DigitsOf(index));
            shape = unchecked((shape * Prime) + (isWord ? LettersOf(line.Text(index)) : (int)line[index].Kind));
            yield return shape;
        }
    }

    private static int LettersOf(ReadOnlySpan<char> word)
    {
        int hash = 7;
        foreach (char letter in word)
        {
            hash = char.IsAsciiDigit(letter) ? hash : unchecked((hash * 131) + letter);
        }

        return hash;
    }
}
