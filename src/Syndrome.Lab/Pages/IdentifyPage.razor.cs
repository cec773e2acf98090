using System.Text;
using Syndrome.Captures;
using Syndrome.Identification;
using Field = Syndrome.Lab.State.Field;

namespace Syndrome.Lab.Pages;

public partial class IdentifyPage
{
    private const int MaxFrames = 200, MaxBytes = 256;

    private const string Example = """
        # Made-up radio frames, one damaged
        aa 2d d4 21 01 fd 3f eb 3c a5 21
        aa 2d d4 21 02 92 50 b7 97 a5 08
        aa 2d d4 21 03 4a 9b 52 8b 21 8c be
        aa 2d d4 21 04 a4 61 b5 5e 11 70
        aa 2d d4 21 05 f5 4b 7b ea 61 ef
        aa 2d d4 21 06 fd 80 9a 9a 79 95 26
        aa 2d d4 21 07 a6 34 2f a0 63 f2
        """;

    private FrameList? _file;
    private IdentificationResult? _result;
    private bool _isTooLarge;

    private Field Kind => Input("as", "hex");

    private Field Frames => Input("frames", Example);

    protected override void Compute()
    {
        string? reading = null;
        _file = Frames.Read(text => ReadFrames(text, out reading));
        Frames.Error = CaptureAdvice.ForPage(Frames.Error);
        Frames.Hint = CaptureAdvice.ForPage(reading);
        (_result, _isTooLarge) = (null, _file is not null && (_file.Frames.Count > MaxFrames || _file.Frames.Exists(frame => frame.Bytes.Length > MaxBytes)));
        if (_file is { } file && !_isTooLarge)
        {
            Job.Start(() => Search(file), 200);
        }
    }

    // A check that starts inside a byte shares that byte with the message, and the byte is shown as the check's.
    private static IEnumerable<(string Style, string Text)> Parts(CapturedFrame frame, CheckCandidate candidate, bool isBits)
    {
        int trailer = Math.Max(0, frame.Length - (8 * candidate.TrailerBytes)), check = Math.Max(0, trailer - candidate.StoredBits), header = Math.Min(check, 8 * candidate.SkipBytes);
        string Cut(int from, int to) => isBits ? $"{frame.ToBits()[from..to]}" : HexText.Spaced(frame.Bytes.Span[(from / 8)..(to / 8)]);
        return new (string Style, string Text)[] { ("outside", Cut(0, header)), ("covered", Cut(header, check)), ("check", Cut(check, trailer)), ("outside", Cut(trailer, frame.Length)) }.Where(part => part.Text != "");
    }

    private FrameList ReadFrames(string text, out string? reading)
    {
        var options = new CaptureOptions { Radix = Kind.Text == "bits" ? CaptureRadix.Binary : null };
        var reader = new CaptureReader(new MemoryStream(Encoding.UTF8.GetBytes(text)), options);
        List<CapturedFrame> frames = FrameList.Collect(reader.ReadFrames());
        reading = CaptureAdvice.Summary(reader);
        return new(frames, reader.IsBinary);
    }

    private IEnumerable<double> Search(FrameList file)
    {
        var investigation = new Investigation(file.ToCapture(), null, new(new() { Time = TimeSpan.FromHours(1) }, null, default));
        foreach (double done in investigation.Steps())
        {
            yield return done;
        }

        _result = investigation.Result();
    }
}
