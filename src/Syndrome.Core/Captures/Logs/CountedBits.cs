using System.Text;
using static Syndrome.Text.Quoting;

namespace Syndrome.Captures;

/// <summary>Reads hex after its length in bits, as in <c>{36}1a2b3c4d5</c>.</summary>
internal static class CountedBits
{
    /// <summary>Where the length starts, or -1.</summary>
    public static int IndexIn(ReadOnlySpan<char> text)
    {
        for (int at = 0; at < text.Length; at++)
        {
            int digits = text[at] == '{' ? Digits.Leading(text[(at + 1)..]) : 0;
            if (digits > 0 && text[(at + 1 + digits)..] is ['}', .. var rest] && rest.TrimStart() is [var first, ..] && char.IsLetterOrDigit(first))
            {
                return at;
            }
        }

        return -1;
    }

    /// <summary>Reads the frame at the start of the text.</summary>
    public static CapturedFrame Read(ReadOnlySpan<char> text, long line, string? group)
    {
        int close = text.IndexOf('}');
        long bits = Digits.Number(text[1..close]) ?? int.MaxValue;
        Layout.RequireRoom((bits + 7) / 8);
        if (IndexIn(text[close..]) >= 0)
        {
            throw new FormatException("There are several frames. Put each on a line of its own.");
        }

        StringBuilder digits = DigitsAt(text[(close + 1)..].TrimStart());
        int fewest = (int)(bits + 3) / 4, most = 2 * ((int)(bits + 7) / 8);
        if (digits.Length < fewest || digits.Length > most)
        {
            throw new FormatException(
                $"{Quote(text[..(close + 1)])} announces {Count(bits, "bit")}, but has {Count(digits.Length, "hex digit")}.");
        }

        return new(Convert.FromHexString(digits.ToString().PadRight(most, '0')), (int)bits, line, group);
    }

    private static StringBuilder DigitsAt(ReadOnlySpan<char> text)
    {
        var digits = new StringBuilder();
        foreach (Range place in text.Split(' '))
        {
            ReadOnlySpan<char> word = text[place] is ['0', 'x', .. var bare] ? bare : text[place];
            int end = word.IndexOfAnyExcept(Digits.Hex);
            if (end < 0)
            {
                digits.Append(word);
                continue;
            }

            return char.IsLetter(word[end]) ? digits : digits.Append(word[..end]);
        }

        return digits;
    }
}
