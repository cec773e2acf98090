using System.Runtime.CompilerServices;
using static Syndrome.Text.Quoting;

namespace Syndrome.Captures;

/// <summary>A frame on each line, among times, labels and lines of prose.</summary>
internal sealed class LogLayout(LogHabits habits, bool isMarked, CaptureOptions options, ReadingNotes notes) : Layout
{
    private const int MostTemplates = 16;

    private readonly List<LineTemplate> _templates = [];
    private readonly Vocabulary _groupKeys = options.Group is null ? Vocabulary.Ids : new(options.Group);
    private double? _time;

    public override string Description => habits.IsDecimal && !isMarked
        ? "decimal bytes, a frame on each line"
        : "a log with a frame in hex on each line, without its times and labels";

    public override double? Time => _time;

    /// <summary>Whether <see cref="Time"/> is needed for rows of several bytes, which the fast path does not read.</summary>
    public bool KeepsTime { get; init; }

    /// <summary>Whether a line marks its data beyond doubt, by a CAN id or a length in bits.</summary>
    public static bool IsMarked(LineTokens line) =>
        CanNotation.Find(line.Line) is not null || CountedBits.IndexIn(line.Line.AsSpan(0, line.End)) >= 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override CapturedFrame? Read(ReadOnlySpan<char> line, long number)
    {
        line = line.TrimEnd();
        foreach (LineTemplate template in _templates)
        {
            if (template.Read(line, number) is { } known)
            {
                return known;
            }
        }

        return ReadUnknown(line, number);
    }

    private CapturedFrame? ReadUnknown(ReadOnlySpan<char> line, long number)
    {
        var tokens = new LineTokens(line.ToString());
        if (tokens.Count == 0)
        {
            return null;
        }

        CapturedFrame? frame = ReadInFull(tokens, number);
        if (frame is not { Length: > 0 })
        {
            notes.Skip();
            return null;
        }

        RequireRoom(frame.Bytes.Length);
        return frame;
    }

    private CapturedFrame? ReadInFull(LineTokens line, long number)
    {
        if (CanNotation.Find(line.Line) is { } can)
        {
            byte[] bytes = can.Read(line.Line);
            _time = KeepsTime ? LineFacts.Time(line, line.Count - 1) : null;
            Remember(line.Line, can.Data, Token.Apart, can.Id, length: null);
            return CapturedFrame.Of(bytes, number, line.Line[can.Id]);
        }

        if (CountedBits.IndexIn(line.Line.AsSpan(0, line.End)) is >= 0 and var counted)
        {
            return CountedBits.Read(line.Line.AsSpan(counted), number, LineFacts.Direction(new(line.Line[..counted])));
        }

        if (isMarked)
        {
            return ReadAmongMarked(line, number);
        }

        if (options.Column?.Contains(',', StringComparison.Ordinal) == true)
        {
            return ReadParts(line, options.Column.Split(',', StringSplitOptions.TrimEntries), number);
        }

        Run run = options.Column is null ? FindRun(line, number) : ChosenRun(line, options.Column);
        return run.Count == 0 ? null : ReadRun(line, run, number);
    }

    private CapturedFrame? ReadParts(LineTokens line, string[] columns, long number)
    {
        Run[] parts = Array.ConvertAll(columns, column => ChosenRun(line, column));
        int missing = Array.FindIndex(parts, part => part.Count == 0);
        if (parts[0].Count == 0)
        {
            return null;
        }

        if (missing >= 0)
        {
            throw new FormatException($"It has no bytes under {Quote(columns[missing])}.");
        }

        List<byte> bytes = [];
        foreach (Run part in parts)
        {
            LogDamage.RequireWhole(line, part, habits);
            bytes.AddRange(habits.IsDecimal ? DecimalBytes(line, part) : HexBytes(line, part));
        }

        return CapturedFrame.Of([.. bytes], number, LineFacts.Direction(line));
    }

