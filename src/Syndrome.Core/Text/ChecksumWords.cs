using System.Globalization;
using static Syndrome.Text.Quoting;

namespace Syndrome.Text;

/// <summary>The words of a checksum exercise, and whether they were written in hex, so that results should be too.</summary>
internal sealed record ChecksumWords(uint[] Values, bool IsHex)
{
    /// <summary>Whether this is one number too wide for a word: a sum that is still to be wrapped, such as 45 in 4 bits.</summary>
    public bool IsUnwrappedSum { get; private init; }

    /// <summary>Whether the words were written in bits.</summary>
    public bool IsBinary { get; private init; }

    /// <summary>Reads as <see cref="WordsText"/> does, and also hex without 0x, where a letter shows it and every word is full.</summary>
    public static ChecksumWords Parse(string text, int wordBits)
    {
        string[] words = NumberText.List(text);
        bool isBareHex = Array.TrueForAll(words, word => IsFullHexWord(word, wordBits)) && Array.Exists(words, ShowsHex);
        uint[] values = isBareHex
            ? Array.ConvertAll(words, word => uint.Parse(word, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture))
            : WordsText.Parse(text, wordBits);

        uint largest = new OnesComplement(wordBits).Mask;
        int wide = Array.FindIndex(values, value => value > largest);
        if (wide >= 0 && values.Length > 1)
        {
            throw new FormatException(Invariant($"{Quote(words[wide])} does not fit in a word of {wordBits} bits, which goes up to {largest}.")
                + " To wrap a sum, give it alone.");
        }

        bool hasPrefixes = Array.TrueForAll(words, word => word is ['0', 'x' or 'X', ..]);
        bool isBinary = !isBareHex && Array.TrueForAll(words, word => word is ['0', 'b' or 'B', ..] || IsFullBinaryWord(word, wordBits));
        return new(values, isBareHex || hasPrefixes) { IsUnwrappedSum = wide >= 0, IsBinary = isBinary };
    }

    /// <summary>The sum of the words, with its wraps.</summary>
    public OnesComplement Sum(int wordBits)
    {
        var sum = new OnesComplement(wordBits);
        Array.ForEach(Values, sum.AddSum);
        return sum;
    }

    private static bool IsFullHexWord(string word, int wordBits) => word.Length == (wordBits + 3) / 4 && word.All(char.IsAsciiHexDigit);

    private static bool IsFullBinaryWord(string word, int wordBits) => word.Length == wordBits && !word.AsSpan().ContainsAnyExcept('0', '1');

    // 0b11 is binary.
    private static bool ShowsHex(string word) =>
        !NumberText.IsDigits(word) && !(word is ['0', 'b' or 'B', _, ..] && !word.AsSpan(2).ContainsAnyExcept('0', '1'));
}
