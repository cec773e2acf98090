using System.Globalization;
using static Syndrome.Text.Quoting;

namespace Syndrome;

/// <summary>Reads the notations that books, data sheets and other tools use for a polynomial.</summary>
internal static class PolynomialParser
{
    public const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>Far above any generator, and low enough that no text can ask for much memory.</summary>
    private const int MaxDegree = 1 << 16;

    public static Polynomial Parse(string text)
    {
        string compact = string.Concat(text.Where(c => !char.IsWhiteSpace(c) && c != '_')).ToLowerInvariant();
        compact = compact[(compact.IndexOf("(x)=", StringComparison.Ordinal) is 1 ? 5 : 0)..];
        return compact.Split(':') switch
        {
            [""] => throw new FormatException("The polynomial is empty. Write it as 110101, x^5+x^4+x^2+1 or 0x35."),
            ["koopman", var hex] => (FromHex(hex) << 1) + Polynomial.One,
            ["normal", var width, var hex] => WithTopTerm(width, hex, reversed: false),
            ["reversed", var width, var hex] => WithTopTerm(width, hex, reversed: true),
            [_, _, ..] => throw new FormatException($"{Quote(text)} is not koopman:HEX, normal:WIDTH:HEX or reversed:WIDTH:HEX."),
            [['0', 'x', ..]] => FromHex(compact),
            [['0', 'b', .. var digits]] => FromBinary(digits),
            _ when compact.Contains('x', StringComparison.Ordinal) || compact.Contains('+', StringComparison.Ordinal) => FromTerms(compact),
            _ => FromBinary(compact),
        };
    }

    /// <summary>Reads binary digits alone, highest term first.</summary>
    public static Polynomial FromBinary(string digits)
    {
        if (digits.Length == 0 || digits.AsSpan().ContainsAnyExcept('0', '1'))
        {
            throw new FormatException($"{Quote(digits)} is not binary. Write a polynomial as 110101, x^5+x^4+x^2+1 or 0x35.");
        }

        return digits is ['0', _, ..]
            ? throw new FormatException($"{Quote(digits)} starts with 0, but a polynomial's first digit is its top term and must be 1.")
            : FromDigits(digits, 1);
    }

    private static Polynomial FromHex(string text)
    {
        string digits = text.StartsWith("0x", StringComparison.Ordinal) ? text[2..] : text;
        return digits.Length > 0 && digits.All(char.IsAsciiHexDigit)
            ? FromDigits(digits, 4)
            : throw new FormatException($"{Quote(text)} is not a hexadecimal number.");
    }

    private static Polynomial FromDigits(string digits, int bitsPerDigit)
    {
        if (digits.Length > MaxDegree / bitsPerDigit)
        {
            throw new FormatException(Invariant($"The polynomial is too long: the limit is {MaxDegree:N0} bits."));
        }

        var words = new ulong[(digits.Length * bitsPerDigit / 64) + 1];
        for (int i = 0; i < digits.Length; i++)
        {
            int shift = (digits.Length - 1 - i) * bitsPerDigit;
            words[shift >> 6] |= (ulong)(digits[i] <= '9' ? digits[i] - '0' : digits[i] - 'a' + 10) << shift;
        }

        return new(words);
    }

    private static Polynomial WithTopTerm(string widthText, string hex, bool reversed)
    {
        if (!TryReadExponent(widthText, out int width) || width == 0)
        {
            throw new FormatException($"{Quote(widthText)} is not a width. Write it as in normal:16:0x1021.");
        }

        Polynomial rest = FromHex(hex);
        if (rest.Degree >= width)
        {
            throw new FormatException($"{Quote(hex)} does not fit in {Count(width, "bit")}. This notation leaves out the top term.");
        }

        return Polynomial.FromExponents(rest.Exponents.Select(exponent => reversed ? width - 1 - exponent : exponent).Append(width));
    }

    private static Polynomial FromTerms(string text)
    {
        var exponents = new HashSet<int>();
        foreach (string term in text.Split('+'))
        {
            if (!exponents.Add(ExponentOf(term)))
            {
                throw new FormatException($"The term {Quote(term)} appears twice, and would cancel itself.");
            }
        }

        return Polynomial.FromExponents(exponents);
    }

    private static int ExponentOf(string term)
    {
        string? power = term switch
        {
            "1" => "0",
            "x" => "1",
            ['x', '^', '{', .. var braced, '}'] => braced,
            ['x', '^', .. var raised] => raised,
            ['x', '*', '*', .. var starred] => starred,
            ['x', .. var bare] => string.Concat(bare.Select(c => Superscripts.IndexOf(c, StringComparison.Ordinal) is >= 0 and var d ? (char)('0' + d) : c)),
            _ => null,
        };
        return TryReadExponent(power, out int exponent)
            ? exponent
            : throw new FormatException(Invariant($"{Quote(term)} is not a term. A term is 1, x or x^N, with N up to {MaxDegree:N0}."));
    }

    private static bool TryReadExponent(string? text, out int exponent) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out exponent) && exponent <= MaxDegree;
}
