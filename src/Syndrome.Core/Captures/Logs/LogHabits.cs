using static Syndrome.Text.Quoting;

namespace Syndrome.Captures;

/// <summary>What the lines of a log have in common: the radix, the columns before the bytes, and the labels.</summary>
internal sealed class LogHabits
{
    private const int MostLeadColumns = 5, MostLabels = 8;

    /// <summary>In fewer rows, a column of bytes lacks hex letters by chance too often.</summary>
    private const int LeastRowsOfColumn = 3;

    private readonly List<(LineTokens Line, Run Run)> _rows;
    private readonly HashSet<string> _neighbours;

    public LogHabits(List<LineTokens> lines, CaptureOptions options)
    {
        Shape = new(lines);
        _rows = [.. lines.Select(line => (Line: line, Run: RunOf(line))).Where(row => row.Run.Count > 0)];
        IsDecimal = options.Radix is { } radix ? radix == CaptureRadix.Decimal : LooksDecimal();
        FindLead(isLog: options.Layout == CaptureLayout.Log);
        if (Lead == 0 && options is { Layout: null, Column: null } && HasLeadAfterLabel())
        {
            DoubtfulLead = Quote(_rows[0].Line.Text(_rows[0].Run.Start));
        }

        if (Lead == 0 && options is { Layout: CaptureLayout.Log, Column: null } && HasLeadAfterLabel())
        {
            Lead = 1;
        }

        FindTrailingNumber(isLog: options.Layout == CaptureLayout.Log);
        IsPadded = !IsDecimal && Most((line, run) => Data(run).CountOf(index => line[index].Length == 1) == 0)
            && _rows.Exists(row => Data(row.Run).CountOf(index => row.Line.Text(index) is ['0', _]) > 0);
        ChecksLength = _rows.Count(row => StatesItsLength(row.Line, row.Run)) * 2 >= Math.Max(1, _rows.Count);
        _neighbours = [.. _rows.SelectMany(Neighbours).CountBy(word => word).Where(IsUsual).Select(word => word.Key)];
        HasArrows = Varies(row => LineFacts.Arrow(row.Line, row.Run.Start) is { } arrow ? row.Line.Line[arrow] : null);
        HasLabels = Varies(row => LabelOf(row.Line, row.Run) is { } label ? row.Line.Text(label).ToString() : null);
        HasTwoRadixes = options.Radix is null && !IsDecimal && _rows.Count > 0 && MayBeDecimal();
    }

    public LogShape Shape { get; }

    public bool IsDecimal { get; }

    /// <summary>Whether the digits make as much sense in decimal as in hex.</summary>
    public bool HasTwoRadixes { get; }

    /// <summary>Whether bytes have their leading zeros, so that a lone digit is damage.</summary>
    public bool IsPadded { get; }

    /// <summary>How many numbers at the start of a run are not data.</summary>
    public int Lead { get; private set; }

    public bool LeadEndsInLength { get; private set; }

    public bool LeadIsId { get; private set; }

    /// <summary>Whether the last number of a run is a reading or a setting, and not data.</summary>
    public bool HasTrailingNumber { get; private set; }

    /// <summary>A sentence about a column that is as likely to be data as not.</summary>
    public string? DoubtfulColumn { get; private set; }

    /// <summary>The first line's number that stands between a label and the bytes, and may belong to either.</summary>
    public string? DoubtfulLead { get; }

    public bool ChecksLength { get; }

    public bool HasArrows { get; }

    public bool HasLabels { get; }

    public static int? LabelOf(LineTokens line, Run run) =>
        run.Start > 0 && line[run.Start - 1].Kind == TokenKind.Label && line.Before(run.Start) is [':', ..] ? run.Start - 1 : null;

    public bool IsUsualNeighbour(ReadOnlySpan<char> word) => _neighbours.Contains(WithoutDigits(word));

    public static bool EndsInNumber(LineTokens line, Run run) =>
        run.Count > 1 && !line.IsSurelyHex(run.End - 1) && line.IsSetOff(run.End - 1, run with { End = run.End - 1 });

