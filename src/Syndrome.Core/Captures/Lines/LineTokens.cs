using System.Runtime.InteropServices;

namespace Syndrome.Captures;

/// <summary>A line cut into tokens, up to its comment or gutter.</summary>
internal sealed class LineTokens
{
    private readonly List<Token> _tokens = [];
    private readonly List<byte> _row = [];
    private bool _hasClock;

    public LineTokens(string line)
    {
        Line = line;
        End = line.Length;
        Cut();
        for (int index = 0; index < Count; index++)
        {
            _tokens[index] = this[index] with { Kind = KindInContext(index) };
        }
    }

    public string Line { get; }

    /// <summary>Where the comment or the gutter starts.</summary>
    public int End { get; private set; }

    public bool HasGutter { get; private set; }

    public int Count => _tokens.Count;

    public Token this[int index] => _tokens[index];

    public ReadOnlySpan<char> Text(int index) => Line.AsSpan(this[index].Place);

    public ReadOnlySpan<char> DigitsOf(int index) => Line.AsSpan(this[index].Digits);

    /// <summary>The text before a token, or after the last one.</summary>
    public ReadOnlySpan<char> Before(int index)
    {
        int start = index == 0 ? 0 : this[index - 1].End;
        return Line.AsSpan(start..(index == Count ? End : this[index].Start));
    }

    public bool IsDecimal(int index) => !this[index].IsMarkedHex && Digits.AreDecimal(Text(index));

    /// <summary>Whether a number shows its radix, by a letter, a leading zero or a mark.</summary>
    public bool IsSurelyHex(int index) => !IsDecimal(index) || (Text(index) is ['0', _, ..] && this[index].Width != 3);

    public bool IsNegative(int index) => Before(index) is [.., ' ' or ',' or '[' or '{' or '(', '-'] or ['-'] && this[index].Joint != '-';

    /// <summary>Whether the token follows one of these words, as in <c>len=8</c> or <c>ID: 7e0</c>.</summary>
    public bool Follows(int index, Vocabulary keys) =>
        index > 0 && keys.Has(Text(index - 1)) && Before(index).Trim(" \t:=\"'-").IsEmpty;

    public bool IsBracketed(int index) =>
        Before(index).TrimEnd() is [.., '[' or '(' or '<'] && Before(index + 1).TrimStart() is [']' or ')' or '>', ..];

    /// <summary>Whether more stands before a token than between the bytes of a run, whose last two tokens show how much that is.</summary>
    public bool IsSetOff(int index, Run bytes)
    {
        ReadOnlySpan<char> gap = Before(index);
        if (bytes.Count < 2)
        {
            return gap.Contains('\t') || gap.Contains("  ", StringComparison.Ordinal);
        }

        ReadOnlySpan<char> usual = Before(bytes.End - 1);
        return gap.Length > usual.Length || (gap.Contains('\t') && !usual.Contains('\t'));
    }

    /// <summary>The run that starts at a number.</summary>
    public Run RunAt(int start)
    {
        char joint = start + 1 < Count && this[start + 1].IsNumber ? this[start + 1].Joint : Token.Apart;
        int end = start + 1;
        while (joint != Token.Apart && end < Count && this[end].IsNumber && Continues(start, end, joint))
        {
            end++;
        }

        return new(start, end, joint);
    }

    /// <summary>All runs. Two share a number where the joint changes, as in <c>000-01 03</c>.</summary>
    public IEnumerable<Run> Runs()
    {
        int covered = 0;
        for (int at = 0; at < Count; at++)
        {
            if (!this[at].IsNumber)
            {
                continue;
            }

            Run run = RunAt(at);
            if (run.End > covered)
            {
                yield return run;
            }

            covered = run.End;
            at = Math.Max(at, run.End - 2);
        }
    }

    public int CountIn(Run run, Func<int, bool> test) => Enumerable.Range(run.Start, run.Count).Count(test);

    public int BytesIn(Run run) => Enumerable.Range(run.Start, run.Count).Sum(index => (this[index].Width + 1) / 2);

    /// <summary>Whether a line that could not be read is more like a damaged frame than like prose.</summary>
    public bool LooksLikeData()
    {
        int data = 0, prose = 0;
        for (int index = 0; index < Count; index++)
        {
            bool isKeyed = Before(index) is [.., '='];
            if (!isKeyed && this[index].Kind is TokenKind.Number or TokenKind.Word && Digits.AreNearlyHex(Text(index)))
            {
                data += this[index].Length;
            }
            else if (this[index].Kind is TokenKind.Word or TokenKind.Label && this[index].Length > 2)
            {
                prose += this[index].Length;
            }
        }

        bool opensWithData = Count > 0 && this[0].Kind is TokenKind.Number or TokenKind.Word && Digits.AreNearlyHex(Text(0));
        return (opensWithData ? data > prose : data > 4 * prose) || Runs().Any(HasSeveralBytes);
    }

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

    private bool HasSeveralBytes(Run run) =>
        CountIn(run, index => this[index].IsByte) >= 3 && (run.Count > 3 || CountIn(run, IsSurelyHex) > 0);

