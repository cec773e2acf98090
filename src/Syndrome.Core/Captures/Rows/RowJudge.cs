namespace Syndrome.Captures;

/// <summary>Decides whether each row is a frame, or rows join: by their times, or because long frames are wrapped.</summary>
internal sealed class RowJudge
{
    /// <summary>The width of the rows of a plain hex dump, as xxd -p prints it.</summary>
    public const int PlainDumpWidth = 30;

    /// <summary>A pause is at least this many times as long as the intervals within a frame.</summary>
    private const double LeastJump = 2.5;

    private readonly List<Row> _rows = [];
    private readonly List<SampleLine> _sample;

    /// <summary>Reads the sample with a layout that is used up by it.</summary>
    public RowJudge(List<SampleLine> sample, Layout trial)
    {
        _sample = sample;
        foreach (var (index, line) in sample.Index())
        {
            try
            {
                if (trial.Read(line.Text, line.Number) is { } frame)
                {
                    _rows.Add(new(index, line.Text, frame.Bytes.Length, trial.Time));
                }
            }
            catch (FormatException)
            {
                // The real reading reports it, after the frames before it.
            }
        }

        Width = _rows.Count == 0 ? 1 : _rows.Max(row => row.Size);
    }

    public bool HasSingleBytes => _rows.Count > 2 && _rows.TrueForAll(row => row.Size == 1);

    /// <summary>The number of bytes in the longest row.</summary>
    private int Width { get; }

    private IEnumerable<(Row First, Row Second)> Neighbours => _rows.Zip(_rows.Skip(1));

    public Layout Join(Layout rows, CaptureOptions options, ReadingNotes notes)
    {
        if (options.Gap is { } gap)
        {
            return new TimedRows(rows, gap.TotalSeconds);
        }

        if (options.Layout is not null || rows.IsBinary)
        {
            return options.Layout == CaptureLayout.Wrapped ? new WrappedRows(rows, Width) : rows;
        }

        if (HasSingleBytes && !rows.IsPlain)
        {
            return new TimedRows(rows, FindGap());
        }

        RequireNoBareHeadings();
        return rows is not TableLayout && AreWrapped(rows.IsPlain, notes) ? new WrappedRows(rows, Width) : rows;
    }

    // People write a setting such as 21 on a line of its own, above or below its frame.
    private void RequireNoBareHeadings()
    {
        const int MostHeadingBytes = 2;
        static bool IsNumber(Row row) => row.Text.Trim() is [not '0', ..] text && Digits.AreDecimal(text);

        List<Row> shortRows = _rows.FindAll(row => row.Size <= MostHeadingBytes);
        bool areBetweenFrames = !Neighbours.Any(pair => pair.First.Size <= MostHeadingBytes && pair.Second.Size <= MostHeadingBytes);
        if (areBetweenFrames && shortRows.TrueForAll(IsNumber) && shortRows.DistinctBy(row => row.Text).Count() > 1)
        {
            throw Layout.Fault(
                _sample[shortRows[0].Index].Number,
                "A decimal number stands alone between frames. It is a note (put # before it), or a frame (--layout plain).");
        }
    }

    private double FindGap()
    {
        List<double> steps = [.. Neighbours.Select(pair => pair.Second.Time - pair.First.Time).OfType<double>().Order()];
        if (steps.Count < _rows.Count - 1 || steps[^1] <= 0)
        {
            throw new FormatException(
                "Each line has one byte, and no time tells where frames end. "
                + "The bytes join (--layout wrapped), or each is a frame (--layout log). Say which.");
        }

        // Most intervals lie within frames, so the search starts at the median. A coarse clock makes that one zero.
        double usual = steps[(steps.Count - 1) / 2];
        List<double> longer = steps.FindAll(step => step >= usual && step > 0);
        foreach (var (shorter, next) in longer.Zip(longer.Skip(1)))
        {
            if (next >= LeastJump * shorter)
            {
                return Math.Min(Math.Sqrt(shorter * next), 2 * shorter);
            }
        }

        if (usual <= 0)
        {
            return longer[0] / 2;
        }

        if (longer[^1] >= 1.5 * usual)
        {
            throw new FormatException("Each row has one byte, and no pause stands out. Give the pause between frames with --gap.");
        }

        return LeastJump * usual;
    }

