using System.Globalization;
using static Syndrome.Text.Quoting;

namespace Syndrome.Text;

/// <summary>Reads numbers the same way in every locale.</summary>
internal static class NumberText
{
    /// <summary>Reads <c>1000000</c>, <c>1_000_000</c>, <c>1e6</c> or <c>0xf4240</c>.</summary>
    public static long Integer(string text, long min, long max)
    {
        string plain = PowersOfTen.Rewrite(text).Trim().Replace("_", "", StringComparison.Ordinal);
        decimal value = -1;
        bool isNumber = plain is ['0', 'x' or 'X', .. var digits]
            ? ulong.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out ulong hex) && (value = hex) >= 0
            : decimal.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
        return isNumber && decimal.IsInteger(value) && value >= min && value <= max
            ? (long)value
            : throw new FormatException($"{Quote(text)} is not a whole number{Range(min, max)}.");
    }

    /// <summary>Reads <c>0.001</c>, <c>1e-3</c>, <c>10^-3</c>, <c>1×10^-3</c>, <c>1/1000</c> or <c>0.1%</c>.</summary>
    public static double Probability(string text)
    {
        string plain = PowersOfTen.Rewrite(text).Trim();
        double? value = plain.EndsWith('%') ? Real(plain[..^1]) / 100 : Real(plain);
        if (plain.Split('/') is [var numerator, var denominator])
        {
            value = Real(numerator) / Real(denominator);
        }

        return value is >= 0 and <= 1
            ? Math.Abs(value.Value)
            : throw new FormatException($"{Quote(text)} is not a probability between 0 and 1, such as 0.001, 1e-3 or 10^-3.");
    }

    /// <summary>Reads a list of probabilities, in which <c>1e-6..1e-1</c> is a sweep with two points a decade.</summary>
    public static double[] Rates(string text)
    {
        const int Most = 1000;
        text = PowersOfTen.Rewrite(text);
        RefuseDecimalComma(text);
        double[] rates = [.. List(text).SelectMany(item => item.Split("..") is [var from, var to] ? Sweep(Probability(from), Probability(to)) : [Probability(item)]).Take(Most + 1)];
        return rates.Length <= Most ? rates : throw new FormatException(Invariant($"The limit is {Most:N0} rates."));
    }

    /// <summary>Reads a list of whole numbers. One that looks like the rest of <c>1,000</c> is refused.</summary>
    public static long[] Integers(string text, long min, long max)
    {
        string[] items = List(text);
        for (int i = 1; i < items.Length; i++)
        {
            string pair = $"{items[i - 1]},{items[i]}";
            if (items[i] is ['0', _, _] && IsDigits(items[i]) && text.Contains(pair, StringComparison.Ordinal))
            {
                throw new FormatException($"{Quote(pair)} could be one number or two. Write {items[i - 1]}{items[i]}, or leave out the leading zeros.");
            }
        }

        return Array.ConvertAll(items, item => Integer(item, min, max));
    }

    public static bool IsDigits(ReadOnlySpan<char> text) => !text.IsEmpty && !text.ContainsAnyExceptInRange('0', '9');

    public static double? Real(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;

    public static string[] List(string text) => text.Split([',', ';', ' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries) is { Length: > 0 } items
        ? items
        : throw new FormatException("The list is empty.");

    // Much of the world writes 0,1 for 0.1. That is possible wherever a comma joins a whole number to digits with no point.
    private static void RefuseDecimalComma(string text)
    {
        string[] pieces = text.Split(',');
        for (int i = 1; i < pieces.Length; i++)
        {
            string before = pieces[i - 1].Split([" ", ";", ".."], StringSplitOptions.None)[^1];
            string after = pieces[i].Split([" ", ";", ".."], StringSplitOptions.None)[0];
            if (IsDigits(before) && after is [>= '0' and <= '9', ..] && !after.Contains('.', StringComparison.Ordinal))
            {
                throw new FormatException(
                    $"{Quote($"{before},{after}")} could be the one rate {Quote($"{before}.{after}")}, or the two rates {Quote(before)} and {Quote(after)}. "
                    + "Write a decimal point, or a space after the comma.");
            }
        }
    }

    // The points between the ends are 1 and 3 times a power of ten, which read well and lie almost evenly on a log scale.
    private static IEnumerable<double> Sweep(double from, double to) => from > 0 && to > 0
        ? Enumerable.Range(-2 * 308, (2 * 308) + 1).Select(half => double.Parse(Invariant($"{1 + (2 * (half & 1))}e{half >> 1}"), CultureInfo.InvariantCulture))
            .Where(rate => rate > Math.Min(from, to) && rate < Math.Max(from, to)).Append(from).Append(to).Distinct().Order()
        : throw new FormatException("A sweep goes by powers of ten, so both its ends must be above 0.");

    private static string Range(long min, long max) =>
        min == long.MinValue ? " of 64 bits" : max == long.MaxValue ? Invariant($" from {min:N0} up") : Invariant($" from {min:N0} to {max:N0}");
}
