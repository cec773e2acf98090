namespace Syndrome.Captures;

/// <summary>Chooses the layout that explains a capture's first lines. Those with the firmest evidence are asked first.</summary>
internal static class LayoutJudge
{
    /// <summary>So many hex digits are not all 0 and 1 by chance.</summary>
    private const int SureBits = 48;

    public static Layout Choose(List<SampleLine> sample, CaptureOptions options, ReadingNotes notes)
    {
        RequireText(sample);
        int filled = sample.Count(line => !string.IsNullOrWhiteSpace(line.Text));
        bool isNmea = 2 * sample.Count(line => TextLayout.IsSentence(line.Text)) > filled;
        if (options.Layout == CaptureLayout.Text || (isNmea && options.Layout is null))
        {
            return new TextLayout(isNmea, notes);
        }

        if (options is { Layout: null or CaptureLayout.Log, Column: null, Radix: null, Gap: null } && NotationLayout.Judge(sample, notes) is { } notation)
        {
            return notation;
        }

        if (2 * sample.Count(line => Base64Lines.LooksLike(line.Text)) > filled)
        {
            throw new FormatException("This looks like base64. Decode it and make a hex dump first.");
        }

        if (options is { Layout: CaptureLayout.Plain, Radix: null or CaptureRadix.Hex } && ArrowedChecks.Fit(Tokens(sample)))
        {
            return new ArrowedChecks(notes);
        }

        if (options.Radix == CaptureRadix.Binary || (options.Layout == CaptureLayout.Plain && options.Radix != CaptureRadix.Decimal))
        {
            return new PlainLayout(options.Radix == CaptureRadix.Binary, isForced: true, notes);
        }

        if (options.Layout is null && sample.Exists(line => line.Text.StartsWith(PlainLayout.GroupKey, StringComparison.Ordinal)))
        {
            return new PlainLayout(isBinary: false, isForced: false, notes);
        }

        bool mayBeDump = options.Layout == CaptureLayout.Dump || options is { Layout: null, Column: null, Gap: null };
        if (mayBeDump && RespelledDump.Judge(sample, options, notes) is { } respelled)
        {
            return respelled;
        }

        if (mayBeDump && DumpJudge.Judge(sample, options, notes) is { } dump)
        {
            return dump;
        }

        List<SampleLine> folded = ListFolder.Fold(sample);
        bool hasLists = !folded.SequenceEqual(sample);
        if (hasLists)
        {
            return new FoldedLists(ChooseRows(folded, Tokens(folded), options, notes));
        }

        List<LineTokens> tokens = Tokens(sample);
        Layout Rows(List<SampleLine> lines, ReadingNotes target) => ChooseRows(lines, lines == sample ? tokens : Tokens(lines), options, target);
        return MarginJudge.Judge(sample, tokens, options, notes, Rows);
    }

    private static List<LineTokens> Tokens(List<SampleLine> sample) =>
        [.. sample.Select(line => new LineTokens(line.Text)).Where(line => line.Count > 0)];

    private static void RequireText(List<SampleLine> sample)
    {
        static int Controls(SampleLine line) => line.Text.Count(letter => letter < ' ' && letter != '\t');
        if (20L * sample.Sum(Controls) > sample.Sum(line => line.Text.Length))
        {
            throw Layout.Fault(sample.Find(line => Controls(line) > 0).Number, "This is not text. Make a hex dump of it first.");
        }
    }

