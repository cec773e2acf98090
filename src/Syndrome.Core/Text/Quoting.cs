using System.Buffers;
using System.Globalization;

namespace Syndrome.Text;

/// <summary>Puts users' text into messages.</summary>
internal static class Quoting
{
    private const int Longest = 48;

    private static readonly SearchValues<char> LiveInDoubleQuotes = SearchValues.Create("\"$`\\!%");

    /// <summary>Quotes the text, shortened, with invisible characters spelled out.</summary>
    public static string Quote(ReadOnlySpan<char> text) =>
        $"'{Visible(text.Length > Longest ? $"{text[..Longest]}..." : text.ToString())}'";

    /// <summary>Spells out the characters that a terminal would obey or hide.</summary>
    public static string Visible(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        return string.Concat(text.Select(letter => IsInvisible(letter) ? Invariant($"\\u{(int)letter:x4}") : letter.ToString()));
    }

    /// <summary>One word of a command line. Double quotes serve bash, PowerShell and cmd alike, and text that they cannot hold gets POSIX quotes.</summary>
    public static string ShellWord(string text)
    {
        if (text.Length > 0 && text.All(letter => char.IsAsciiLetterOrDigit(letter) || "+-./:_".Contains(letter, StringComparison.Ordinal)))
        {
            return text;
        }

        return text.AsSpan().ContainsAny(LiveInDoubleQuotes) ? $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'" : $"\"{text}\"";
    }

    /// <summary>An argument error's own sentence, without the parameter name that .NET appends for programmers.</summary>
    public static string Cause(ArgumentException exception) => exception.Message.Split(" (Parameter '")[0];

    /// <summary>A number and its noun: "1 bit", "2,048 bits".</summary>
    public static string Count(Int128 count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    private static bool IsInvisible(char letter) => char.IsControl(letter) || char.GetUnicodeCategory(letter) == UnicodeCategory.Format;
}
