namespace Syndrome.Captures;

internal enum MarginKind
{
    /// <summary>Nothing beside the body could be taken for data.</summary>
    None,

    /// <summary>More hex, such as a header or a check.</summary>
    Data,

    /// <summary>Digits that make sense both as a decimal number and as bytes.</summary>
    Doubtful,

    /// <summary>A number with a unit, a date, a time or a word.</summary>
    Remark,
}

/// <summary>What stands right before or after the evenly spelled bytes of a line, which are its body.</summary>
/// <param name="Kind">What it looks like.</param>
/// <param name="Place">The text to cut out so that the body is left.</param>
/// <param name="Text">Its own text.</param>
/// <param name="IsSetOff">Whether more parts it from the body than parts the body's bytes.</param>
internal readonly record struct Margin(MarginKind Kind, Range Place = default, string Text = "", bool IsSetOff = false)
{
    private const int MostNumbers = 3;

    public static Margin Before(LineTokens line, Run body)
    {
        int start = body.Start;
        while (start > 0 && line[start - 1].IsNumber)
        {
            start--;
        }

        if (start == body.Start)
        {
            return default;
        }

        var numbers = new Run(start, body.Start, Token.Apart);
        bool isSetOff = IsApart(line, body.Start, body);
        bool isLetter = numbers.Count == 1 && line.Text(start) is [>= 'A' and <= 'F'];
        MarginKind kind = isLetter ? MarginKind.Doubtful : KindOf(line, numbers, isSetOff);
        return new(kind, line[start].Start..line[body.Start].Start, TextOf(line, numbers), isSetOff);
    }

    /// <summary>The word after the body, if it may be the unit of the body's last number, as in <c>01 03 a5 21 C</c>.</summary>
    public static string? UnitAfter(LineTokens line, Run body)
    {
        if (body.Count <= LineBody.LeastBytes || body.End == line.Count || line.IsSurelyHex(body.End - 1))
        {
            return null;
        }

        bool isUnit = IsUnitLetter(line, body.End) || (line.Before(body.End) is " " && LogColumns.IsName(line, body.End));
        return isUnit ? line.Text(body.End).ToString() : null;
    }

    public static Margin After(LineTokens line, Run body, bool hasUnits)
    {
        if (body.End == line.Count)
        {
            return default;
        }

        int start = hasUnits && UnitAfter(line, body) is not null ? body.End - 1 : body.End;
        int end = start;
        while (end < line.Count && (line[end].IsNumber || (line[end].Kind == TokenKind.Value && line.IsBracketed(end))))
        {
            end++;
        }

        Range place = line[start - 1].End..line.Line.Length;
        bool isSetOff = IsApart(line, start, body);
        if (HasData(line, end) || line.Before(start).ContainsAny("]})\"'"))
        {
            return new(end > start ? MarginKind.Data : MarginKind.None);
        }

        if (end > start)
        {
            var numbers = new Run(start, end, Token.Apart);
            return new(KindOf(line, numbers, isSetOff), place, TextOf(line, numbers), isSetOff);
        }

        bool isWord = line[start].Kind == TokenKind.Word && char.IsLetter(line.Text(start)[0]) && line.Before(start).ContainsAny(' ', '\t');
        return isWord ? new(MarginKind.Remark, place, line.Text(start).ToString(), isSetOff) : default;
    }

    private static bool IsApart(LineTokens line, int index, Run body) =>
        !line.Before(index).SequenceEqual(body.Count > 1 ? line.Before(body.Start + 1) : " ");

    private static string TextOf(LineTokens line, Run run) => line.Line[line[run.Start].Start..line[run.End - 1].End];

    private static bool IsUnitLetter(LineTokens line, int index) =>
        line.Text(index) is "C" or "F" or "A" or "V" or "W" && line.Before(index) is " ";

    /// <summary>Whether the rest of a line has bytes, a check or a sign that some are left out.</summary>
    private static bool HasData(LineTokens line, int start)
    {
        for (int index = start; index < line.Count; index++)
        {
            bool isHex = line[index] is { IsNumber: true, Width: > 1 } && line.IsSurelyHex(index);
            bool isSecondByte = line[index].IsByte && line[index - 1].IsByte;
            bool isGap = line[index].Kind == TokenKind.Word && line.Text(index).ContainsAny(".…?");
            if (isHex || isSecondByte || isGap || Vocabulary.Checks.Has(line.Text(index)))
            {
                return true;
            }
        }

        return false;
    }

    private static MarginKind KindOf(LineTokens line, Run numbers, bool isSetOff)
    {
        string text = TextOf(line, numbers);
        if (IsDateOrClock(text) || IsQuantity(text, isSetOff))
        {
            return MarginKind.Remark;
        }

        // Several numbers with leading zeros are a header, and one may be a counter or a time.
        bool IsNumber(int index) => numbers.Count == 1 ? line.IsDecimal(index) : !line.IsSurelyHex(index);
        bool IsReading(int index) => IsNumber(index) || (index > numbers.Start && IsUnitLetter(line, index));
        return numbers.Count <= MostNumbers && numbers.CountOf(IsReading) == numbers.Count ? MarginKind.Doubtful : MarginKind.Data;
    }

    // As in 24-01-05, 31-12-23 and 12:30.
    private static bool IsDateOrClock(string text)
    {
        if (text.Split(':') is [{ Length: 1 or 2 } hours, { Length: 2 } minutes])
        {
            return Digits.Number(hours) < 24 && Digits.Number(minutes) < 60;
        }

        if (text.Split('-') is not [{ Length: 2 } first, { Length: 2 } month, { Length: 2 } last])
        {
            return false;
        }

        return Digits.Number(first) is >= 1 and <= 31 && Digits.Number(month) is >= 1 and <= 12 && Digits.Number(last) is >= 1 and <= 31;
    }

    // As in 21C, "21 C" and 21,5, none of which is whole bytes.
    private static bool IsQuantity(string text, bool isSetOff)
    {
        int digits = Digits.Leading(text);
        return digits > 0 && text[0] != '0' && text[digits..] switch
        {
            "C" or "F" or "A" => digits == 2,
            " C" or " F" or " A" => isSetOff,
            [',', >= '0' and <= '9'] => true,
            _ => false,
        };
    }
}