    private static Layout ChooseRows(List<SampleLine> sample, List<LineTokens> lines, CaptureOptions options, ReadingNotes notes)
    {
        int strings = lines.Count(line => !line.HasGutter && StringLayout.Fits(line.Line));
        if (strings > 0 && strings >= lines.Count(line => HasSureRun(line) && !StringLayout.Fits(line.Line) && !PlainLayout.Fits(line)))
        {
            return new StringLayout(notes);
        }

        if (options.Radix is null && !lines.Exists(LogLayout.IsMarked) && AreBits(lines))
        {
            return new PlainLayout(isBinary: true, isForced: false, notes);
        }

        if (options is { Layout: null, Column: null, Gap: null, Radix: not CaptureRadix.Decimal } && ArrowedChecks.Fit(lines))
        {
            return new ArrowedChecks(notes);
        }

        bool hasGutters = 2 * lines.Count(line => line.HasGutter && line.Line.AsSpan(0, line.End).IndexOfAny(",;|") < 0) > lines.Count;
        if (!hasGutters && TableJudge.Judge(sample, options) is { } table)
        {
            return new RowJudge(sample, table(new())).Join(table(notes), options, notes);
        }

        var habits = new LogHabits(lines, options);
        bool isMarked = 2 * lines.Count(LogLayout.IsMarked) > lines.Count(line => !LogLayout.IsMarked(line) && HasSureRun(line));
        if (!isMarked)
        {
            habits.RequireOneReading();
        }

        bool isAllHex = habits is { IsDecimal: false, ChecksLength: false, Columns: { Lead: 0, HasTrailingNumber: false } };
        if (options.Column is null && (isMarked || isAllHex) && ArePlain(lines))
        {
            PlainLayout Plain(ReadingNotes target) => new(isBinary: false, isForced: false, target);
            return new RowJudge(sample, Plain(new())).Join(Plain(notes), options, notes);
        }

        bool isCan = lines.Exists(line => Enumerable.Range(0, line.Count).Any(index => LineFacts.IsCanLength(line, index)));
        bool statesLengths = isMarked || isCan || habits.Columns.LeadEndsInLength;
        if (statesLengths && options.Gap is null)
        {
            return new LogLayout(habits, isMarked, options, notes);
        }

        var rows = new RowJudge(sample, new LogLayout(habits, isMarked, options, new()));
        var log = new LogLayout(habits, isMarked, options, notes) { KeepsTime = rows.HasSingleBytes || options.Gap is not null };
        return rows.Join(log, options, notes);
    }

    private static bool HasSureRun(LineTokens line) => LogShape.Longest(line) is { Count: > 0 } run && LogShape.IsSure(line, run);

    // A line that is hex but for a slip does not make a log. One with a time or a label before its bytes does.
    private static bool ArePlain(List<LineTokens> lines)
    {
        List<LineTokens> others = lines.FindAll(line => !PlainLayout.Fits(line));
        List<LineTokens> labelled = others.FindAll(line => LogLayout.IsMarked(line) || IsLabelled(line));
        return labelled.Count == 0 || (others.Count < lines.Count / 2 && !labelled.Exists(HasSeveralNumbers));
    }

    private static bool HasSeveralNumbers(LineTokens line) => HasSureRun(line) && LogShape.Longest(line).Count > 1;

    private static bool IsLabelled(LineTokens line)
    {
        Run run = LogShape.Longest(line);
        if (run.Count == 0 || line.Line.StartsWith(PlainLayout.GroupKey, StringComparison.Ordinal))
        {
            return false;
        }

        bool IsLabel(int index) => line[index].Kind switch
        {
            TokenKind.Number => false,
            TokenKind.Word => !Digits.AreNearlyHex(line.Text(index)) && (index == 0 || line[index].Length > 2 || !line[0].IsByte),
            _ => true,
        };

        bool isData = LogShape.IsSure(line, run) || (run.End == line.Count && run.Start > 0 && line[run.Start].IsByte);
        bool hasWordsAfter = run.Count > 2 && run.End < line.Count && ((line[run.End].Length > 2 && IsLabel(run.End)) || line.HasUnit(run.End));
        bool hasOtherMarks = run.Count > 2 && run.Count == line.Count;
        bool hasFieldAfter = run.End < line.Count && line[run.End].Kind == TokenKind.Label && IsLabel(run.End);
        return isData && (hasWordsAfter || hasFieldAfter || hasOtherMarks || Enumerable.Range(0, run.Start).Any(IsLabel));
    }

    private static bool AreBits(List<LineTokens> lines)
    {
        List<string> words = [];
        foreach (LineTokens line in lines)
        {
            Run run = LogShape.Longest(line);
            if (run.Count > 0 && (line.BytesIn(run) > 2 || run.Count == line.Count))
            {
                words.AddRange(Enumerable.Range(run.Start, run.Count).Select(index => line.Text(index).ToString()));
            }
        }

        if (words.Count > 1 && words.TrueForAll(word => word is ['0', 'b', .. var bits] && bits.Length == 8 && Digits.AreBits(bits)))
        {
            return true;
        }

        if (!words.TrueForAll(word => Digits.AreBits(word)) || words.TrueForAll(word => word.Length == 2))
        {
            return false;
        }

        // Hex frames may well be all 00 and 01, but hardly all 00, 01, 10 and 11.
        string digits = string.Concat(words);
        int kinds = digits.Chunk(2).Select(pair => new string(pair)).Distinct().Count(pair => pair.Length == 2);
        if (kinds < 4 || digits.Length <= 16)
        {
            return false;
        }

        if (digits.Length < SureBits)
        {
            throw new FormatException("The digits are all 0 and 1. They are bits (--binary), or hex (--radix hex). Say which.");
        }

        return true;
    }
}
