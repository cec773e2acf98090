using System.Globalization;
using static Syndrome.Text.Quoting;

namespace Syndrome.Text;

/// <summary>Reads numbers the same way in every locale.</summary>
internal static class NumberText
{
    /// <summary>Reads <c>1000000</c>, <c>1_000_000</c>, <c>1e6</c> or <c>0xf4240</c>.</summary>
    public static long Integer(string text, long min, long max)
    {
        string plain = text.Trim().Replace("_", "", StringComparison.Ordinal);
        decimal value = -1;
        bool isNumber = plain is ['0', 'x' or 'X', .. var digits]
            ? ulong.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out ulong hex) && (value = hex) >= 0
            : decimal.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
        return isNumber && decimal.IsInteger(value) && value >= min && value <= max
            ? (long)value
            : throw new FormatException($"{Quote(text)} is not a whole number{Range(min, max)}.");
    }

    /// <summary>Reads <c>0.001</c>, <c>1e-3</c> or <c>0.1%</c>.</summary>
    public static double Probability(string text)
    {
        string plain = text.Trim();
        double? value = plain.EndsWith('%') ? Real(plain[..^1]) / 100 : Real(plain);
        return value is >= 0 and <= 1
            ? Math.Abs(value.Value)
            : throw new FormatException($"{Quote(text)} is not a ratio between 0 and 1, such as 0.001 or 1e-3.");
    }

    /// <summary>Reads a list of ratios, in which <c>1e-6..1e-1</c> is a sweep with two points a decade.</summary>
    public static double[] Rates(string text)
    {
        const int Most = 1000;
        if (text.Trim() is ['0', ',', var digit, .. var rest] && char.IsAsciiDigit(digit) && rest.All(char.IsAsciiDigit))
        {
            throw new FormatException($"{Quote(text)} has a comma, which separates rates. Write a decimal point.");
        }

        double[] rates = [.. List(text).SelectMany(item => item.Split("..") is [var from, var to] ? Sweep(Probability(from), Probability(to)) : [Probability(item)]).Take(Most + 1)];
        return rates.Length <= Most ? rates : throw new FormatException(Invariant($"The limit is {Most:N0} rates."));
    }

    /// <summary>Reads a list of words, in decimal or with <c>0x</c> or <c>0b</c>. Where all are 0s and 1s of just the word's size, they are binary.</summary>
    public static uint[] Words(string text, int wordBits)
    {
        string[] words = List(text);
        string prefix = Array.TrueForAll(words, word => word.Length == wordBits && !word.AsSpan().ContainsAnyExcept('0', '1')) ? "0b" : "";
        return Array.ConvertAll(words, word =>
            prefix + word is ['0', 'b' or 'B', .. var digits] && uint.TryParse(digits, NumberStyles.AllowBinarySpecifier, CultureInfo.InvariantCulture, out uint value)
                ? value
                : (uint)Integer(word, 0, uint.MaxValue));
    }

    public static double? Real(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;

    public static string[] List(string text) => text.Split([',', ';', ' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries) is { Length: > 0 } items
        ? items
        : throw new FormatException("The list is empty.");

    // The points between the ends are 1 and 3 times a power of ten, which read well and lie almost evenly on a log scale.
    private static IEnumerable<double> Sweep(double from, double to) => from > 0 && to > 0
        ? Enumerable.Range(-2 * 308, (2 * 308) + 1).Select(half => double.Parse(Invariant($"{1 + (2 * (half & 1))}e{half >> 1}"), CultureInfo.InvariantCulture))
            .Where(rate => rate > Math.Min(from, to) && rate < Math.Max(from, to)).Append(from).Append(to).Distinct().Order()
        : throw new FormatException("A sweep goes by powers of ten, so both its ends must be above 0.");

    private static string Range(long min, long max) =>
        min == long.MinValue ? " of 64 bits" : max == long.MaxValue ? Invariant($" from {min:N0} up") : Invariant($" from {min:N0} to {max:N0}");
}
