using System.Text;

namespace Syndrome.Text;

/// <summary>Rewrites the powers of ten of print, such as <c>10^-3</c>, <c>2.5 × 10⁻³</c> and <c>10**(-3)</c>, with an e.</summary>
internal static class PowersOfTen
{
    private const string Times = "×xX*·";

    /// <summary>All else in the text stays as it is, so it may be a list.</summary>
    public static string Rewrite(string text)
    {
        string plain = WithCarets(text);
        var result = new StringBuilder();
        int done = 0;
        for (int ten; (ten = plain.IndexOf("10^", done, StringComparison.Ordinal)) >= 0;)
        {
            string before = plain[done..ten];
            if (before is [.., '.' or (>= '0' and <= '9')])
            {
                return text;
            }

            bool hasFactor = before.TrimEnd() is [.., var sign] && Times.Contains(sign, StringComparison.Ordinal);
            result.Append(hasFactor ? before.TrimEnd()[..^1].TrimEnd() : before + "1").Append('e');
            done = ten + "10^".Length;
            if (plain.AsSpan(done) is ['(' or '{', ..] && plain.IndexOfAny([')', '}'], done) is > 0 and var close)
            {
                result.Append(plain[(done + 1)..close]);
                done = close + 1;
            }
        }

        return result.Append(plain[done..]).ToString();
    }

    // Superscripts and ** become a caret, and the minus signs of print become hyphens.
    private static string WithCarets(string text)
    {
        var plain = new StringBuilder();
        bool wasRaised = false;
        foreach (char letter in text.Replace("10**", "10^", StringComparison.Ordinal))
        {
            int digit = PolynomialParser.Superscripts.IndexOf(letter, StringComparison.Ordinal);
            bool isRaised = digit >= 0 || letter == '⁻';
            if (isRaised && !wasRaised)
            {
                plain.Append('^');
            }

            char lowered = digit >= 0 ? (char)('0' + digit) : letter;
            plain.Append(letter is '⁻' or '−' or '–' ? '-' : lowered);
            wasRaised = isRaised;
        }

        return plain.ToString();
    }
}
