using Syndrome.Captures;

namespace Syndrome.Cli.Commands;

internal sealed class FramesCommand : Verb
{
    private readonly CaptureInput _capture;
    private readonly Option<bool> _json;

    public FramesCommand()
        : base(
            "frames",
            "Show how a capture is read, and write it clean, a frame on each line.",
            "frames --frame \"TX: 01 03 00 85 00 01 95 E3\" \"{36}1a2b3c4d5\"")
    {
        _capture = new(this);
        _json = AddJson();
        SetAction(Run);
    }

    private static void PrintJson(IEnumerable<CapturedFrame> frames)
    {
        using var json = new JsonStream("frames");
        foreach (CapturedFrame frame in frames)
        {
            json.Add(CaptureInput.ToJson(frame));
        }

        json.Finish();
    }

    private static void Print(IEnumerable<CapturedFrame> frames)
    {
        foreach (CapturedFrame frame in frames)
        {
            Terminal.Out.WriteLine(Terminal.Harmless(CleanText.Line(frame)));
        }
    }

    private int Run(ParseResult parse)
    {
        IEnumerable<CapturedFrame> frames = _capture.Read(parse);
        if (parse.GetValue(_json))
        {
            PrintJson(frames);
        }
        else
        {
            Print(frames);
        }

        return ExitCode.Good;
    }
}