    private CapturedFrame? ReadAmongMarked(LineTokens line, long number)
    {
        if (PlainLayout.Fits(line))
        {
            return new PlainLayout(isBinary: false, isForced: false, notes).Read(line.Line, number);
        }

        bool isCutShort = line[0].Kind == TokenKind.Stamp && line.Before(0) is "(";
        bool isOtherField = line[0].Kind == TokenKind.Label && !line.Line.AsSpan().ContainsAny("{}#");
        if (isCutShort || (line.LooksLikeData() && !isOtherField))
        {
            throw new FormatException("It looks like data, but lacks the id or the length that the other lines have.");
        }

        WarnIfData(line, LogShape.Longest(line), number);
        return null;
    }

    private Run FindRun(LineTokens line, long number)
    {
        int? anchor = habits.Shape.Anchor(line);
        if (anchor == line.Count)
        {
            RequireLength(line, LineFacts.IsCanLength(line, line.Count - 1) ? line.Count - 1 : null, bytes: 0);
            notes.Warn(Invariant($"Line {number:N0} ends where its data should start."));
            return default;
        }

        Run longest = LogShape.Longest(line);
        bool isSure = longest.Count > 0 && LogShape.IsSure(line, longest);
        if (anchor is { } start && !line[start].IsNumber)
        {
            throw LogDamage.NotHex(line, start);
        }

        Run run = anchor is null ? default : line.RunAt(anchor.Value);
        if (run.Count == 0 || OpensProse(line, run))
        {
            run = isSure && longest.Joint == habits.Shape.Joint ? longest : default;
        }

        if (run.Count == 0)
        {
            WarnIfData(line, longest, number);
            return default;
        }

        LogDamage.RequireWhole(line, run, habits);
        LogDamage.RequireNoRival(line, run);
        return run;
    }

    // As in "12:00:00 3 retries left".
    private static bool OpensProse(LineTokens line, Run run) =>
        run.Count == 1 && run.End < line.Count && line[run.End] is { Kind: not TokenKind.Number, Joint: ' ', Length: > 2 }
        && line[run.Start].Width <= 5 && !line[run.Start].IsMarkedHex && line.Text(run.Start)[0] != '0'
        && !Digits.AreNearlyHex(line.Text(run.End)) && !(line[run.Start].IsByte && line.IsSurelyHex(run.Start));

    private static Run ChosenRun(LineTokens line, string column)
    {
        IEnumerable<Run> runs = line.Runs();
        if (Digits.Number(column) is { } place and > 0 and <= int.MaxValue)
        {
            return runs.Where(run => line.BytesIn(run) > 1).ElementAtOrDefault((int)place - 1);
        }

        return runs.FirstOrDefault(run => run.Start > 0 && line.Text(run.Start - 1).Equals(column, StringComparison.OrdinalIgnoreCase));
    }

    private void WarnIfData(LineTokens line, Run longest, long number)
    {
        bool hasSlip = Enumerable.Range(0, line.Count).Any(index => line[index] is { Kind: TokenKind.Word, Length: >= 8 } && Digits.AreNearlyHex(line.Text(index)));
        if (hasSlip || (longest.Count > 0 && LogShape.IsSure(line, longest)) || line.LooksLikeData())
        {
            notes.Warn(Invariant($"Line {number:N0} is skipped, as it is unlike the lines with frames: {Quote(line.Line.Trim())}."));
        }
    }

