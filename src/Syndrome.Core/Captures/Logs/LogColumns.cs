namespace Syndrome.Captures;

/// <summary>Finds the numbers in a log's runs that are not data: lengths, times, counters, ids and readings.</summary>
internal sealed class LogColumns
{
    private const int MostLeadColumns = 5;

    /// <summary>In fewer rows, a column of bytes lacks hex letters by chance too often.</summary>
    private const int LeastRowsOfColumn = 3;

    private readonly LogRows _rows;
    private readonly bool _isDecimal, _isSaidToBeLog;

    public LogColumns(LogRows rows, bool isDecimal, CaptureOptions options)
    {
        _rows = rows;
        _isDecimal = isDecimal;
        _isSaidToBeLog = options.Layout == CaptureLayout.Log;

        FindLength();
        if (Lead == 0 && rows.Most((_, run) => run.Count > 1))
        {
            FindTimeOrCounter();
            FindId();
            FindLeadingReading();
        }

        if (Lead == 0 && options is { Column: null, Layout: null or CaptureLayout.Log })
        {
            FindNumberAfterLabel();
        }

        FindTrailingReading();
        if (isDecimal && options is { Column: null, Layout: null or CaptureLayout.Log })
        {
            FindReadingsAmongDecimals();
        }
    }

    /// <summary>How many numbers at the start of a run are not data.</summary>
    public int Lead { get; private set; }

    public bool LeadEndsInLength { get; private set; }

    public bool LeadIsId { get; private set; }

    /// <summary>Whether the last number of a run is a reading or a setting, and not data.</summary>
    public bool HasTrailingNumber { get; private set; }

    /// <summary>The message about a column that is as likely to be data as not.</summary>
    public string? Doubt { get; private set; }

    public static bool EndsInNumber(LineTokens line, Run run) =>
        run.Count > 1 && !line.IsSurelyHex(run.End - 1) && line.IsSetOff(run.End - 1, run with { End = run.End - 1 });

    public Run Data(Run run)
    {
        int end = HasTrailingNumber && run.Count > 1 ? run.End - 1 : run.End;
        return new(Math.Min(end, run.Start + Lead), end, run.Joint);
    }

    // A length that is spelled like the bytes after it belongs to the frame.
    private static bool IsLength(LineTokens line, Run run, int index)
    {
        if (index + 1 >= run.End || !line.IsDecimal(index) || index == 0)
        {
            return false;
        }

        Run after = run with { Start = index + 1 };
        bool countsBytes = Digits.Number(line.Text(index)) == after.Count && after.CountOf(next => line[next].Width != 2) == 0;
        bool isSetOff = line[index].Width == 1 || (line.Before(index + 1).Length > 1 && line.Before(after.End - 1).Length == 1);
        bool followsAddress = LineFacts.IdBefore(line, index) is not null || Vocabulary.Directions.Has(line.Text(index - 1));
        bool arePadded = after.CountOf(next => line.Text(next) is ['0', _]) > 0;
        return countsBytes && isSetOff && (followsAddress || arePadded);
    }

    // Seconds or milliseconds from 2014 to 2033. They need not count up, since logs get joined.
    private static bool OpensWithUnixTime(LineTokens line, Run run) =>
        run.Count > 1 && line.IsDecimal(run.Start) && line.Text(run.Start) is ['1', >= '4', ..] and { Length: 10 or 13 };

    private static bool HasEvenTail(LineTokens line, Run run) =>
        (run with { Start = run.Start + 1 }).CountOf(index => line[index].Width % 2 == 1) == 0;

    private static bool OpensWithId(LineTokens line, Run run) =>
        line[run.Start] is { Width: 3, IsMarkedHex: false } && HasEvenTail(line, run);

    // As in "0.001 18fef100 aa 55".
    private static bool OpensWithExtendedId(LineTokens line, Run run) =>
        run is { Start: > 0, Count: > 2 and <= 9 }
        && line.DigitsOf(run.Start) is ['0' or '1', _, _, _, _, _, _, _]
        && run.CountOf(index => line[index].IsByte) == run.Count - 1;

