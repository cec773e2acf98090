using System.Diagnostics.CodeAnalysis;

namespace Syndrome.Text;

/// <summary>Makes a TryParse of a parser that explains its refusals.</summary>
internal static class Attempt
{
    public static bool Read<T>([NotNullWhen(true)] string? text, Func<string, T> parse, [NotNullWhen(true)] out T? result)
        where T : class
    {
        try
        {
            result = text is null ? null : parse(text);
        }
        catch (FormatException)
        {
            result = null;
        }

        return text is not null && result is not null;
    }
}
