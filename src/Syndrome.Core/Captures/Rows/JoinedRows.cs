namespace Syndrome.Captures;

/// <summary>Joins the rows that another layout reads into longer frames.</summary>
internal abstract class JoinedRows(Layout rows) : Layout
{
    private readonly List<byte> _bytes = [];
    private CapturedFrame? _first;

    protected Layout Rows => rows;

    public override CapturedFrame? Read(ReadOnlySpan<char> line, long number)
    {
        if (rows.Read(line, number) is not { } row)
        {
            return EndsAtOtherLines ? Finish() : null;
        }

        if (row.Length % 8 != 0)
        {
            throw new FormatException("A row that is not whole bytes cannot be joined to others.");
        }

        CapturedFrame? ended = StartsFrame(row) || row.Group != _first?.Group ? Finish() : null;
        _first ??= row;
        _bytes.AddRange(row.Bytes.Span);
        RequireRoom(_bytes.Count);
        return ended;
    }

    public override CapturedFrame? Finish()
    {
        CapturedFrame? frame = _first is null ? null : CapturedFrame.Of([.. _bytes], _first.Line, _first.Group);
        _first = null;
        _bytes.Clear();
        return frame;
    }

    /// <summary>Whether a line with no data ends a frame.</summary>
    protected abstract bool EndsAtOtherLines { get; }

    /// <summary>Is asked once about each row, in order.</summary>
    protected abstract bool StartsFrame(CapturedFrame row);
}

/// <summary>Rows of one width, of which a shorter one is the last of its frame.</summary>
internal sealed class WrappedRows(Layout rows, int width) : JoinedRows(rows)
{
    private bool _wasShort;

    public override string Description => $"frames that are wrapped in rows of {Text.Quoting.Count(width, "byte")}";

    protected override bool EndsAtOtherLines => true;

    protected override bool StartsFrame(CapturedFrame row)
    {
        bool starts = _wasShort;
        _wasShort = row.Bytes.Length < width;
        return starts;
    }
}

/// <summary>Rows with times, which are cut into frames at the pauses.</summary>
internal sealed class TimedRows(Layout rows, double gap) : JoinedRows(rows)
{
    private double _last;

    public override string Description => double.IsFinite(gap)
        ? Invariant($"timed bytes, cut into frames at pauses of {gap * 1000:0.####} ms or more")
        : "timed bytes without a pause, so one frame";

    protected override bool EndsAtOtherLines => false;

    protected override bool StartsFrame(CapturedFrame row)
    {
        double time = Rows.Time ?? throw new FormatException("The row has no time, so it cannot be put in a frame.");
        bool starts = time < _last || time - _last >= gap;
        _last = time;
        return starts;
    }
}