    // As in "Packet 10 aa 55" and "H=45 aa 55".
    private static bool OpensWithNamedNumber(LineTokens line, Run run)
    {
        if (run is not { Start: > 0, Count: > 2 } || line.IsSurelyHex(run.Start) || Vocabulary.Directions.Has(line.Text(run.Start - 1)))
        {
            return false;
        }

        bool followsWord = line[run.Start - 1].Kind == TokenKind.Word && line.Before(run.Start) is " ";
        return followsWord || line.Before(run.Start) is "=";
    }

    private static bool OpensWithNumber(LineTokens line, Run run) =>
        run.Count > 1 && !line.IsSurelyHex(run.Start) && line.IsSetOff(run.Start + 1, run with { Start = run.Start + 1 });

    private static bool IsFollowedByUnit(LineTokens line, Run run) =>
        line.Before(run.End).TrimStart() is ['%' or '°', ..]
        || (run.End < line.Count && IsName(line, run.End) && line.Before(run.End) is " ");

    /// <summary>Whether a word may name a reading or be its unit.</summary>
    public static bool IsName(LineTokens line, int index)
    {
        ReadOnlySpan<char> word = line.Text(index);
        bool isAboutFrame = Vocabulary.Directions.Has(word) || Vocabulary.Data.Has(word) || Vocabulary.Checks.Has(word);
        return line[index].Kind == TokenKind.Word && !isAboutFrame && !word.Equals("ok", StringComparison.OrdinalIgnoreCase);
    }

    private void FindLength()
    {
        for (int column = MostLeadColumns - 1; column >= 0 && !_isDecimal; column--)
        {
            if (_rows.Most((line, run) => IsLength(line, run, run.Start + column)))
            {
                Lead = column + 1;
                LeadEndsInLength = true;
                return;
            }
        }
    }

    private void FindTimeOrCounter()
    {
        bool areEqualWords = _rows.All((line, run) => run.Count > 1 && line[run.Start + 1].Width == line[run.Start].Width);
        if (_rows.Count > 1 && !areEqualWords && _rows.All(OpensWithUnixTime))
        {
            Lead = 1;
            return;
        }

        List<long?> values = _rows.Select((line, run) => line.IsDecimal(run.Start) ? Digits.Number(line.Text(run.Start)) : null);
        List<long?> steps = [.. values.Zip(values.Skip(1), (earlier, later) => later - earlier)];
        bool countsUp = steps.TrueForAll(step => step >= 0) && 2 * steps.Count(step => step > 0) > steps.Count;
        if (countsUp)
        {
            JudgeCounter(byOnes: steps.TrueForAll(step => step == 1));
        }
    }

    private void JudgeCounter(bool byOnes)
    {
        int[] widths = [.. _rows.Select((line, run) => line[run.Start].Width).Distinct()];
        bool isSetOff = _rows.Most((line, run) => run.Count > 2 && !line.Before(run.Start + 1).SequenceEqual(line.Before(run.Start + 2)));
        bool isLikeBytes = widths is [2] && !isSetOff;
        bool isNumbering = !_isDecimal && byOnes && widths.Contains(1) && _rows.Count > 2 && _rows.Most(HasEvenTail);
        if ((_isSaidToBeLog && !isLikeBytes) || isNumbering || CannotBeBytes(widths))
        {
            Lead = 1;
            return;
        }

        bool isBeforeBytes = _rows.Most((line, run) => run.CountOf(index => index > run.Start && line[index].Width > 2) == 0);
        bool isTimeOfWord = !byOnes && _rows.Count > 4 && _rows.Most((_, run) => run.Count == 2);
        if (!_isDecimal && widths.Max() > 2 && (isBeforeBytes || isSetOff || isTimeOfWord))
        {
            DoubtColumn($"The first column counts up from {_rows.FirstNumber}.");
        }
    }

