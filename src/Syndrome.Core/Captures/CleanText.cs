namespace Syndrome.Captures;

/// <summary>Writes a frame as a line that <see cref="CaptureReader"/> reads back as the same frame, whatever lines surround it.</summary>
internal static class CleanText
{
    public static string Line(CapturedFrame frame)
    {
        string hex = frame.ToString();
        bool mayPassForBits = Digits.AreBits(hex);
        if (frame.Length == 8 * RowJudge.PlainDumpWidth || mayPassForBits)
        {
            hex = Invariant($"{{{frame.Length}}}{hex}");
        }

        return frame.Group is null ? hex : $"{PlainLayout.GroupKey}{frame.Group} {hex}";
    }
}
