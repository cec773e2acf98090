namespace Syndrome.Captures;

// The second pass: which numbers their neighbours explain as labels, lengths or quantities.
internal sealed partial class LineTokens
{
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

        if (token.IsNumber && (IsKeyword(index) || Text(index) is "Feb" or "Dec" || (token.Length == 1 && Before(index) is [.., '°' or '^'])))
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

        bool isDay = Follows(index, Vocabulary.Months) && this[index - 1].Kind == TokenKind.Word && IsDecimal(index);
        return isDay || Follows(index, Vocabulary.Lengths) || Follows(index, Vocabulary.Circumstances)
            || (Follows(index, Vocabulary.Ids) && !OpensBytes(index));
    }

    private bool OpensBytes(int index) =>
        this[index].IsByte && index + 1 < Count && this[index + 1].IsByte && Before(index + 1) is " " or ":" or "-";

    public bool HasUnit(int index)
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