    private bool AreWrapped(bool isPlain, ReadingNotes notes)
    {
        if (IsAnnounced())
        {
            return true;
        }

        bool hasTail = Neighbours.Any(pair => IsFull(pair.First) && !IsFull(pair.Second) && pair.Second.Follows(pair.First));
        if (!hasTail || 4 * _rows.Count(IsFull) < _rows.Count)
        {
            return false;
        }

        if (_rows.TrueForAll(EndsInCommaIfFull))
        {
            return true;
        }

        bool isBare = _rows.TrueForAll(row => Digits.AreHex(row.Text));
        bool hasDumpWidth = isBare ? Width == PlainDumpWidth : Width is 16 or 32;
        return hasDumpWidth && AreRowsOfDump(isBare, isPlain, notes);
    }

    private bool IsFull(Row row) => row.Size == Width;

    // In a list that goes on, only the last row has no comma after it.
    private bool EndsInCommaIfFull(Row row) =>
        row.Text.AsSpan().TrimEnd().EndsWith(',') == IsFull(row) && !row.Text.AsSpan().ContainsAny("]})");

    /// <summary>Decides about rows that are as wide as a dump's, of which some are followed by shorter ones.</summary>
    private bool AreRowsOfDump(bool isBare, bool isPlain, ReadingNotes notes)
    {
        List<Row> full = _rows.FindAll(IsFull);
        bool hasDumpLooks = isBare || full.TrueForAll(HasDumpLooks);
        bool endsParagraphs = Neighbours.All(pair => IsFull(pair.First) || !pair.Second.Follows(pair.First));
        bool hasParagraphs = endsParagraphs && _rows.Count - full.Count > 1;
        if (hasDumpLooks && endsParagraphs && full.Count > 1)
        {
            return true;
        }

        bool hasOnlyTails = IsFull(_rows[0]) && Neighbours.All(pair => IsFull(pair.First) || IsFull(pair.Second));
        string readings = Invariant($"Rows of {Width} bytes are followed by shorter ones.")
            + " Long frames are wrapped (--layout wrapped), or each line is a frame (--layout log).";
        if (hasDumpLooks && hasOnlyTails)
        {
            notes.Warn($"{readings} They are read as wrapped.");
            return true;
        }

        if (hasDumpLooks || hasParagraphs || (hasOnlyTails && !isPlain))
        {
            throw new FormatException($"{readings} Say which.");
        }

        notes.Warn($"{readings} They are read as a frame on each line.");
        return false;
    }

    // Dumps without offsets have a gutter, or a space before each number and all numbers of one width.
    private static bool HasDumpLooks(Row row) =>
        row.Text is [' ', not ' ', _, ' ', ..]
        || (row.Text.StartsWith(' ') && row.Text.Length == 4 * row.Size)
        || new LineTokens(row.Text).HasGutter;

    // A line such as "length=20" stands before several rows that have as many bytes together.
    private bool IsAnnounced()
    {
        for (int first = 0, end = 1; first < _rows.Count; first = end++)
        {
            while (end < _rows.Count && _rows[end].Follows(_rows[end - 1]))
            {
                end++;
            }

            if (end - first == 1 || _rows[first].Index == 0)
            {
                continue;
            }

            var heading = new LineTokens(_sample[_rows[first].Index - 1].Text);
            int bytes = _rows[first..end].Sum(row => row.Size);
            if (LineFacts.StatedLength(heading) is { } length && Digits.Number(heading.Text(length)) == bytes)
            {
                return true;
            }
        }

        return false;
    }

    private readonly record struct Row(int Index, string Text, int Size, double? Time)
    {
        /// <summary>Whether this is the very next line.</summary>
        public bool Follows(Row other) => Index == other.Index + 1;
    }
}
