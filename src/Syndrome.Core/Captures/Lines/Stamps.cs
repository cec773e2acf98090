using System.Buffers;
using System.Globalization;

namespace Syndrome.Captures;

/// <summary>Recognises times, dates and other numbers with marks in them, whose digits would pass for bytes.</summary>
internal static class Stamps
{
    private static readonly SearchValues<char> DigitsAndPoint = SearchValues.Create("0123456789.");

    // 9 stands for a digit.
    private static readonly string[] Dates =
    [
        "9999-99-99", "99-99-9999", "9999/99/99", "99/99/9999", "9/99/9999", "99/9/9999", "9/9/9999", "99/99/99",
    ];

    private static readonly string[] Clocks = ["99:99:99", "9:99:99", "99:99", "9:99"];

    private static readonly string[] Zones = ["99:99", "9999"];

    /// <summary>The length of the stamp at the start of the text, or 0.</summary>
    public static int LengthAt(ReadOnlySpan<char> text, bool mayBeClock = true)
    {
        int digits = Digits.Leading(text);
        if (digits == 0 || digits == text.Length)
        {
            return 0;
        }

        return text[digits] switch
        {
            ':' when mayBeClock => ClockLength(text),
            '-' or '/' => DateLength(text),
            '.' => DottedLength(text),
            _ => 0,
        };
    }

    /// <summary>The seconds that a number, a time of day, or a date with a time stands for.</summary>
    public static double? Seconds(ReadOnlySpan<char> text)
    {
        string plain = text.Trim().TrimEnd('s').ToString().Replace(',', '.');
        if (double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds))
        {
            return double.IsFinite(seconds) ? seconds : null;
        }

        const DateTimeStyles Style = DateTimeStyles.AdjustToUniversal | DateTimeStyles.NoCurrentDateDefault;
        bool isTime = DateTime.TryParse(plain, CultureInfo.InvariantCulture, Style, out DateTime time);
        return isTime && plain.Contains(':', StringComparison.Ordinal) ? (double)time.Ticks / TimeSpan.TicksPerSecond : null;
    }

    /// <summary>The length of a time zone such as +01:00 or -0500 at the start of what follows a clock, or 0.</summary>
    public static int ZoneLength(ReadOnlySpan<char> text)
    {
        int sign = text.StartsWith(' ') ? 1 : 0;
        if (text[sign..] is not ['+' or '-', '0' or '1', ..])
        {
            return 0;
        }

        int end = sign + 1 + Match(text[(sign + 1)..], Zones);
        bool hasMinutes = end > sign + 1 && text[(end - 2)..end] is "00" or "30" or "45";
        return hasMinutes && text[end..] is [] or [' ' or '\t' or ']' or ')' or ',' or ';' or '"', ..] ? end : 0;
    }

    private static int ClockLength(ReadOnlySpan<char> text)
    {
        int length = Match(text, Clocks);
        if (length == 0 || text[length - 2] > '5')
        {
            return 0;
        }

        ReadOnlySpan<char> rest = text[length..];
        int fraction = rest.IsEmpty ? 0 : Digits.Leading(rest[1..]);
        bool endsThere = rest.Length <= fraction + 1 || !char.IsAsciiHexDigit(rest[fraction + 1]);
        if ((rest is ['.', ..] && fraction > 0) || (rest is [',' or ':', ..] && fraction is 3 or 4 or 6 && endsThere && (fraction == 3 || rest[0] == ':')))
        {
            return length + 1 + fraction;
        }

        bool goesOnAsBytes = rest is [':', var next, ..] && char.IsLetterOrDigit(next);
        bool isOneOfSeveral = length <= "99:99".Length && rest.Contains(':') && !rest.Contains(": ", StringComparison.Ordinal);
        return goesOnAsBytes || isOneOfSeveral ? 0 : length;
    }

    private static int DateLength(ReadOnlySpan<char> text)
    {
        int length = Match(text, Dates);
        if (length == 0 || text[length..] is ['-', >= '0' and <= '9', ..])
        {
            return 0;
        }

        if (text[length..] is ['T', ..])
        {
            return length + 1 + ClockLength(text[(length + 1)..]);
        }

        bool hasYear = text[..length].Contains('/') || (text[4] == '-' ? text[..2] : text[6..8]) is "19" or "20";
        return hasYear ? length : 0;
    }

    private static int DottedLength(ReadOnlySpan<char> text)
    {
        if (text is [_, _, '.', _, _, '.', _, _, '.', ..])
        {
            return 0;
        }

        int end = text.IndexOfAnyExcept(DigitsAndPoint);
        ReadOnlySpan<char> number = (end < 0 ? text : text[..end]).TrimEnd('.');
        if (number.Count('.') == 3 && text[number.Length..] is [':', .. var port] && Digits.Leading(port) > 0)
        {
            return number.Length + 1 + Digits.Leading(port);
        }

        return number.Contains('.') && !number.Contains("..", StringComparison.Ordinal) ? number.Length : 0;
    }

    private static int Match(ReadOnlySpan<char> text, string[] pictures)
    {
        foreach (string picture in pictures)
        {
            int at = 0;
            while (at < picture.Length && at < text.Length && (char.IsAsciiDigit(text[at]) ? '9' : text[at]) == picture[at])
            {
                at++;
            }

            if (at == picture.Length && (at == text.Length || !char.IsAsciiHexDigit(text[at])))
            {
                return at;
            }
        }

        return 0;
    }
}
