using System.Globalization;
using Syndrome.Text;

namespace Syndrome;

/// <summary>The layouts of a line in a check list.</summary>
internal enum CheckLineKind
{
    /// <summary><c>CRC  NAME</c>, as sha256sum lays it out.</summary>
    Plain,

    /// <summary><c>NAME CRC</c>.</summary>
    Sfv,

    /// <summary><c>CRC32 (NAME) = CRC</c>, as the BSD tools and rhash write it.</summary>
    Tagged,

    /// <summary><c>CRC LENGTH NAME</c> in decimal, as POSIX cksum writes it.</summary>
    Cksum,
}

/// <summary>One reading of a line in a check list.</summary>
internal sealed record CheckLine(string Name, UInt128 Value, CheckLineKind Kind)
{
    /// <summary>Far above any path.</summary>
    public const int MaxBytes = 128 * 1024;

    /// <summary>The model that a tagged line names.</summary>
    public CrcModel? Model { get; private init; }

    /// <summary>The file's length, on a line of cksum's.</summary>
    public long? Length { get; private init; }

    /// <summary>Writes an entry. A name with a line break or a backslash is escaped, and its line starts with a backslash.</summary>
    public static string Write(string name, string value)
    {
        string escaped = name
            .Replace("\\", @"\\", StringComparison.Ordinal)
            .Replace("\n", @"\n", StringComparison.Ordinal)
            .Replace("\r", @"\r", StringComparison.Ordinal);
        return escaped == name ? $"{value}  {name}" : $"\\{value}  {escaped}";
    }

    /// <summary>Writes an SFV entry. A name that would read as a comment gets <c>./</c>, and one whose spaces would read as padding gets quotes.</summary>
    public static string WriteSfv(string name, UInt128 value, int width)
    {
        if (name.AsSpan().ContainsAny('\r', '\n'))
        {
            throw new FormatException($"SFV cannot hold {Quoting.Quote(name)}, a name with a line break.");
        }

        string written = name;
        if (name.Trim() != name)
        {
            written = $"\"{name}\"";
        }
        else if (name.StartsWith(';'))
        {
            written = $"./{name}";
        }

        return $"{written} {HexText.Bare(value, width).ToUpperInvariant()}";
    }

    /// <summary>
    /// Every way to read a line, which is several where a name starts or ends with a word like a value.
    /// A comment or a blank line gives null, and a malformed line gives none.
    /// </summary>
    public static List<CheckLine>? Read(string line, int width)
    {
        if (line.TrimStart() is "" or [';', ..])
        {
            return null;
        }

        bool isEscaped = line.StartsWith('\\');
        string plain = isEscaped ? line[1..] : line.TrimStart();
        CheckLine?[] attempts = [ReadTagged(plain), ReadCksum(plain), ReadPlain(plain, width)];
        List<CheckLine> readings = [];
        foreach (CheckLine? reading in attempts)
        {
            if (reading is not null)
            {
                readings.Add(isEscaped ? reading with { Name = Unescape(reading.Name) } : reading);
            }
        }

        if (ReadSfv(line.TrimEnd(), width) is { } sfv)
        {
            readings.Add(sfv);
        }

        return readings.Count == 0 && plain.StartsWith('#') ? null : readings;
    }

    private static CheckLine? ReadPlain(string line, int width)
    {
        int gap = line.AsSpan().IndexOfAny(' ', '\t');
        if (gap <= 0 || Number(line[..gap], width) is not { } value)
        {
            return null;
        }

        // The second character after the value marks text or binary mode.
        string after = line[(gap + 1)..];
        string name = after is [' ' or '*', ..] ? after[1..] : after;
        return name.Length > 0 ? new(name, value, CheckLineKind.Plain) : null;
    }

    private static CheckLine? ReadSfv(string line, int width)
    {
        int gap = line.AsSpan().LastIndexOfAny(' ', '\t');
        return gap > 0 && Number(line[(gap + 1)..], width) is { } value ? new(line[..gap], value, CheckLineKind.Sfv) : null;
    }

    private static CheckLine? ReadTagged(string line)
    {
        int open = line.IndexOf('(', StringComparison.Ordinal);
        int equals = line.LastIndexOf('=');
        if (open <= 0 || equals < open || !line.StartsWith("CRC", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        if (line[open..equals].TrimEnd() is not ['(', .. { Length: > 0 } name, ')'] || CrcCatalogue.Find(line[..open]) is not { } model)
        {
            return null;
        }

        return Number(line[(equals + 1)..].Trim(), model.Width) is { } value ? new(name, value, CheckLineKind.Tagged) { Model = model } : null;
    }

    private static CheckLine? ReadCksum(string line)
    {
        if (line.Split(' ', 3) is not [var digits, var size, { Length: > 0 } name])
        {
            return null;
        }

        bool isValue = uint.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out uint value);
        bool isLength = long.TryParse(size, NumberStyles.None, CultureInfo.InvariantCulture, out long length);
        return isValue && isLength ? new(name, value, CheckLineKind.Cksum) { Length = length } : null;
    }

    private static UInt128? Number(string word, int width)
    {
        string digits = word is ['0', 'x' or 'X', .. var rest] ? rest : word;
        return digits.Length == (width + 3) / 4 && digits.All(char.IsAsciiHexDigit) ? UInt128.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture) : null;
    }

    private static string Unescape(string name) => string.Join('\\', name.Split(@"\\")
        .Select(part => part.Replace(@"\n", "\n", StringComparison.Ordinal).Replace(@"\r", "\r", StringComparison.Ordinal)));
}
