using static Syndrome.Text.Quoting;

namespace Syndrome.Captures;

/// <summary>Keeps what people note beside their frames, as in <c>01 03 a5 - 21</c>, from being read as bytes.</summary>
/// <remarks>The sample is read with and without its margins. Only where the two readings differ is there anything to decide.</remarks>
internal static class MarginJudge
{
    private const int LeastValuesWithZeros = 3;

    public delegate Layout Chooser(List<SampleLine> sample, ReadingNotes notes);

    public static Layout Judge(List<SampleLine> sample, List<LineTokens> lines, CaptureOptions options, ReadingNotes notes, Chooser choose)
    {
        if (options.Column is not null || options.Radix == CaptureRadix.Decimal)
        {
            return choose(sample, notes);
        }

        var rows = lines.Select(line => (Line: line, Body: LineBody.Of(line))).Where(row => row.Body.Count > 0).ToList();
        bool isHex = 2 * rows.Count(row => row.Body.CountOf(row.Line.IsSurelyHex) > 0) >= rows.Count;
        Margin head = Common(rows.ConvertAll(row => Margin.Before(row.Line, row.Body)));
        bool hasUnits = rows.Select(row => Margin.UnitAfter(row.Line, row.Body)).Distinct().ToList() is [not null];
        Margin tail = Common(rows.ConvertAll(row => Margin.After(row.Line, row.Body, hasUnits)));
        if (!isHex || (head.Kind == MarginKind.None && tail.Kind == MarginKind.None))
        {
            return choose(sample, notes);
        }

        var cutter = new MarginCutter(head.Kind != MarginKind.None, tail.Kind != MarginKind.None, hasUnits);
        List<SampleLine> cut = cutter.Cut(sample);
        Trial whole = Try(sample, choose), trimmed = Try(cut, choose);
        bool isExplained = whole.Layout is TableLayout or { IsBinary: true } && whole.Frames is not null;
        if (isExplained || trimmed.Frames is null || trimmed.Frames == whole.Frames)
        {
            return choose(sample, notes);
        }

        // A log's counter is left out even where it is not cut, and then there is no doubt about it.
        bool HeadMatters() => Try((cutter with { CutsHead = false }).Cut(sample), choose).Frames != trimmed.Frames;
        Margin doubt = head.Kind == MarginKind.Doubtful && HeadMatters() ? head : tail;
        if (doubt.Kind != MarginKind.Doubtful || options.Layout == CaptureLayout.Log)
        {
            return new CutLines(choose(cut, notes), cutter);
        }

        // A reading that fails by itself has its own cause to name.
        if (whole.Layout is null)
        {
            return choose(sample, notes);
        }

        string keep = whole.Layout is LogLayout ? "--column 1" : "--layout plain";
        throw new FormatException(
            $"{Quote(doubt.Text)} stands beside the bytes, and may not be one of them. "
            + $"It is a reading or a name (--layout log), or it is part of the frame ({keep}). Say which.");
    }

    /// <summary>The margin that stands for one side of all rows, or none if that side is data or empty.</summary>
    private static Margin Common(List<Margin> margins)
    {
        List<Margin> present = margins.FindAll(margin => margin.Kind != MarginKind.None);
        if (present.Count == 0 || present.Exists(margin => margin.Kind == MarginKind.Data))
        {
            return default;
        }

        // What only some rows have, or the only row, may be damage, unless it is set off.
        bool isHabit = present.Count == margins.Count && present.Count > 1;
        if (!isHabit && !present.TrueForAll(margin => margin.IsSetOff))
        {
            return default;
        }

        List<Margin> doubts = present.FindAll(margin => margin.Kind == MarginKind.Doubtful);
        if (doubts.Count == 0)
        {
            return present[0];
        }

        // A number that never changes is a header or a trailer. With a leading zero, one that repeats is an address.
        bool varies = margins.DistinctBy(margin => margin.Text ?? "").Count() > 1;
        int values = present.DistinctBy(margin => margin.Text).Count();
        bool isFaint = doubts.Exists(margin => margin.Text is ['0', _, ..]) && (values < LeastValuesWithZeros || 2 * values <= present.Count);
        return varies && !isFaint ? doubts[0] : default;
    }

    private static Trial Try(List<SampleLine> sample, Chooser choose)
    {
        Layout? layout = null;
        try
        {
            layout = choose(sample, new());
            List<CapturedFrame?> frames = [.. sample.Select(line => layout.Read(line.Text, line.Number)), layout.Finish()];
            string text = string.Join(' ', frames.OfType<CapturedFrame>().Select(frame => Convert.ToHexString(frame.Bytes.Span)));
            return new(layout, text.Length > 0 ? text : null);
        }
        catch (FormatException)
        {
            return new(layout, Frames: null);
        }
    }

    /// <summary>A reading of the sample. What it did not get as far as is null.</summary>
    private readonly record struct Trial(Layout? Layout, string? Frames);
}
