using System.Text;

namespace Syndrome.Captures;

/// <summary>Frames that are text themselves. Of NMEA sentences, what a log puts before them is left out.</summary>
internal sealed class TextLayout(bool isNmea, ReadingNotes notes) : Layout
{
    public override string Description => isNmea ? "NMEA sentences, as text" : "text, a frame on each line";

    public static bool IsSentence(string line) =>
        SentenceStart(line) >= 0 && line.AsSpan().TrimEnd() is [.., '*', var high, var low] && Digits.AreHex([high, low]);

    public override CapturedFrame? Read(ReadOnlySpan<char> line, long number)
    {
        if (line.IsWhiteSpace())
        {
            return null;
        }

        if (isNmea && SentenceStart(line) is >= 0 and var start)
        {
            line = line[start..].TrimEnd();
        }
        else if (isNmea && !line.ContainsAny('$', '*') && line.Count(',') < 3)
        {
            notes.Skip();
            return null;
        }

        byte[] bytes = Encoding.UTF8.GetBytes(line.ToArray());
        RequireRoom(bytes.Length);
        return CapturedFrame.Of(bytes, number);
    }

    private static int SentenceStart(ReadOnlySpan<char> line)
    {
        int start = line.IndexOfAny('$', '!');
        return start >= 0 && line[start..] is [_, >= 'A' and <= 'Z', >= 'A' and <= 'Z', ..] ? start : -1;
    }
}
