using System.Text;
using Syndrome.Identification;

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

    private FrameFile? _file;
    private IdentificationResult? _result;
    private bool _isTooLarge;

    private Field Kind => Input("as", "hex");

    private Field Frames => Input("frames", Example);

    protected override void Compute()
    {
        _file = Frames.Read(text => FrameFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), Kind.Text == "bits"));
        Frames.Error = Frames.Error?.Replace("say so with --binary", "choose Bits above");
        Frames.Hint = _file is { LooksLikeBits: true } ? "These are read as hex. If they are bits, choose Bits above." : _file?.Notes.Count > 0 ? string.Join(' ', _file.Notes) : null;
        (_result, _isTooLarge) = (null, _file is not null && (_file.Frames.Count > MaxFrames || _file.Frames.Exists(frame => frame.Bytes.Length > MaxBytes)));
        if (_file is { } file && !_isTooLarge)
        {
            Job.Start(() => Search(file), 200);
        }
    }

    // A check that starts inside a byte shares that byte with the message, and the byte is shown as the check's.
    private static IEnumerable<(string Style, string Text)> Parts(FrameLine frame, CheckCandidate candidate, bool isBits)
    {
        int trailer = Math.Max(0, frame.Length - (8 * candidate.TrailerBytes)), check = Math.Max(0, trailer - candidate.Layout.FieldBits), header = Math.Min(check, 8 * candidate.SkipBytes);
        string Cut(int from, int to) => isBits ? $"{BitString.FromBytes(frame.Bytes)[from..to]}" : HexText.Spaced(frame.Bytes.AsSpan((from / 8)..(to / 8)));
        return new (string Style, string Text)[] { ("outside", Cut(0, header)), ("covered", Cut(header, check)), ("check", Cut(check, trailer)), ("outside", Cut(trailer, frame.Length)) }.Where(part => part.Text != "");
    }

    private IEnumerable<double> Search(FrameFile file)
    {
        var investigation = new Investigation(file.ToCapture(), null, new(new() { Time = TimeSpan.FromHours(1) }, null, default));
        foreach (double done in investigation.Steps())
        {
            yield return done;
        }

        _result = investigation.Result();
    }
}
