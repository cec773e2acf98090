using System.Runtime.InteropServices;

namespace Syndrome.Captures;

/// <summary>A line of a hex dump: an offset, words of hex, and perhaps a gutter.</summary>
/// <param name="Offset">The offset's digits.</param>
/// <param name="IsSetOff">Whether a colon or a wide space follows the offset.</param>
/// <param name="HasColon">Whether a colon does.</param>
/// <param name="Before">The text before the offset.</param>
/// <param name="Rest">The text after it.</param>
internal sealed record DumpRow(string Offset, bool IsSetOff, bool HasColon, string Before, string Rest)
{
    private const int MostWordsBefore = 8, UsualBytes = 16;

    public bool IsAtZero => !Offset.AsSpan().ContainsAnyExcept('0');

    /// <summary>The number of digits in the first word.</summary>
    public int WordWidth => HexLength(Rest.AsSpan().TrimStart());

    /// <summary>The row whose offset is the word with this index, if that can be an offset.</summary>
    public static DumpRow? At(ReadOnlySpan<char> line, int word)
    {
        ReadOnlySpan<char> rest = line.TrimStart();
        for (int passed = 0; passed < word; passed++)
        {
            rest = rest[FirstWord(rest).Length..].TrimStart();
        }

        string before = line[..^rest.Length].ToString();
        rest = WithPlainOffset(rest);
        int width = HexLength(rest);
        ReadOnlySpan<char> after = WithoutSymbol(rest[width..]);
        bool hasColon = after is [':'] or [':' or '|', ' ' or '\t', ..] or [' ', ':' or '|' or '-' or '=', ' ', ..];
        if (width < (hasColon ? 2 : 3) || width > 16 || !(hasColon || after.IsEmpty || char.IsWhiteSpace(after[0])))
        {
            return null;
        }

        bool isSetOff = hasColon || after is ['\t', ..] or [_, ' ', ..];
        ReadOnlySpan<char> words = hasColon ? after.TrimStart()[1..] : after;
        return new(rest[..width].ToString(), isSetOff, hasColon, before, WithoutPrefixes(words));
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
            bool isSetOff = rest is ['\t', ..] or [_, ' ' or '|' or '>' or '#' or ';', ..] || bytes.Count >= UsualBytes;
            if (isSetOff && bytes.Count is > 0 and <= Gutter.MostBytes && Gutter.Shows(rest, CollectionsMarshal.AsSpan(bytes), bytes.Count >= 4 ? slips : 0))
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

    private static int HexLength(ReadOnlySpan<char> text) => text.IndexOfAnyExcept(Digits.Hex) is >= 0 and var end ? end : text.Length;

    // An offset may have a rule or 0x before it, and a mark between the halves of its 64 bits.
    private static ReadOnlySpan<char> WithPlainOffset(ReadOnlySpan<char> text)
    {
        const int Half = 8;
        text = text.TrimStart('|');
        text = text.StartsWith("0x") ? text[2..] : text;
        bool hasHalves = HexLength(text) == Half && text[Half..] is ['`' or '\'' or '_', .. var low] && HexLength(low) == Half;
        return hasHalves ? string.Concat(text[..Half], text[(Half + 1)..]) : text;
    }

    // Between an offset and its colon there may be an h, or a debugger's name for the address.
    private static ReadOnlySpan<char> WithoutSymbol(ReadOnlySpan<char> text)
    {
        if (text.StartsWith(" <") && text.IndexOf(">:") is > 0 and var end)
        {
            return text[(end + 1)..];
        }

        return text.StartsWith("h:") ? text[1..] : text;
    }

    private static string WithoutPrefixes(ReadOnlySpan<char> words) =>
        words.TrimStart().StartsWith("0x") ? words.ToString().Replace('\t', ' ').Replace(" 0x", " ", StringComparison.Ordinal) : words.ToString();

    private static ReadOnlySpan<char> FirstWord(ReadOnlySpan<char> text) =>
        text.IndexOfAny(' ', '\t', '\u00a0') is >= 0 and var end ? text[..end] : text;
}
