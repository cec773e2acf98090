using System.Buffers;
using System.Runtime.InteropServices;

namespace Syndrome.Captures;

// The first pass: where tokens start and end, and where a comment or a gutter ends them all.
internal sealed partial class LineTokens
{
    private static readonly SearchValues<char> Degrees = SearchValues.Create("0123456789.-");

    private static readonly SearchValues<char> HexAndMarks = SearchValues.Create("0123456789abcdefABCDEF \t,;:-_|{}[]()<>\"'");

    private static bool IsWordLetter(char letter) => char.IsLetterOrDigit(letter) || letter is '?' or '\ufffd' or '…';

    private static int PrefixLength(ReadOnlySpan<char> text) => text switch
    {
        ['0' or '\\', 'x' or 'X', ..] => 2,
        ['&', 'H' or 'h', var digit, ..] when char.IsAsciiHexDigit(digit) => 2,
        ['1', '6', '#', var digit, ..] when char.IsAsciiHexDigit(digit) => 3,
        ['8', '\'', 'h', ..] => 3,
        ['$', var digit, ..] when char.IsAsciiHexDigit(digit) => 1,
        _ => 0,
    };

    private static bool IsShellCommand(ReadOnlySpan<char> text) => text is ['$', ' ', >= 'g' and <= 'z' or '.' or '/', ..];

    private static int WordLength(ReadOnlySpan<char> text)
    {
        int prefix = PrefixLength(text);
        int length = text.StartsWith("...") ? 3 : Math.Max(1, prefix);
        while (length < text.Length && IsWordLetter(text[length]))
        {
            bool startsNextNumber = prefix > 0 && length > prefix && PrefixLength(text[length..]) > 0;
            if (startsNextNumber)
            {
                break;
            }

            length++;
        }

        return length;
    }

    /// <summary>The part of a word between the marks of its radix or type, as in <c>0x1fu8</c> or <c>0E3h</c>.</summary>
    private static Range DigitsIn(ReadOnlySpan<char> word)
    {
        int prefix = PrefixLength(word);
        if (prefix > 0 && word.IndexOfAny('u', 'U') is > 0 and var type && word[(type + 1)..] is "" or "8" or "y")
        {
            return prefix..type;
        }

        ReadOnlySpan<char> digits = word[prefix..];
        if (digits is not [.., 'h' or 'H'] || (digits.Length != 3 && !char.IsAsciiDigit(digits[0])))
        {
            return prefix..;
        }

        // Assemblers want a number to start with a digit.
        bool hasGuardZero = digits is ['0', _, _, _];
        return (hasGuardZero ? prefix + 1 : prefix)..^1;
    }

    private static char JointOf(ReadOnlySpan<char> between)
    {
        if (between.IsEmpty)
        {
            return Token.Touching;
        }

        ReadOnlySpan<char> marks = between.Trim().Trim("\"'").Trim();
        if (marks.StartsWith(',') && (marks.EndsWith('-') || marks.EndsWith("(byte)")))
        {
            return ',';
        }

        if (marks is "][" or "] [" or "><" or "> <" or ")(" or "}{")
        {
            return ']';
        }

        return marks switch
        {
            [] => ' ',
            ['-'] when between.Length == 2 && between[0] == ' ' => ' ',
            [',' or ';' or '-' or '|' or '_'] and [var mark] => mark,
            [':' or '.'] when between.Length == 1 || between is " : " => between.Trim()[0],
            _ => Token.Apart,
        };
    }

    private void Cut()
    {
        for (int at = 0; at < End;)
        {
            ReadOnlySpan<char> rest = Line.AsSpan(at);
            if (StartsComment(at) || IsTemperature(rest) || (Count == 0 && IsShellCommand(rest)))
            {
                End = at;
            }
            else if (rest.StartsWith("(byte)"))
            {
                at += "(byte)".Length;
            }
            else if (IsWordLetter(rest[0]) || PrefixLength(rest) > 0 || rest.StartsWith("..."))
            {
                _tokens.Add(TokenAt(at));
                at = _tokens[^1].End;
                EndAtGutter();
            }
            else
            {
                at++;
            }
        }
    }

    // As in "01 03 a5 (21 C)", which would be two more bytes.
    private bool IsTemperature(ReadOnlySpan<char> rest) =>
        Count > 1 && rest[0] == '(' && rest.TrimEnd() is [_, .. var degrees, 'C' or 'F', ')']
        && degrees.Length > 1 && !degrees.TrimEnd(' ').ContainsAnyExcept(Degrees);

