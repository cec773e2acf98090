namespace Syndrome.Captures;

/// <summary>A line of a hex dump: an offset, words of hex, and perhaps a gutter.</summary>
/// <param name="Offset">The offset's digits.</param>
/// <param name="IsSetOff">Whether a colon or a wide space follows the offset.</param>
/// <param name="HasColon">Whether a colon does.</param>
/// <param name="Before">The text before the offset.</param>
/// <param name="Rest">The text after it.</param>
internal sealed record DumpRow(string Offset, bool IsSetOff, bool HasColon, string Before, string Rest)
{
    private const int MostWordsBefore = 8;

    public bool IsAtZero => !Offset.AsSpan().ContainsAnyExcept('0');

    /// <summary>The number of digits in the first word.</summary>
    public int WordWidth => Rest.AsSpan().TrimStart() is var words && words.IndexOfAnyExcept(Digits.Hex) is >= 0 and var end ? end : words.Length;

    /// <summary>The row whose offset is the word with this index, if that can be an offset.</summary>
    public static DumpRow? At(ReadOnlySpan<char> line, int word)
    {
        ReadOnlySpan<char> rest = line.TrimStart();
        for (int passed = 0; passed < word; passed++)
        {
            rest = rest[FirstWord(rest).Length..].TrimStart();
        }

        string before = line[..^rest.Length].ToString();
        rest = rest is ['0', 'x', .. var bare] ? bare : rest;
        int width = rest.IndexOfAnyExcept(Digits.Hex) is >= 0 and var end ? end : rest.Length;
        ReadOnlySpan<char> after = rest[width..] is ['h', ':', ..] ? rest[(width + 1)..] : rest[width..];
        bool hasColon = after is [':'] or [':', ' ' or '\t', ..] or [' ', ':' or '|' or '-', ' ', ..];
        if (width < (hasColon ? 2 : 3) || width > 16 || !(hasColon || after.IsEmpty || char.IsWhiteSpace(after[0])))
        {
            return null;
        }

        bool isSetOff = hasColon || after is ['\t', ..] or [_, ' ', ..];
        return new(rest[..width].ToString(), isSetOff, hasColon, before, (hasColon ? after.TrimStart()[1..] : after).ToString());
    }

    /// <summary>The last word that can be an offset before bytes, which passes over a log's time and tag.</summary>
    public static int? OffsetWord(string line)
    {
        int? found = null;
        for (int word = 0; word <= MostWordsBefore; word++)
        {
            DumpRow? row = At(line, word);
            if (row is null || row.WordWidth < 2 || (!row.IsSetOff && row.WordWidth == row.Offset.Length))
            {
                continue;
            }

            found = word;
            if (row.IsAtZero || row.Read(isLittleEndian: false).Bytes.Count > 1)
            {
                break;
            }
        }

        return found;
    }

    /// <summary>The bytes, whether a gutter confirms them, and any text that is neither.</summary>
    public (List<byte> Bytes, bool IsConfirmed, string Unread) Read(bool isLittleEndian, int slips = 0)
    {
        List<byte> bytes = [];
        int width = WordWidth;
        ReadOnlySpan<char> rest = Rest;
        bool hasEnded = false;
        while (!rest.IsWhiteSpace())
        {
            bool isSetOff = rest is ['\t', ..] or [_, ' ' or '|' or '>' or '#' or ';', ..];
            if (isSetOff && bytes.Count is > 0 and <= Gutter.MostBytes && Gutter.Shows(rest, [.. bytes], bytes.Count >= 4 ? slips : 0))
            {
                return (bytes, true, "");
            }

            ReadOnlySpan<char> next = rest.TrimStart();
            next = bytes.Count == 8 && next is ['-' or '|', ..] ? next[1..].TrimStart() : next;
            ReadOnlySpan<char> word = FirstWord(next);
            word = word is [_, _, '-', _, _] ? word[..2] : word;
            if (hasEnded || word.Length > width || Digits.Pairs(word, Token.Apart) is not { } values)
            {
                break;
            }

            bytes.AddRange(isLittleEndian ? Enumerable.Reverse(values) : values);
            hasEnded = word.Length < width;
            rest = next[word.Length..];
        }

        return (bytes, false, rest.Trim().ToString());
    }

    private static ReadOnlySpan<char> FirstWord(ReadOnlySpan<char> text) =>
        text.IndexOfAny(' ', '\t', '\u00a0') is >= 0 and var end ? text[..end] : text;
}