    public Run Data(Run run)
    {
        int end = HasTrailingNumber && run.Count > 1 ? run.End - 1 : run.End;
        return new(Math.Min(end, run.Start + Lead), end, run.Joint);
    }

    /// <summary>The token that may hold the number of bytes.</summary>
    public int? LengthToken(LineTokens line, Run run)
    {
        if (LeadEndsInLength)
        {
            return Data(run).Start - 1;
        }

        bool IsCount(int index) => index >= 0 && index < line.Count && line[index].Kind == TokenKind.Value && line.IsDecimal(index) && line.IsBracketed(index);
        return IsCount(run.Start - 1) && line[run.Start - 1].Width <= 2
            ? run.Start - 1
            : LineFacts.StatedLength(line) ?? (IsCount(run.End) ? run.End : null);
    }

    public void RequireOneReading()
    {
        if (HasTwoRadixes)
        {
            throw new FormatException("The numbers are decimal (--radix decimal), or hex without leading zeros (--radix hex). Say which.");
        }

        if (DoubtfulLead is not null)
        {
            throw new FormatException(
                $"{DoubtfulLead} is a counter, a reading or an id (--layout log), or it starts the frame (--column 1). Say which.");
        }

        if (DoubtfulColumn is not null)
        {
            throw new FormatException($"{DoubtfulColumn} It is no part of the frame (--layout log), or it is data (--layout plain). Say which.");
        }
    }

    private static string WithoutDigits(ReadOnlySpan<char> word) => string.Concat(word.ToString().Where(letter => !char.IsAsciiDigit(letter)));

    private static IEnumerable<string> Neighbours((LineTokens Line, Run Run) row) => new[] { row.Run.Start - 1, row.Run.End }
        .Where(index => index >= 0 && index < row.Line.Count && row.Line[index].Kind == TokenKind.Word)
        .Select(index => WithoutDigits(row.Line.Text(index)));

    private static bool IsInBrackets(LineTokens line, Run run) =>
        line.Before(run.Start).TrimEnd(" -") is [.., '[' or '{' or '('] && line.Before(run.End).TrimStart(" ,") is [']' or '}' or ')', ..];

    private bool IsUsual(KeyValuePair<string, int> word) => word.Value >= 2 && 4 * word.Value >= _rows.Count;

    private Run RunOf(LineTokens line) =>
        Shape.Anchor(line) is { } start && start < line.Count && line[start].IsNumber ? line.RunAt(start) : default;

    private bool Most(Func<LineTokens, Run, bool> test) => 2 * _rows.Count(row => test(row.Line, row.Run)) > _rows.Count;

    private bool Varies(Func<(LineTokens Line, Run Run), string?> label)
    {
        List<string> labels = [.. _rows.Select(label).OfType<string>()];
        int kinds = labels.Distinct().Count();
        bool isCounter = kinds == labels.Count && labels.TrueForAll(text => text.Any(char.IsAsciiDigit));
        return kinds > 1 && !isCounter && (kinds <= MostLabels || 2 * kinds <= labels.Count);
    }

    private bool StatesItsLength(LineTokens line, Run run) => LengthToken(line, run) is { } index
        && Digits.Number(line.Text(index)) == (IsDecimal ? Data(run).Count : line.BytesIn(Data(run)));

    private bool LooksDecimal()
    {
        int hex = 0, dec = 0;
        foreach (var (line, run) in _rows)
        {
            Run tail = run.Joint == ' ' ? run with { Start = run.Start + 1 } : run;
            bool hasLargeOrNegative = tail.CountOf(index => line[index].Width == 3 || line.IsNegative(index)) > 0;
            bool isList = IsInBrackets(line, run) && (run.Joint == ',' || (run.Joint == ' ' && run.CountOf(index => line[index].Width == 1) > 0));
            if (run.CountOf(line.IsSurelyHex) > 0 || tail.CountOf(index => line[index].Width > 3) > 0)
            {
                hex++;
            }
            else if (run.Count > 1 && (hasLargeOrNegative || isList))
            {
                dec++;
            }
        }

        return dec > hex;
    }