    // People set off a header or a check with a dash or a bar.
    private bool Continues(int start, int index, char joint) => this[index].Joint == joint
        || (joint == ' ' && this[index].Joint is '-' or '|' && index - start > 1 && this[index - 1].IsByte && this[index].IsByte);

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
        && degrees.Length > 1 && !degrees.TrimEnd(' ').ContainsAnyExcept("0123456789.-");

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
        if (Identifiers.LengthAt(rest, opensLine: Count == 0) is > 0 and var identifier)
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
        bool mayBeBytes = !isFarOff && !rest.ContainsAnyExcept("0123456789abcdefABCDEF \t,;:-_|{}[]()<>\"'");
        int slips = !mayBeBytes && _row.Count >= 4 && rest.StartsWith("  ") ? 1 : 0;
        if ((_row.Count > 2 || !mayBeBytes) && Gutter.Shows(rest, CollectionsMarshal.AsSpan(_row), slips))
        {
            End = last.End;
            HasGutter = true;
        }
    }

    private TokenKind KindInContext(int index)
    {
        Token token = this[index];
        if (token.Kind == TokenKind.Stamp)
        {
            return token.Kind;
        }

        if (token.IsNumber && IsExplained(index))
        {
            return TokenKind.Value;
        }

        if (token.IsNumber && (IsKeyword(index) || (token.Length == 1 && Before(index) is [.., '°' or '^'])))
        {
            return TokenKind.Word;
        }

        bool isQuantity = !token.IsNumber && Digits.Leading(Text(index)) is > 0 and var digits && Vocabulary.Units.Has(Text(index)[digits..]);
        if (isQuantity && token.Length > 3)
        {
            return TokenKind.Value;
        }

        ReadOnlySpan<char> after = Before(index + 1).TrimStart("\"'");
        if (!token.IsNumber)
        {
            return after.TrimStart() is [':' or '=', ..] ? TokenKind.Label : token.Kind;
        }

        bool isInRun = index > 0 && this[index - 1].IsByte && token.IsByte && token.Joint != Token.Apart;
        return !isInRun && IsNumberLabel(index, after) ? TokenKind.Label : token.Kind;
    }

    // As in "db 01h, 03h": letters without the mark and the comma that the numbers after them have.
    private bool IsKeyword(int index) =>
        index + 2 < Count && !Text(index).ContainsAnyInRange('0', '9') && !this[index].IsMarkedHex
        && this[index + 1] is { IsMarkedHex: true, Joint: ' ' } && this[index + 2].Joint == ',';

    private bool IsNumberLabel(int index, ReadOnlySpan<char> after)
    {
        if (index + 1 == Count)
        {
            return this[index].Width == 1 && after is [':', ..];
        }

        bool isColonList = index + 2 < Count && this[index + 1].IsNumber && Before(index + 2).SequenceEqual(Before(index + 1));
        bool isBeforeOtherJoint = index + 2 < Count && this[index + 2].Joint is ' ' or ',';
        return after switch
        {
            [':'] => !this[index].IsByte && !isColonList && (isBeforeOtherJoint || this[index].Width % 2 == 1),
            [':', ..] => !isColonList,
            ['.' or ')', ' ' or '\t', ..] => IsDecimal(index) && Before(index) is not [.., '('] && !isColonList,
            _ => after.TrimStart() is ['=', ..] or ['-', '>', ..] or ['<', '-', ..] || after is ['>' or '<', ' ', not '<', ..] or ['>', ' '],
        };
    }

    private bool IsExplained(int index)
    {
        bool hasNext = index + 1 < Count;
        bool isInBracketList = this[index].Joint == ']' && this[index - 1].IsNumber;
        bool opensBracketList = hasNext && this[index + 1] is { IsByte: true, Joint: ']' } && this[index].IsByte;
        bool isAside = Count > 1 && IsBracketed(index) && !isInBracketList && !opensBracketList && IsAside(index);
        return IsKeyed(index) || HasUnit(index) || IsSignalLevel(index) || isAside || Before(index) is [.., '#'];
    }

    private bool IsKeyed(int index)
    {
        if (Follows(index, Vocabulary.Times))
        {
            // In "980 ms: 34 b3", the word is a unit and not a key.
            bool isUnit = index > 1 && this[index - 2].Kind is TokenKind.Value or TokenKind.Stamp && Vocabulary.Units.Has(Text(index - 1));
            return !isUnit && !IsSurelyHex(index) && Before(index).ContainsAny(':', '=') && !OpensBytes(index);
        }

        return Follows(index, Vocabulary.Lengths) || Follows(index, Vocabulary.Circumstances)
            || (Follows(index, Vocabulary.Ids) && !OpensBytes(index));
    }

    private bool OpensBytes(int index) =>
        this[index].IsByte && index + 1 < Count && this[index + 1].IsByte && Before(index + 1) is " " or ":" or "-";

    private bool HasUnit(int index)
    {
        if (!IsDecimal(index))
        {
            return false;
        }

        bool isPercentEscape = Before(index + 1) is "%" && index + 1 < Count;
        if (Before(index + 1).TrimStart(' ') is ['°' or '%', ..] && !isPercentEscape)
        {
            return true;
        }

        // DB is a byte, and only dB is a unit.
        return index + 1 < Count && Vocabulary.Units.Has(Text(index + 1)) && Before(index + 1) is " " or "-"
            && (!this[index + 1].IsNumber || Text(index + 1) is "dB");
    }

    // As in "12:00:00 -71 0103a5": a negative number between a stamp and hex.
    private bool IsSignalLevel(int index)
    {
        bool followsStamp = index > 0 && this[index - 1].Kind == TokenKind.Stamp;
        return followsStamp && Before(index) is " -" && !IsSurelyHex(index) && index + 1 < Count && this[index + 1].Width > 4;
    }

    // A number in brackets is a count or a time before the data. After it, it may as well be the check.
    private bool IsAside(int index)
    {
        bool followsData = index > 0 && this[index - 1].IsNumber && this[index - 1].Width % 2 == 0;
        bool isLast = index + 1 == Count;
        if (isLast)
        {
            return !IsSurelyHex(index) && this[index].Width < 4;
        }

        return IsDecimal(index) || (!followsData && (this[index].Width % 2 == 1 || !this[index + 1].IsNumber));
    }
}
