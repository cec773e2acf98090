namespace Syndrome.Captures;

/// <summary>Recognises what is spelled like data but only stands beside it: a UUID, a hardware address, a date without marks.</summary>
internal static class Identifiers
{
    // x stands for a hex digit.
    private const string Uuid = "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx", HardwareAddress = "xx:xx:xx:xx:xx:xx";

    private const int DateDigits = 8, ClockDigits = 6;

    /// <summary>With fewer digits after it, the identifier may itself be the data, and those digits its check.</summary>
    private const int LeastDataDigits = 9;

    /// <summary>The length of the identifier at the start of the text, which is the rest of the line, or 0.</summary>
    public static int LengthAt(ReadOnlySpan<char> text, ReadOnlySpan<char> line, bool opensLine)
    {
        if (IsEthernetFrame(line.TrimStart()))
        {
            return 0;
        }

        int length = Math.Max(Match(text, Uuid), Match(text, HardwareAddress));
        if (length == 0 && opensLine)
        {
            length = CompactDateLength(text);
        }

        return length > 0 && text[length..].CountAny(Digits.Hex) >= LeastDataDigits ? length : 0;
    }

    /// <summary>Whether a stamp may be data after all, where the user has said that the text is one piece of hex.</summary>
    public static bool MayBeData(ReadOnlySpan<char> stamp) =>
        (stamp.Length == DateDigits && Digits.AreDecimal(stamp)) || (stamp.Length == HardwareAddress.Length && stamp.Count(':') == 5);

    private static bool IsEthernetFrame(ReadOnlySpan<char> line) =>
        Match(line, HardwareAddress) is > 0 and var first && Match(line[first..].TrimStart(), HardwareAddress) > 0;

    private static int Match(ReadOnlySpan<char> text, string picture)
    {
        if (text.Length <= picture.Length)
        {
            return 0;
        }

        for (int at = 0; at < picture.Length; at++)
        {
            bool fits = picture[at] == 'x' ? char.IsAsciiHexDigit(text[at]) : text[at] == picture[at];
            if (!fits)
            {
                return 0;
            }
        }

        bool goesOn = text[picture.Length..] is [':' or '-', not ' ', ..] || char.IsLetterOrDigit(text[picture.Length]);
        return goesOn ? 0 : picture.Length;
    }

    // As in 20240105, 20240105 100000 or 20240105100000.
    private static int CompactDateLength(ReadOnlySpan<char> text)
    {
        int digits = Digits.Leading(text);
        if (digits is not (DateDigits or DateDigits + ClockDigits) || !IsDate(text))
        {
            return 0;
        }

        bool isOneOfWords = text[digits..] is [' ', .. var word] && (word.IndexOf(' ') is >= 0 and var end ? end : word.Length) == digits;
        if (isOneOfWords)
        {
            return 0;
        }

        int length = digits;
        if (digits == DateDigits && text[digits..] is [' ' or 'T' or '_' or '-', .. var clock] && Digits.Leading(clock) == ClockDigits)
        {
            length += 1 + ClockDigits;
        }

        if (text[length..] is ['.', .. var fraction])
        {
            length += 1 + Digits.Leading(fraction);
        }

        return text[length..] is [var next, ..] && !char.IsLetterOrDigit(next) ? length : 0;
    }

    private static bool IsDate(ReadOnlySpan<char> text) =>
        Digits.Number(text[..4]) is >= 2000 and < 2060
        && Digits.Number(text[4..6]) is >= 1 and <= 12
        && Digits.Number(text[6..8]) is >= 1 and <= 31;
}