    private bool MayBeDecimal()
    {
        bool Any(Func<LineTokens, int, bool> test) => _rows.Exists(row => Data(row.Run).CountOf(index => test(row.Line, index)) > 0);
        return !Any((line, index) => line.IsSurelyHex(index) || line[index].Width > 3)
            && Any((line, index) => line[index].Width == 1)
            && Any((line, index) => line[index].Width == 2);
    }

    private void FindLead(bool isLog)
    {
        for (int column = MostLeadColumns - 1; column >= 0 && Lead == 0; column--)
        {
            if (!IsDecimal && Most((line, run) => IsLengthColumn(line, run, column)))
            {
                Lead = column + 1;
                LeadEndsInLength = true;
            }
        }

        if (Lead > 0 || !Most((line, run) => run.Count > 1))
        {
            return;
        }

        bool areEqualWords = _rows.TrueForAll(row => row.Run.Count > 1 && row.Line[row.Run.Start + 1].Width == row.Line[row.Run.Start].Width);
        if (_rows.Count > 1 && !areEqualWords && _rows.TrueForAll(row => IsUnixTime(row.Line, row.Run)))
        {
            Lead = 1;
        }
        else if (CountsUp(out bool byOnes))
        {
            JudgeCounter(byOnes, isLog);
        }

        bool IsId(LineTokens line, Run run) => line[run.Start].Width == 3 && !line[run.Start].IsMarkedHex && HasEvenTail(line, run);
        if (Lead == 0 && !IsDecimal && _rows.Count > 1 && Most(IsId))
        {
            Lead = 1;
            LeadIsId = true;
        }

        if (Lead == 0 && DoubtfulColumn is null)
        {
            FindLeadingNumber(isLog);
        }
    }

    // As in "Packet 10 aa 55", "H=45 aa 55" and "0.001 18fef100 aa 55".
    private bool HasLeadAfterLabel()
    {
        static bool IsNamedNumber(LineTokens line, Run run) =>
            run is { Start: > 0, Count: > 2 } && !line.IsSurelyHex(run.Start) && !Vocabulary.Directions.Has(line.Text(run.Start - 1))
            && (line.Before(run.Start) is "=" || (line[run.Start - 1].Kind == TokenKind.Word && line.Before(run.Start) is " "));

        static bool IsExtendedId(LineTokens line, Run run) =>
            run is { Start: > 0, Count: > 2 and <= 9 } && line.DigitsOf(run.Start) is ['0' or '1', _, _, _, _, _, _, _]
            && run.CountOf(index => line[index].IsByte) == run.Count - 1;

        return IsDecimalColumn(IsNamedNumber, run => run.Start) || (_rows.Count > 0 && _rows.TrueForAll(row => IsExtendedId(row.Line, row.Run)));
    }

    // As in "temp 18   01 03 a5": a column that is set off from the bytes, varies, and never has a hex letter.
    private void FindLeadingNumber(bool isLog)
    {
        static bool OpensWithNumber(LineTokens line, Run run) =>
            run.Count > 1 && !line.IsSurelyHex(run.Start) && line.IsSetOff(run.Start + 1, run with { Start = run.Start + 1 });

        if (!IsDecimalColumn(OpensWithNumber, run => run.Start))
        {
            return;
        }

        bool isNamed = Most((line, run) => run.Start > 0 && IsName(line, run.Start - 1) && line.Before(run.Start) is " ");
        if (isLog || isNamed)
        {
            Lead = 1;
        }
        else
        {
            DoubtfulColumn = "The first column is set off, and has only decimal numbers.";
        }
    }

    // As in "01 03 a5 - 18 degrees".
    private void FindTrailingNumber(bool isLog)
    {
        if (!IsDecimalColumn(EndsInNumber, run => run.End - 1))
        {
            return;
        }

        bool hasUnit = Most((line, run) =>
            line.Before(run.End).TrimStart() is ['%' or '°', ..] || (run.End < line.Count && IsName(line, run.End) && line.Before(run.End) is " "));
        if (isLog || hasUnit)
        {
            HasTrailingNumber = true;
        }
        else if (_rows.Count > LeastRowsOfColumn)
        {
            DoubtfulColumn ??= "The last column is set off, and has only decimal numbers.";
        }
    }

