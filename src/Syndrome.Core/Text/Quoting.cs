using System.Globalization;

namespace Syndrome.Text;

/// <summary>Puts users' text into messages.</summary>
internal static class Quoting
{
    private const int Longest = 48;

    /// <summary>Quotes the text, shortened, with invisible characters spelled out.</summary>
    public static string Quote(ReadOnlySpan<char> text) =>
        $"'{Visible(text.Length > Longest ? $"{text[..Longest]}..." : text.ToString())}'";

    public static string Visible(string text) => string.Concat(text.Select(c =>
        char.IsControl(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format ? Invariant($"\\u{(int)c:x4}") : c.ToString()));

    /// <summary>An argument error's own sentence, without the parameter name that .NET appends for programmers.</summary>
    public static string Cause(ArgumentException exception) => exception.Message.Split(" (Parameter '")[0];

    /// <summary>A number and its noun: "1 bit", "2,048 bits".</summary>
    public static string Count(Int128 count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
