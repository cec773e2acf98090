using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using static Syndrome.Text.Quoting;

namespace Syndrome.Captures;

/// <summary>Tests and conversions of runs of digits.</summary>
internal static class Digits
{
    public static readonly SearchValues<char> Hex = SearchValues.Create("0123456789abcdefABCDEF");

    private static readonly sbyte[] Values = [.. Enumerable.Range(0, 128).Select(ValueByDefinition)];

    public static bool AreHex(ReadOnlySpan<char> text) => !text.IsEmpty && !text.ContainsAnyExcept(Hex);

    public static bool AreDecimal(ReadOnlySpan<char> text) => !text.IsEmpty && !text.ContainsAnyExceptInRange('0', '9');

    public static bool AreBits(ReadOnlySpan<char> text) => !text.IsEmpty && !text.ContainsAnyExcept('0', '1');

    /// <summary>Whether a word is hex but for a slip or two.</summary>
    public static bool AreNearlyHex(ReadOnlySpan<char> word)
    {
        word = word is ['0', 'x' or 'X', .. var digits] && digits.Length > 2 ? digits : word;
        int slips = word.Length - word.CountAny(Hex);
        bool hasDigits = word.ContainsAnyInRange('0', '9') || word.Length >= 8;
        return hasDigits && (word.StartsWith("0x") || slips <= Math.Max(1, word.Length / 5));
    }

    /// <summary>The number of decimal digits at the start.</summary>
    public static int Leading(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : text.Length;

    /// <summary>A hex digit's value, or a negative number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Value(char digit) => digit < 128 ? Values[digit] : -1;

    /// <summary>A whole number in any radix up to 16, or null.</summary>
    public static long? Number(ReadOnlySpan<char> digits, int radix = 10)
    {
        long value = 0;
        foreach (char digit in digits)
        {
            if ((uint)Value(digit) >= radix || value > long.MaxValue >> 5)
            {
                return null;
            }

            value = (value * radix) + Value(digit);
        }

        return digits.IsEmpty ? null : value;
    }

    public static byte DecimalByte(ReadOnlySpan<char> text)
    {
        bool isNumber = int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value);
        if (!isNumber || value is < sbyte.MinValue or > byte.MaxValue)
        {
            throw new FormatException($"{Quote(text)} is not a decimal byte. If the capture is hex, give --radix hex.");
        }

        return (byte)value;
    }

    /// <summary>The fast path: pairs of digits with nothing or one separator between them. Null for anything else.</summary>
    public static byte[]? Pairs(ReadOnlySpan<char> text, char separator)
    {
        int count = CountPairs(text.Length, separator);
        if (count == 0)
        {
            return null;
        }

        var bytes = new byte[count];
        return TryPairs(text, separator, bytes) ? bytes : null;
    }

    /// <summary>How many pairs make a text of this length, or 0 if no number of them does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CountPairs(int length, char separator)
    {
        bool isSeparated = separator != Token.Apart;
        int count = isSeparated ? (length + 1) / 3 : length / 2;
        int expectedLength = isSeparated ? (3 * count) - 1 : 2 * count;
        return length == expectedLength && count <= Layout.MaxFrameBytes ? count : 0;
    }

    /// <summary>Fills as many bytes as <see cref="CountPairs"/> gives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryPairs(ReadOnlySpan<char> text, char separator, Span<byte> bytes)
    {
        bool isSeparated = separator != Token.Apart;
        sbyte[] values = Values;
        int stride = isSeparated ? 3 : 2;
        for (int i = 0, at = 0; i < bytes.Length; i++, at += stride)
        {
            int high = text[at], low = text[at + 1];
            int value = (values[high & 127] << 4) | (int)values[low & 127];
            if (value < 0 || (high | low) > 127 || (isSeparated && i > 0 && text[at - 1] != separator))
            {
                return false;
            }

            bytes[i] = (byte)value;
        }

        return true;
    }

    /// <summary>Pairs as above, with the separator that the text itself shows.</summary>
    public static byte[]? Pairs(ReadOnlySpan<char> text) =>
        Pairs(text, text is [_, _, ' ' or ':' or '-' or ',' or '\t', ..] ? text[2] : Token.Apart);

    private static sbyte ValueByDefinition(int letter) =>
        (sbyte)"0123456789abcdef".IndexOf(char.ToLowerInvariant((char)letter), StringComparison.Ordinal);
}
