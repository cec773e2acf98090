using Syndrome.Text;
using static Syndrome.Text.Quoting;

namespace Syndrome.Identification;

/// <summary>A frame as it was read, with its length in bits and its line.</summary>
internal readonly record struct FrameLine(byte[] Bytes, int Length, long Line);

/// <summary>Frames from a log or a spreadsheet, one on a line, and the title lines above them.</summary>
internal sealed record FrameFile(List<FrameLine> Frames, List<TextLine> Titles, bool IsBits, bool LooksLikeBits)
{
    /// <summary>The longest frame in bits, with a space after each.</summary>
    private const int MaxLineBytes = (16 * FrameIdentifier.MaxFrameBytes) + 1024;

    private const int MostTitles = 5;

    private static readonly System.Buffers.SearchValues<char> BinaryText = System.Buffers.SearchValues.Create("01 \t_,;\"");

    /// <exception cref="FormatException">A line is not understood, a limit is passed, or there is no frame.</exception>
    public static FrameFile Read(Stream input, bool isBits)
    {
        List<FrameLine> frames = [];
        List<TextLine> titles = [];
        long total = 0;
        bool looksLikeBits = !isBits;
        string? firstProblem = null;
        foreach (TextLine line in TextLines.Read(input, MaxLineBytes))
        {
            ReadOnlySpan<char> text = WithoutComment(line.Text);
            try
            {
                if (Parse(text, isBits, line.Number) is { Length: > 0 } frame)
                {
                    Capture.RequireRoom(frames.Count + 1, frame.Bytes.Length, total += frame.Bytes.Length);
                    frames.Add(frame);
                    looksLikeBits = looksLikeBits && IsBinary(text);
                }
            }
            catch (Exception exception) when (exception is FormatException or ArgumentException)
            {
                string problem = Invariant($"Line {line.Number:N0}: {exception.Message}{(!isBits && IsBinary(text) ? " If these are bits, say so with --binary." : "")}");
                firstProblem ??= problem;
                titles.Add(exception is FormatException && frames.Count == 0 && titles.Count < MostTitles && IsTitle(text)
                    ? line
                    : throw new FormatException(frames.Count == 0 && titles.Count == MostTitles ? firstProblem : problem));
            }
        }

        return frames.Count > 0 ? new(frames, titles, isBits, looksLikeBits) : throw new FormatException($"{firstProblem} There are no frames.".TrimStart());
    }

    public static FrameLine Parse(ReadOnlySpan<char> text, bool isBits, long line)
    {
        if (isBits)
        {
            BitString bits = BitString.Parse(string.Create(text.Length, text, static (plain, cells) =>
            {
                cells.CopyTo(plain);
                foreach (char separator in ",;\"'")
                {
                    plain.Replace(separator, ' ');
                }
            }));
            return new(bits.ToBytes(), bits.Length, line);
        }

        byte[] bytes = HexText.Parse(text);
        return new(bytes, 8 * bytes.Length, line);
    }

    /// <summary>What the reader should be told about the way the file was read.</summary>
    public IEnumerable<string> Notes => Titles.Select(title => Invariant($"Line {title.Number} is taken for a title: {Quote(title.Text)}."));

    public Capture ToCapture() => new(Frames.Select(frame => (frame.Bytes, frame.Length)), IsBits);

    // A semicolon also parts a spreadsheet's cells, so it starts a comment only before a space and a word, or at the line's start.
    private static ReadOnlySpan<char> WithoutComment(ReadOnlySpan<char> text)
    {
        foreach (string mark in (ReadOnlySpan<string>)["#", "//"])
        {
            text = text.IndexOf(mark) is >= 0 and var at ? text[..at] : text;
        }

        int semicolon = text.IndexOf(" ;");
        return text.TrimStart() is [';', ..] ? [] : semicolon >= 0 && IsTitle(text[(semicolon + 2)..]) ? text[..semicolon] : text;
    }

    private static bool IsBinary(ReadOnlySpan<char> text) => text.Count('0') + text.Count('1') > 16 && !text.ContainsAnyExcept(BinaryText);

    // A frame with a slip in it is nearly all hex digits, and must not pass for a title.
    private static bool IsTitle(ReadOnlySpan<char> text)
    {
        int digits = 0, others = 0;
        foreach (char letter in text)
        {
            digits += char.IsAsciiHexDigit(letter) || letter is 'x' or 'X' ? 1 : 0;
            others += char.IsLetter(letter) && !char.IsAsciiHexDigit(letter) && letter is not ('x' or 'X') ? 1 : 0;
        }

        return digits == 0 || 3 * others >= digits;
    }
}