    private static bool IsName(LineTokens line, int index) =>
        line[index].Kind == TokenKind.Word && !Vocabulary.Directions.Has(line.Text(index)) && !Vocabulary.Data.Has(line.Text(index))
        && !Vocabulary.Checks.Has(line.Text(index)) && !line.Text(index).Equals("ok", StringComparison.OrdinalIgnoreCase);

    private bool IsDecimalColumn(Func<LineTokens, Run, bool> isInRow, Func<Run, int> place)
    {
        if (IsDecimal || _rows.Count < LeastRowsOfColumn || !_rows.TrueForAll(row => isInRow(row.Line, row.Run)))
        {
            return false;
        }

        bool varies = _rows.Select(row => row.Line.Text(place(row.Run)).ToString()).Distinct().Count() > 1;
        return varies && Most((line, run) => run.CountOf(line.IsSurelyHex) > 0);
    }

    // A length that is spelled like the bytes after it belongs to the frame.
    private static bool IsLengthColumn(LineTokens line, Run run, int column)
    {
        int index = run.Start + column;
        if (index + 1 >= run.End || !line.IsDecimal(index) || index == 0)
        {
            return false;
        }

        Run after = run with { Start = index + 1 };
        bool isSetOff = line[index].Width == 1 || (line.Before(index + 1).Length > 1 && line.Before(after.End - 1).Length == 1);
        bool followsId = LineFacts.IdBefore(line, index) is not null || Vocabulary.Directions.Has(line.Text(index - 1))
            || after.CountOf(next => line.Text(next) is ['0', _]) > 0;
        return isSetOff && followsId && Digits.Number(line.Text(index)) == after.Count && after.CountOf(next => line[next].Width == 2) == after.Count;
    }

    // Seconds or milliseconds from 2014 to 2033. They need not count up, since logs get joined.
    private static bool IsUnixTime(LineTokens line, Run run) =>
        run.Count > 1 && line.IsDecimal(run.Start) && line.Text(run.Start) is ['1', >= '4', ..] and { Length: 10 or 13 };

    private static bool HasEvenTail(LineTokens line, Run run) =>
        (run with { Start = run.Start + 1 }).CountOf(index => line[index].Width % 2 == 1) == 0;

    private bool CountsUp(out bool byOnes)
    {
        List<long?> values = [.. _rows.Select(row => row.Line.IsDecimal(row.Run.Start) ? Digits.Number(row.Line.Text(row.Run.Start)) : null)];
        List<long?> steps = [.. values.Zip(values.Skip(1), (earlier, later) => later - earlier)];
        byOnes = steps.TrueForAll(step => step == 1);
        return steps.Count > 0 && steps.TrueForAll(step => step >= 0) && 2 * steps.Count(step => step > 0) > steps.Count;
    }

    private void JudgeCounter(bool byOnes, bool isLog)
    {
        int[] widths = [.. _rows.Select(row => row.Line[row.Run.Start].Width).Distinct()];
        bool isBeforeBytes = Most((line, run) => run.CountOf(index => index > run.Start && line[index].Width > 2) == 0);
        bool isSetOff = Most((line, run) => run.Count > 2 && !line.Before(run.Start + 1).SequenceEqual(line.Before(run.Start + 2)));
        bool isNoByte = IsDecimal
            ? _rows.TrueForAll(row => Digits.Number(row.Line.Text(row.Run.Start)) > byte.MaxValue)
            : widths.Any(width => width >= 3 && width % 2 == 1) || (widths is [10] && Most((line, run) => line.Text(run.Start)[0] == '1'));
        bool isNumbering = !IsDecimal && byOnes && widths.Contains(1) && _rows.Count > 2 && Most(HasEvenTail);
        bool isLikeBytes = widths is [2] && !isSetOff;
        if ((isLog && !isLikeBytes) || isNoByte || isNumbering)
        {
            Lead = 1;
        }
        else if (!IsDecimal && widths.Max() > 2 && (isBeforeBytes || isSetOff || (!byOnes && _rows.Count > 4 && Most((line, run) => run.Count == 2))))
        {
            DoubtfulColumn = $"The first column counts up from {Quote(_rows[0].Line.Text(_rows[0].Run.Start))}.";
        }
    }
}
