using Syndrome.Text;
using static Syndrome.Text.Quoting;

namespace Syndrome.Captures;

/// <summary>Frames as quoted strings with escapes, as Python, C and system-call traces write them.</summary>
internal sealed class StringLayout(ReadingNotes notes) : Layout
{
    private const string EscapeLetters = "abfnrtve\\'\"?", EscapedBytes = "\a\b\f\n\r\t\v\e\\'\"?";

    public override string Description => "quoted strings with escapes, a frame on each line";

    /// <summary>Whether a line has a string that can only be meant as bytes.</summary>
    public static bool Fits(string line)
    {
        int open = Opening(line);
        if (open < 0)
        {
            return false;
        }

        ReadOnlySpan<char> body = line.AsSpan((open + 1)..Closing(line, open));
        return HasByteEscape(body) || (IsBytesLiteral(line, open) && !Digits.AreHex(body));
    }

    public override CapturedFrame? Read(ReadOnlySpan<char> line, long number)
    {
        if (line.TrimStart() is [] or ['#', ..] or ['/', '/', ..])
        {
            return null;
        }

        int open = Opening(line);
        if (open < 0)
        {
            return ReadUnquoted(line, number);
        }

        string? group = LineFacts.Direction(new(line[..open].ToString()));
        List<byte> bytes = [];
        while (open >= 0)
        {
            int close = Closing(line, open);
            if (close == line.Length || line[(close + 1)..].StartsWith("..."))
            {
                throw new FormatException("The string is cut short.");
            }

            Unescape(line[(open + 1)..close], IsBytesLiteral(line, open), bytes);
            line = line[(close + 1)..];
            open = Opening(line);
            if (open >= 0 && !line[..open].Trim(" b+").IsEmpty)
            {
                throw new FormatException("There are several strings. Put each frame on a line of its own.");
            }
        }

        RequireRoom(bytes.Count);
        return bytes.Count > 0 ? CapturedFrame.Of([.. bytes], number, group) : null;
    }

    private static bool IsBytesLiteral(ReadOnlySpan<char> line, int open) =>
        open > 0 && line[open - 1] == 'b' && (open == 1 || !char.IsLetterOrDigit(line[open - 2]));

    private static bool HasByteEscape(ReadOnlySpan<char> body)
    {
        for (int at = 0; at + 1 < body.Length; at++)
        {
            if (body[at] == '\\' && body[++at] is 'x' or (>= '0' and <= '7'))
            {
                return true;
            }
        }

        return false;
    }

    // A buffer that is all printable shows by the length that follows it, as in write(3, "abc", 3).
    private static int Opening(ReadOnlySpan<char> line)
    {
        for (int at = 0; at < line.Length; at++)
        {
            bool isApostrophe = line[at] == '\'' && at > 0 && char.IsLetter(line[at - 1]) && !IsBytesLiteral(line, at);
            if (line[at] is not ('"' or '\'') || isApostrophe)
            {
                continue;
            }

            int close = Closing(line, at);
            bool isBuffer = line[close..] is [_, ',', ' ', >= '1' and <= '9', ..] or [_, '.', '.', '.', ..];
            if (IsBytesLiteral(line, at) || HasByteEscape(line[at..close]) || isBuffer)
            {
                return at;
            }

            at = close;
        }

        return -1;
    }

    private static int Closing(ReadOnlySpan<char> line, int open)
    {
        int at = open + 1;
        while (at < line.Length && line[at] != line[open])
        {
            at += line[at] == '\\' ? 2 : 1;
        }

        return Math.Min(at, line.Length);
    }

    private static void Unescape(ReadOnlySpan<char> body, bool isBytesLiteral, List<byte> bytes)
    {
        bool isSpacedHex = !isBytesLiteral && body.StartsWith("\\x") && body.Count(" \\x") == body.Count('\\') - 1;
        if (isSpacedHex && body.Length == (5 * body.Count('\\')) - 1)
        {
            bytes.AddRange(HexText.Parse(body));
            return;
        }

        while (!body.IsEmpty)
        {
            (long? value, int length) = body[0] == '\\' ? Escape(body) : (body[0] <= '~' ? body[0] : null, 1);
            if (value is not <= byte.MaxValue)
            {
                throw new FormatException($"{Quote(body[..length])} in the string is not a byte.");
            }

            bytes.Add((byte)value);
            body = body[length..];
        }
    }

    private static (long? Value, int Length) Escape(ReadOnlySpan<char> text)
    {
        int longest = Math.Min(text.Length, 4);
        if (text[1] == 'x')
        {
            int length = longest == 4 && text[3] != '\\' ? 4 : Math.Min(longest, 3);
            return (Digits.Number(text[2..length], 16), length);
        }

        if (EscapeLetters.IndexOf(text[1], StringComparison.Ordinal) is >= 0 and var index)
        {
            return (EscapedBytes[index], 2);
        }

        int octal = text[1..longest].IndexOfAnyExceptInRange('0', '7') is >= 0 and var end ? end : longest - 1;
        return (Digits.Number(text.Slice(1, octal), 8), Math.Max(2, 1 + octal));
    }

    private CapturedFrame? ReadUnquoted(ReadOnlySpan<char> line, long number)
    {
        var tokens = new LineTokens(line.ToString());
        if (PlainLayout.Fits(tokens))
        {
            return new PlainLayout(isBinary: false, isForced: false, notes).Read(line, number);
        }

        if (HasByteEscape(line) || tokens.LooksLikeData())
        {
            throw new FormatException("It looks like data, but is not a quoted string as on the other lines.");
        }

        notes.Skip();
        return null;
    }
}
