namespace Syndrome.Captures;

/// <summary>Takes the margins off lines. A margin that is data stays.</summary>
internal sealed record MarginCutter(bool CutsHead, bool CutsTail, bool HasUnits)
{
    public List<SampleLine> Cut(List<SampleLine> sample) => sample.ConvertAll(line => line with { Text = Cut(line.Text, out _) });

    public string Cut(string text, out bool hasOtherData)
    {
        var line = new LineTokens(text);
        Run body = LineBody.Of(line);
        Margin head = CutsHead && body.Count > 0 ? Margin.Before(line, body) : default;
        Margin tail = CutsTail && body.Count > 0 ? Margin.After(line, body, HasUnits) : default;

        // A line too short to have a body cannot show where its margin starts.
        bool isShortFrame = body.Count == 0 && line.Count > 1 && PlainLayout.Fits(line);
        hasOtherData = isShortFrame || head.Kind == MarginKind.Data || tail.Kind == MarginKind.Data;
        return Without(Without(text, tail), head);
    }

    private static string Without(string text, Margin margin) =>
        margin.Kind is MarginKind.Doubtful or MarginKind.Remark ? text[..margin.Place.Start] + text[margin.Place.End..] : text;
}

/// <summary>Hands another layout the lines without their margins.</summary>
internal sealed class CutLines(Layout lines, MarginCutter cutter) : Layout
{
    public override string Description => $"{lines.Description}, without the numbers and notes beside the frames";

    public override bool IsBinary => lines.IsBinary;

    public override CapturedFrame? Read(ReadOnlySpan<char> line, long number)
    {
        string cut = cutter.Cut(line.ToString(), out bool hasOtherData);
        if (hasOtherData)
        {
            throw new FormatException("The other lines have a note beside their bytes, and here it cannot be told from them.");
        }

        return lines.Read(cut, number);
    }

    public override CapturedFrame? Finish() => lines.Finish();
}
