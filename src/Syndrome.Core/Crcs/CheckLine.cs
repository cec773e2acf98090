using System.Globalization;
using Syndrome.Text;

namespace Syndrome;

/// <summary>One reading of a line in a check list: <c>CRC  NAME</c> as sha256sum lays it out, or SFV's <c>NAME CRC</c>.</summary>
internal sealed record CheckLine(string Name, UInt128 Value, bool IsSfv)
{
    /// <summary>Far above any path.</summary>
    public const int MaxBytes = 128 * 1024;

    /// <summary>Writes an entry. A name with a line break or a backslash is escaped, and its line starts with a backslash.</summary>
    public static string Write(string name, UInt128 value, int width)
    {
        string escaped = name.Replace("\\", @"\\", StringComparison.Ordinal).Replace("\n", @"\n", StringComparison.Ordinal).Replace("\r", @"\r", StringComparison.Ordinal);
        return $"{(escaped == name ? "" : "\\")}{HexText.Bare(value, width)}  {escaped}";
    }

    /// <summary>Writes an SFV entry. A name that would read as a comment gets <c>./</c> in front.</summary>
    public static string WriteSfv(string name, UInt128 value, int width) => name.AsSpan().ContainsAny('\r', '\n')
        ? throw new FormatException($"SFV cannot hold {Quoting.Quote(name)}, a name with a line break.")
        : $"{(name.TrimStart().StartsWith(';') ? "./" : "")}{name} {HexText.Bare(value, width).ToUpperInvariant()}";

    /// <summary>
    /// Every way to read a line, which is two where a name starts or ends with a hex-like word.
    /// A comment or a blank line gives null, and a malformed line gives none.
    /// </summary>
    public static List<CheckLine>? Read(string line, int width)
    {
        if (line.TrimStart() is "" or [';', ..])
        {
            return null;
        }

        List<CheckLine> readings = [];
        bool isEscaped = line.StartsWith('\\');
        string plain = isEscaped ? line[1..] : line.TrimStart(), trimmed = line.TrimEnd();
        int gap = plain.AsSpan().IndexOfAny(' ', '\t');
        if (gap > 0 && Number(plain[..gap], width) is { } first && plain[(gap + 1)..] is var after && (after is [' ' or '*', ..] ? after[1..] : after) is { Length: > 0 } name)
        {
            readings.Add(new(isEscaped ? Unescape(name) : name, first, IsSfv: false));
        }

        gap = trimmed.AsSpan().LastIndexOfAny(' ', '\t');
        if (gap > 0 && Number(trimmed[(gap + 1)..], width) is { } last)
        {
            readings.Add(new(trimmed[..gap], last, IsSfv: true));
        }

        return readings.Count == 0 && plain.StartsWith('#') ? null : readings;
    }

    private static UInt128? Number(string word, int width)
    {
        string digits = word is ['0', 'x' or 'X', .. var rest] ? rest : word;
        return digits.Length == (width + 3) / 4 && digits.All(char.IsAsciiHexDigit) ? UInt128.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture) : null;
    }

    private static string Unescape(string name) => string.Join('\\', name.Split(@"\\")
        .Select(part => part.Replace(@"\n", "\n", StringComparison.Ordinal).Replace(@"\r", "\r", StringComparison.Ordinal)));
}
