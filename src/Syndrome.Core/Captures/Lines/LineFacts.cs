using System.Buffers;

namespace Syndrome.Captures;

/// <summary>Finds what a log line says about its data: the length, the id, the direction and the time.</summary>
internal static class LineFacts
{
    private static readonly SearchValues<char> ArrowLetters = SearchValues.Create("<>←→-=");

    /// <summary>The token that states a length in so many words, as in <c>len=8</c> or <c>8 bytes</c>.</summary>
    public static int? StatedLength(LineTokens tokens)
    {
        for (int index = 0; index < tokens.Count; index++)
        {
            bool hasUnit = index + 1 < tokens.Count && tokens.Text(index + 1) is "bytes" or "byte" or "Bytes";
            if (tokens[index].Kind == TokenKind.Value && tokens.IsDecimal(index) && (hasUnit || tokens.Follows(index, Vocabulary.Lengths)))
            {
                return index;
            }
        }

        return null;
    }

    /// <summary>Whether a token is the <c>[8]</c> that follows a CAN id.</summary>
    public static bool IsCanLength(LineTokens tokens, int index) =>
        index > 0 && index < tokens.Count && tokens[index] is { Kind: TokenKind.Value, Width: <= 2 }
        && tokens.Before(index) is [' ' or '\t', .., '['] && tokens[index - 1] is { IsNumber: true, Width: 3 or 8 };

    /// <summary>The token that follows the key, or else a key such as <c>ID</c>.</summary>
    public static int? Keyed(LineTokens tokens, Vocabulary keys, int end)
    {
        for (int index = 1; index < end; index++)
        {
            if (tokens.Follows(index, keys))
            {
                return index;
            }
        }

        return null;
    }

    /// <summary>The id among the tokens before a bare length, as CAN traces have it.</summary>
    public static int? IdBefore(LineTokens tokens, int length)
    {
        for (int index = length - 1; index >= Math.Max(0, length - 4); index--)
        {
            bool isExtended = tokens.Text(index) is [.. var digits, 'x'] && digits.Length > 2 && Digits.AreHex(digits);
            bool isBeforeDirection = Vocabulary.Directions.Has(tokens.Text(index + 1));
            if (isExtended || (tokens[index].IsNumber && (tokens[index].Width >= 3 || isBeforeDirection)))
            {
                return index;
            }
        }

        return null;
    }

    public static string? Direction(LineTokens tokens) =>
        DirectionToken(tokens, tokens.Count) is { } index ? tokens.Text(index).ToString() : null;

    public static int? DirectionToken(LineTokens tokens, int end)
    {
        for (int index = end - 1; index >= 0; index--)
        {
            bool isKey = tokens.Before(index + 1) is ['"', ':', ..] && index + 1 < end;
            if (!isKey && Vocabulary.Directions.Has(tokens.Text(index)))
            {
                return index;
            }
        }

        return null;
    }

    /// <summary>The last arrow that stands as a word before a token, such as <c>&gt;&gt;&gt;</c> or <c>&lt;-</c>.</summary>
    public static Range? Arrow(LineTokens tokens, int end)
    {
        ReadOnlySpan<char> text = tokens.Line.AsSpan(0, end < tokens.Count ? tokens[end].Start : tokens.End);
        Range? arrow = null;
        foreach (Range word in text.SplitAny(" \t"))
        {
            if (text[word].ContainsAny("<>←→") && !text[word].ContainsAnyExcept(ArrowLetters))
            {
                arrow = word;
            }
        }

        return arrow;
    }

    /// <summary>The line's time: its first stamp that is not a date, or else its first decimal number.</summary>
    public static double? Time(LineTokens tokens, int end)
    {
        double? number = null;
        for (int index = 0; index < end; index++)
        {
            if (tokens[index].Kind == TokenKind.Stamp && Stamps.Seconds(tokens.Text(index)) is { } seconds)
            {
                return seconds;
            }

            if (tokens.IsDecimal(index) && (index == 0 || tokens.Before(index) is not "-"))
            {
                number ??= Digits.Number(tokens.Text(index));
            }
        }

        return number;
    }
}
