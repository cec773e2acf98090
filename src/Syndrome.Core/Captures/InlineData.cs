using System.Text;
using Syndrome.Text;
using static Syndrome.Text.Quoting;

namespace Syndrome.Captures;

/// <summary>Reads one piece of data that is given by itself, in an option or a field.</summary>
internal static class InlineData
{
    /// <summary>The bytes, and how they were read unless they are plain hex.</summary>
    public static byte[] ReadBytes(string text, out string? reading)
    {
        CapturedFrame frame = ReadFrame(text, new(), out reading);
        if (frame.Length % 8 != 0)
        {
            throw new FormatException($"{Count(frame.Length, "bit")} are not whole bytes. Give them as bits.");
        }

        return frame.Bytes.ToArray();
    }

    public static CapturedFrame ReadFrame(string text, CaptureOptions options, out string? reading)
    {
        reading = null;
        if (options.Radix == CaptureRadix.Binary && CountedBits.IndexIn(text) < 0)
        {
            BitString bits = PlainLayout.ParseBits(text);
            return new(bits.ToBytes(), bits.Length);
        }

        if (options is { Radix: null or CaptureRadix.Hex, Layout: null or CaptureLayout.Plain, Column: null } && IsPlain(text, options))
        {
            return CapturedFrame.Of(HexText.Parse(text), line: 0);
        }

        var reader = new CaptureReader(new MemoryStream(Encoding.UTF8.GetBytes(text)), options);
        List<CapturedFrame> frames = [.. reader.ReadFrames()];
        if (frames.Count == 0 || (reader.IsPlain && reader.SkippedLines > 0))
        {
            // This names the first letter that is not hex.
            return CapturedFrame.Of(HexText.Parse(text), line: 0);
        }

        if (reader.Warnings.Count > 0 && reader.SkippedLines > 0)
        {
            throw new FormatException(reader.Warnings[0]);
        }

        reading = reader.IsPlain ? null : reader.Reading;
        if (frames is [var only])
        {
            return new(only.Bytes, only.Length, line: 0, only.Group);
        }

        if (!reader.IsPlain || frames.Exists(frame => frame.Length % 8 != 0))
        {
            throw new FormatException($"There are {Count(frames.Count, "frame")}, read as {reader.Reading}. Give one of them.");
        }

        return CapturedFrame.Of([.. frames.SelectMany(frame => frame.Bytes.ToArray())], line: 0);
    }

    private static bool IsAllData(LineTokens line)
    {
        bool isString = line.Line.Contains("b'", StringComparison.Ordinal) && StringLayout.Fits(line.Line);
        if (line.HasGutter || isString)
        {
            return false;
        }

        return PlainLayout.Fits(line) || Enumerable.Range(0, line.Count).All(index => MayBeData(line, index));
    }

    private static bool MayBeData(LineTokens line, int index) =>
        line[index].IsNumber || (line[index].Kind == TokenKind.Stamp && Identifiers.MayBeData(line.Text(index)));

    // Data that is said to be hex is so wherever it can be, however its lines are broken.
    private static bool IsPlain(string text, CaptureOptions options)
    {
        List<SampleLine> sample = [.. text.ReplaceLineEndings("\n").Split('\n').Select((line, index) => new SampleLine(index + 1, line))];
        List<LineTokens> lines = [.. sample.Select(line => new LineTokens(line.Text)).Where(line => line.Count > 0)];
        if (options.Layout == CaptureLayout.Plain)
        {
            return true;
        }

        if (Cells.TryHex(text) is null || CountedBits.IndexIn(text) >= 0 || !lines.TrueForAll(IsAllData))
        {
            return false;
        }

        List<LineTokens> folded = [.. ListFolder.Fold(sample).Select(line => new LineTokens(line.Text))];
        return DumpJudge.Judge(sample, options, new()) is null && !new LogHabits(folded, options).IsDecimal;
    }
}