    private bool CannotBeBytes(int[] widths)
    {
        if (_isDecimal)
        {
            return _rows.All((line, run) => Digits.Number(line.Text(run.Start)) > byte.MaxValue);
        }

        bool areSeconds = widths is [10] && _rows.Most((line, run) => line.Text(run.Start)[0] == '1');
        return areSeconds || widths.Any(width => width >= 3 && width % 2 == 1);
    }

    private void FindId()
    {
        if (Lead == 0 && !_isDecimal && _rows.Count > 1 && _rows.Most(OpensWithId))
        {
            Lead = 1;
            LeadIsId = true;
        }
    }

    // As in "temp 18   01 03 a5".
    private void FindLeadingReading()
    {
        if (Lead > 0 || Doubt is not null || !IsDecimalColumn(OpensWithNumber, run => run.Start))
        {
            return;
        }

        bool isNamed = _rows.Most((line, run) => run.Start > 0 && IsName(line, run.Start - 1) && line.Before(run.Start) is " ");
        if (_isSaidToBeLog || isNamed)
        {
            Lead = 1;
            return;
        }

        DoubtColumn("The first column is set off, and has only decimal numbers.");
    }

    private void FindNumberAfterLabel()
    {
        if (!IsDecimalColumn(OpensWithNamedNumber, run => run.Start) && !_rows.All(OpensWithExtendedId))
        {
            return;
        }

        if (_isSaidToBeLog)
        {
            Lead = 1;
            return;
        }

        Doubt = $"{_rows.FirstNumber} is a counter, a reading or an id (--layout log), or it starts the frame (--column 1). Say which.";
    }

    // As in "01 03 a5 - 18 litres".
    private void FindTrailingReading()
    {
        if (!IsDecimalColumn(EndsInNumber, run => run.End - 1))
        {
            return;
        }

        HasTrailingNumber = _isSaidToBeLog || _rows.Most(IsFollowedByUnit);
        if (!HasTrailingNumber && _rows.Count > LeastRowsOfColumn)
        {
            DoubtColumn("The last column is set off, and has only decimal numbers.");
        }
    }

    // Where the bytes are decimal too, only a tab among spaces sets a reading off.
    private void FindReadingsAmongDecimals()
    {
        static bool HasOnlyTabBefore(LineTokens line, Run run, int index) =>
            run.Count > 3 && line.Before(index).Contains('\t') && !line.Before(run.Start + 2).Contains('\t');

        bool isFirst = Lead == 0 && _rows.All((line, run) => HasOnlyTabBefore(line, run, run.Start + 1));
        bool isLast = _rows.All((line, run) => HasOnlyTabBefore(line, run, run.End - 1));
        if (_isSaidToBeLog)
        {
            Lead += isFirst ? 1 : 0;
            HasTrailingNumber = isLast;
        }
        else if (isFirst || isLast)
        {
            Doubt ??= $"The {(isFirst ? "first" : "last")} column is set off. "
                + "It is not part of the frame (--layout log), or it is data (--layout plain --radix decimal). Say which.";
        }
    }

    /// <summary>Whether every row has a decimal number in a place, and it varies, while the rest is hex.</summary>
    private bool IsDecimalColumn(Func<LineTokens, Run, bool> isInRow, Func<Run, int> place)
    {
        if (_isDecimal || _rows.Count < LeastRowsOfColumn || !_rows.All(isInRow))
        {
            return false;
        }

        bool varies = _rows.Select((line, run) => line.Text(place(run)).ToString()).Distinct().Count() > 1;
        return varies && _rows.Most((line, run) => run.CountOf(line.IsSurelyHex) > 0);
    }

    private void DoubtColumn(string finding) =>
        Doubt ??= $"{finding} It is not part of the frame (--layout log), or it is data (--layout plain). Say which.";
}
