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
    private const int LeastBodyBytes = 3, MostDigits = 6;

    /// <summary>The longest stretch of numbers of one width with one separator. It is empty if that is too short for a frame.</summary>
    public static Run BodyOf(LineTokens line)
    {
        Run best = default;
        int bestBytes = LeastBodyBytes - 1;
        for (int start = 0; start < line.Count;)
        {
            Run stretch = StretchAt(line, start);
            bool isLoneDecimal = stretch.Count == 1 && line.IsDecimal(start) && line[start].Width <= MostDigits;
            if (!isLoneDecimal && line.BytesIn(stretch) > bestBytes)
            {
                best = stretch;
                bestBytes = line.BytesIn(stretch);
            }

            // Two stretches share a number where the separator changes.
            start = Math.Max(start + 1, stretch.End - 1);
        }

        return WithoutBoundEnds(line, best);
    }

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

    public static Margin After(LineTokens line, Run body)
    {
        if (body.End == line.Count)
        {
            return default;
        }

        // In "01 03 a5 21 C", the number is spelled like the bytes, and only its unit shows it.
        bool endsInReading = body.Count > LeastBodyBytes && IsUnitLetter(line, body.End) && !line.IsSurelyHex(body.End - 1);
        int start = endsInReading ? body.End - 1 : body.End;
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

    // In "24-01-05 aa 55 01", the dash binds 05 more tightly than the space does.
    private static Run WithoutBoundEnds(LineTokens line, Run body)
    {
        if (body.Count <= LeastBodyBytes || !line.Before(body.Start + 1).IsWhiteSpace())
        {
            return body;
        }

        bool IsBound(int index) => index > 0 && index < line.Count && line.Before(index) is "-" or ":" or ","
            && line[index - 1].IsNumber && line[index].IsNumber && line.IsDecimal(index - 1) && line.IsDecimal(index);

        return new(IsBound(body.Start) ? body.Start + 1 : body.Start, IsBound(body.End) ? body.End - 1 : body.End, body.Joint);
    }

    private static Run StretchAt(LineTokens line, int start)
    {
        if (!line[start].IsNumber || (line[start].Width % 2 == 1 && !line[start].IsByte))
        {
            return new(start, start, Token.Apart);
        }

        bool IsAlike(int index) => line[index].IsNumber && (line[start].IsByte ? line[index].IsByte : line[index].Width == line[start].Width);
        int end = start + 1;
        while (end < line.Count && IsAlike(end) && line[end].Joint != Token.Apart && line.Before(end).SequenceEqual(line.Before(start + 1)))
        {
            end++;
        }

        return new(start, end, Token.Apart);
    }

    private static bool IsApart(LineTokens line, int index, Run body) =>
        !line.Before(index).SequenceEqual(body.Count > 1 ? line.Before(body.Start + 1) : " ");

    private static string TextOf(LineTokens line, Run run) => line.Line[line[run.Start].Start..line[run.End - 1].End];

    private static bool IsUnitLetter(LineTokens line, int index) => line.Text(index) is "C" or "F" or "A" or "V" or "W" && line.Before(index) is " ";

    /// <summary>Whether the rest of a line has bytes, a check or a sign that some are left out.</summary>
    private static bool HasData(LineTokens line, int start)
    {
        for (int index = start; index < line.Count; index++)
        {
            bool isHex = line[index] is { IsNumber: true, Width: > 1 } && line.IsSurelyHex(index);
            bool isSecondByte = line[index].IsByte && line[index - 1].IsByte;
            if (isHex || isSecondByte || Vocabulary.Checks.Has(line.Text(index)) || line.Text(index).ContainsAny(".…?"))
            {
                return line[index].Kind != TokenKind.Stamp || HasData(line, index + 1);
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

        bool IsReading(int index) => (!line.IsSurelyHex(index) && line[index].Width <= MostDigits) || (index > numbers.Start && IsUnitLetter(line, index));
        return numbers.Count <= 3 && numbers.CountOf(IsReading) == numbers.Count ? MarginKind.Doubtful : MarginKind.Data;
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
