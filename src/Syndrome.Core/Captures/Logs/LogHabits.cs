namespace Syndrome.Captures;

/// <summary>What the lines of a log have in common: the radix, the columns beside the bytes, and the labels.</summary>
internal sealed class LogHabits
{
    private const int MostLabels = 8;

    private readonly LogRows _rows;
    private readonly HashSet<string> _neighbours;
    private readonly bool _hasTwoRadixes;

    public LogHabits(List<LineTokens> lines, CaptureOptions options)
    {
        Shape = new(lines);
        _rows = new(lines, Shape);
        IsDecimal = options.Radix is { } radix ? radix == CaptureRadix.Decimal : LogRadix.LooksDecimal(_rows);
        Columns = new(_rows, IsDecimal, options);
        _hasTwoRadixes = options.Radix is null && !IsDecimal && LogRadix.MayBeDecimal(_rows, Columns);

        IsPadded = !IsDecimal && _rows.Most(HasNoLoneDigit) && _rows.Any(HasLeadingZero);
        ChecksLength = 2 * _rows.CountOf(StatesItsLength) >= Math.Max(1, _rows.Count);
        HasArrows = AreGroups(_rows.Select(ArrowText));
        HasLabels = AreGroups(_rows.Select(LabelText));
        _neighbours = UsualNeighbours();
    }

    public LogShape Shape { get; }

    public LogColumns Columns { get; }

    public bool IsDecimal { get; }

    /// <summary>Whether bytes have their leading zeros, so that a lone digit is damage.</summary>
    public bool IsPadded { get; }

    /// <summary>Whether the lines state how many bytes they have.</summary>
    public bool ChecksLength { get; }

    public bool HasArrows { get; }

    public bool HasLabels { get; }

    public static int? LabelOf(LineTokens line, Run run) =>
        run.Start > 0 && line[run.Start - 1].Kind == TokenKind.Label && line.Before(run.Start) is [':', ..] ? run.Start - 1 : null;

    public bool IsUsualNeighbour(ReadOnlySpan<char> word) => _neighbours.Contains(WithoutDigits(word));

    /// <summary>The token that may hold the number of bytes.</summary>
    public int? LengthToken(LineTokens line, Run run)
    {
        if (Columns.LeadEndsInLength)
        {
            return Columns.Data(run).Start - 1;
        }

        if (IsBracketedCount(line, run.Start - 1) && line[run.Start - 1].Width <= 2)
        {
            return run.Start - 1;
        }

        return LineFacts.StatedLength(line) ?? (IsBracketedCount(line, run.End) ? run.End : null);
    }

    public void RequireOneReading()
    {
        if (_hasTwoRadixes)
        {
            throw new FormatException(LogRadix.Doubt);
        }

        if (Columns.Doubt is { } doubt)
        {
            throw new FormatException(doubt);
        }
    }

    private static bool IsBracketedCount(LineTokens line, int index) =>
        index >= 0 && index < line.Count && line[index].Kind == TokenKind.Value && line.IsDecimal(index) && line.IsBracketed(index);

    private static string? ArrowText(LineTokens line, Run run) => LineFacts.Arrow(line, run.Start) is { } arrow ? line.Line[arrow] : null;

    private static string? LabelText(LineTokens line, Run run) => LabelOf(line, run) is { } label ? line.Text(label).ToString() : null;

    /// <summary>Whether labels sort the rows into a few kinds.</summary>
    private static bool AreGroups(List<string?> texts)
    {
        List<string> labels = [.. texts.OfType<string>()];
        int kinds = labels.Distinct().Count();
        bool isCounter = kinds == labels.Count && labels.TrueForAll(text => text.Any(char.IsAsciiDigit));
        return kinds > 1 && !isCounter && (kinds <= MostLabels || 2 * kinds <= labels.Count);
    }

    private static string WithoutDigits(ReadOnlySpan<char> word) =>
        string.Concat(word.ToString().Where(letter => !char.IsAsciiDigit(letter)));

    private static IEnumerable<string> Neighbours(LineTokens line, Run run) => new[] { run.Start - 1, run.End }
        .Where(index => index >= 0 && index < line.Count && line[index].Kind == TokenKind.Word)
        .Select(index => WithoutDigits(line.Text(index)));

    private HashSet<string> UsualNeighbours()
    {
        var counts = _rows.Select(Neighbours).SelectMany(words => words).CountBy(word => word);
        return [.. counts.Where(word => word.Value >= 2 && 4 * word.Value >= _rows.Count).Select(word => word.Key)];
    }

    private bool HasNoLoneDigit(LineTokens line, Run run) => Columns.Data(run).CountOf(index => line[index].Length == 1) == 0;

    private bool HasLeadingZero(LineTokens line, Run run) => Columns.Data(run).CountOf(index => line.Text(index) is ['0', _]) > 0;

    private bool StatesItsLength(LineTokens line, Run run)
    {
        Run data = Columns.Data(run);
        int bytes = IsDecimal ? data.Count : line.BytesIn(data);
        return LengthToken(line, run) is { } index && Digits.Number(line.Text(index)) == bytes;
    }
}
