using Syndrome.Text;
using static Syndrome.Text.Quoting;

namespace Syndrome.Identification;

/// <summary>A frame as it was read, with its length in bits and its line.</summary>
internal readonly record struct FrameLine(byte[] Bytes, int Length, long Line);

/// <summary>Frames from a log or a spreadsheet, one on a line, and what the reader should be told about the way they were read.</summary>
internal sealed record FrameFile(List<FrameLine> Frames, List<string> Notes, bool IsBits, bool LooksLikeBits)
{
    /// <summary>The longest frame in bits, with a space after each.</summary>
    private const int MaxLineBytes = (16 * FrameIdentifier.MaxFrameBytes) + 1024;

    private const int MostTitles = 5;

    private static readonly System.Buffers.SearchValues<char> BinaryText = System.Buffers.SearchValues.Create("01 \t_,;\"");

    /// <exception cref="FormatException">A line is not understood, a limit is passed, or there is no frame.</exception>
    public static FrameFile Read(Stream input, bool isBits)
    {
        List<FrameLine> frames = [];
        List<string> titles = [];
        string? doubt = null;
        long total = 0;
        bool looksLikeBits = !isBits;
        string? firstProblem = null;
        foreach (TextLine line in TextLines.Read(input, MaxLineBytes))
        {
            ReadOnlySpan<char> text = WithoutComment(line.Text, out bool mayBeData);
            doubt ??= mayBeData ? Invariant($"From line {line.Number:N0} on, what follows ' ;' is taken for a comment, even where it looks like data.") : null;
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
                    ? Invariant($"Line {line.Number} is taken for a title: {Quote(line.Text)}.")
                    : throw new FormatException(frames.Count == 0 && titles.Count == MostTitles ? firstProblem : problem));
            }
        }

        return frames.Count > 0 ? new(frames, doubt is null ? titles : [.. titles, doubt], isBits, looksLikeBits) : throw new FormatException($"{firstProblem} There are no frames.".TrimStart());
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

    public Capture ToCapture() => new(Frames.Select(frame => (frame.Bytes, frame.Length)), IsBits);

    // A semicolon also parts a spreadsheet's cells, so it starts a comment only at the line's start, or after a space and before words or as the only one.
    private static ReadOnlySpan<char> WithoutComment(ReadOnlySpan<char> text, out bool mayBeData)
    {
        foreach (string mark in (ReadOnlySpan<string>)["#", "//"])
        {
            text = text.IndexOf(mark) is >= 0 and var at ? text[..at] : text;
        }

        int semicolon = text.IndexOf(" ;");
        bool isAllComment = text.TrimStart() is [';', ..], hasWords = semicolon >= 0 && IsTitle(text[(semicolon + 2)..]);
        mayBeData = semicolon >= 0 && !isAllComment && !hasWords && text.Count(';') == 1;
        return isAllComment ? [] : hasWords || mayBeData ? text[..semicolon] : text;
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