    private CapturedFrame ReadRun(LineTokens line, Run run, long number)
    {
        if (options.Column is not null)
        {
            LogDamage.RequireWhole(line, run, habits);
        }

        if (habits.Columns.HasTrailingNumber && !LogColumns.EndsInNumber(line, run))
        {
            throw new FormatException("It lacks the decimal number that follows the data on the other lines.");
        }

        Run data = habits.Columns.Data(run);
        byte[] bytes = habits.IsDecimal ? DecimalBytes(line, data) : HexBytes(line, data);
        int? length = habits.LengthToken(line, run);
        length = habits.ChecksLength || (length is { } index && LineFacts.IsCanLength(line, index)) ? length : null;
        RequireLength(line, length, bytes.Length);

        Range? group = GroupOf(line, run);
        _time = KeepsTime || bytes.Length == 1 ? LineFacts.Time(line, data.Start) : null;
        bool hasFixedEnd = !line.HasGutter && line.End == line.Line.Length && !(length >= data.Start);
        if (!habits.IsDecimal && hasFixedEnd && bytes.Length > 1)
        {
            Range place = line[data.Start].Start..line[data.End - 1].End;
            Remember(line.Line, place, data.Count > 1 ? data.Joint : Token.Apart, group, length is null ? null : line[length.Value].Place);
        }

        return CapturedFrame.Of(bytes, number, group is null ? null : line.Line[group.Value]);
    }

    private static void RequireLength(LineTokens line, int? length, int bytes)
    {
        if (length is { } index && Digits.Number(line.Text(index)) != bytes)
        {
            throw new FormatException($"Its length is given as {Quote(line.Text(index))}, but it has {Count(bytes, "byte")}.");
        }
    }

    private static byte[] DecimalBytes(LineTokens line, Run data) =>
    [
        .. Enumerable.Range(data.Start, data.Count).Select(index =>
            Digits.DecimalByte(line.IsNegative(index) ? $"-{line.Text(index)}" : line.Text(index))),
    ];

    private byte[] HexBytes(LineTokens line, Run data)
    {
        List<byte> bytes = [];
        bool isMarkedList = data.Joint == ',' && data.CountOf(index => line[index].IsMarkedHex) > 0;
        for (int index = data.Start; index < data.End; index++)
        {
            Token token = line[index];
            bool mayBeOdd = token.IsMarkedHex ? token.Width == 1 || data.Count > 1 : token.Width == 1 && !habits.IsPadded;
            bool mayBeDecimal = isMarkedList && token.Width > 1 && line.IsDecimal(index);
            bool isNegative = data.Joint == ',' && index > data.Start && line.IsNegative(index);
            if ((token.Width % 2 == 1 && !mayBeOdd) || mayBeDecimal || isNegative)
            {
                LogDamage.RequireNoTimings(line, data);
                throw LogDamage.NotHex(line, index);
            }

            bytes.AddRange(Convert.FromHexString(token.Width % 2 == 0 ? line.DigitsOf(index) : $"0{line.DigitsOf(index)}"));
        }

        return [.. bytes];
    }

    private Range? GroupOf(LineTokens line, Run run)
    {
        int start = habits.Columns.Data(run).Start;
        int? token = LineFacts.Keyed(line, _groupKeys, options.Group is null ? start : line.Count);
        if (options.Group is not null)
        {
            return token is null ? null : line[token.Value].Place;
        }

        if (habits.Columns.LeadEndsInLength || LineFacts.IsCanLength(line, start - 1))
        {
            token ??= LineFacts.IdBefore(line, start - 1);
        }

        token ??= habits.Columns.LeadIsId ? run.Start : LineFacts.DirectionToken(line, start);
        if (token is null && habits.HasArrows)
        {
            return LineFacts.Arrow(line, start);
        }

        token ??= habits.HasLabels ? LogHabits.LabelOf(line, run) : null;
        return token is null ? null : line[token.Value].Place;
    }

    private void Remember(string line, Range data, char separator, Range? group, Range? length)
    {
        bool hasGroupAfterData = group?.End.Value > data.Start.Value;
        if (KeepsTime || hasGroupAfterData || Digits.Pairs(line.AsSpan(data), separator) is null)
        {
            return;
        }

        if (_templates.Count == MostTemplates)
        {
            _templates.RemoveAt(0);
        }

        _templates.Add(new(line[..data.Start], line[data.End..], separator, group, length));
    }
}