    private bool StartsComment(int at)
    {
        ReadOnlySpan<char> rest = Line.AsSpan(at);
        if (rest[0] != '#')
        {
            bool isFinalRemark = rest.StartsWith("/*") && rest.IndexOf("*/") == rest.TrimEnd().Length - 2;
            return rest.StartsWith("//") || isFinalRemark || (rest[0] == ';' && StartsSemicolonComment(at));
        }

        // "Frame #3" and "#3:" are counters.
        int digits = Digits.Leading(rest[1..]);
        bool isCounter = Count == 0 ? rest[(1 + digits)..] is [':', ' ', ..] : !_tokens[^1].IsNumber;
        return digits == 0 || !isCounter;
    }

    // A semicolon also parts a spreadsheet's cells. It starts a comment at the line's start, or after a space when alone or before words.
    private bool StartsSemicolonComment(int at)
    {
        if (Count == 0)
        {
            return Line.AsSpan(0, at).IsWhiteSpace() && Line.AsSpan(at + 1) is not [>= '0' and <= '9', _, ';', ..];
        }

        if (Line[at - 1] != ' ')
        {
            return false;
        }

        ReadOnlySpan<char> rest = Line.AsSpan(at + 1).TrimStart();
        bool isAlone = Line.IndexOf(';', StringComparison.Ordinal) == at && !rest.Contains(';');
        ReadOnlySpan<char> word = rest.IndexOfAny(' ', ';') is >= 0 and var end ? rest[..end] : rest;
        return isAlone || (!word.IsEmpty && !Digits.AreHex(word) && !Digits.AreNearlyHex(word));
    }

    private Token TokenAt(int start)
    {
        ReadOnlySpan<char> rest = Line.AsSpan(start);
        char joint = Count == 0 ? Token.Apart : JointOf(Line.AsSpan(_tokens[^1].End..start));
        bool isInChain = Count > 0 && _tokens[^1].IsNumber && _tokens[^1].End == start - 1 && joint is ':' or '-' or '.';
        int stamp = isInChain ? 0 : StampLength(rest);
        if (stamp > 0)
        {
            return new(start, start + stamp, start, stamp, TokenKind.Stamp, joint);
        }

        ReadOnlySpan<char> word = rest[..WordLength(rest)];
        var (offset, width) = DigitsIn(word).GetOffsetAndLength(word.Length);
        bool isPartOfName = joint == '_' && !_tokens[^1].IsNumber;
        bool opensString = rest is ['b', '\'' or '"', ..] && (start == 0 || Line[start - 1] is not ('\'' or '"'));
        if (Digits.AreHex(word.Slice(offset, width)) && !isPartOfName && !opensString)
        {
            return new(start, start + word.Length, start + offset, width, TokenKind.Number, joint);
        }

        return new(start, start + word.Length, start, word.Length, TokenKind.Word, joint);
    }

    private int StampLength(ReadOnlySpan<char> rest)
    {
        if (Identifiers.LengthAt(rest, Line, opensLine: Count == 0) is > 0 and var identifier)
        {
            return identifier;
        }

        int length = Stamps.LengthAt(rest, mayBeClock: !_hasClock);
        bool isClock = rest[..length].Contains(':');
        bool followsDate = Count > 0 && _tokens[^1].Kind == TokenKind.Stamp && Text(Count - 1).ContainsAny('-', '/');

        bool followsData = Count > 0 && _tokens[^1] is { IsNumber: true } last && ((last.IsByte && last.Joint == ' ') || last.Width > 6);

        // At the end of a line, 01:02:03 is as likely to be three bytes.
        if (isClock && !followsDate && !(followsData && length > "99:99".Length) && !rest[..length].Contains('.') && rest[length..].IsWhiteSpace())
        {
            return 0;
        }

        _hasClock |= isClock;
        return isClock ? length + Stamps.ZoneLength(rest[length..]) : length;
    }

    private void EndAtGutter()
    {
        Token last = _tokens[^1];
        if (!last.IsByte || last.Joint != ' ' || _row.Count > Gutter.MostBytes)
        {
            _row.Clear();
        }

        if (!last.IsByte)
        {
            return;
        }

        _row.Add((byte)Digits.Number(Line.AsSpan(last.Digits), 16).GetValueOrDefault());
        ReadOnlySpan<char> rest = Line.AsSpan(last.End);
        if (rest.Length > 10 * Gutter.MostBytes)
        {
            return;
        }

        bool isFarOff = rest.StartsWith("        ");
        bool mayBeBytes = !isFarOff && !rest.ContainsAnyExcept(HexAndMarks);
        int slips = !mayBeBytes && _row.Count >= 4 && rest.StartsWith("  ") ? 1 : 0;
        if ((_row.Count > 2 || !mayBeBytes) && Gutter.Shows(rest, CollectionsMarshal.AsSpan(_row), slips))
        {
            End = last.End;
            HasGutter = true;
        }
    }
}
