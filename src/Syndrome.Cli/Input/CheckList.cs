using System.Text;
using Syndrome.Text;

namespace Syndrome.Cli.Input;

/// <summary>A file that a list names, and the line that says what it should hold.</summary>
internal sealed record ListedFile(string Name, string Path, CheckLine Entry)
{
    /// <summary>Whether the file exists under a name that is not UTF-8, by which we cannot open it.</summary>
    public bool HasLegacyName { get; init; }
}

/// <summary>Finds the file that a line of a check list means. Of a line's readings, the first whose file exists wins.</summary>
internal sealed class CheckList(string path, int width)
{
    // Western Windows and DOS first, then Central European, Cyrillic, Greek, Turkish and East Asian.
    private static readonly int[] CodePages = [1252, 437, 850, 1250, 1251, 866, 1253, 1254, 932, 936, 949, 950, 852, 1255, 1256, 1257, 874, 10000];

    private readonly string _directory = Path.GetDirectoryName(path) ?? "";
    private readonly bool _isSfv = path.EndsWith(".sfv", StringComparison.OrdinalIgnoreCase);

    /// <summary>Null for a comment or a blank line.</summary>
    /// <exception cref="FormatException">The line is malformed.</exception>
    public ListedFile? Resolve(TextLine line)
    {
        if (CheckLine.Read(line.Text, width) is not { } readings)
        {
            return null;
        }

        if (readings.Count == 0)
        {
            throw new FormatException($"{Quote(line.Text)} is neither 'NAME CRC' nor 'CRC  NAME' with a CRC of {Count((width + 3) / 4, "hex digit")}.");
        }

        IEnumerable<ListedFile> candidates = Decodings(line).SelectMany(Candidates);
        if (candidates.FirstOrDefault(candidate => File.Exists(SystemPath.OrNull(candidate.Path))) is { } existing)
        {
            return existing;
        }

        // An exact name that is absent is missing, whatever lies beside it.
        ListedFile likeliest = candidates.MinBy(Unlikeliness)!;
        return likeliest with { HasLegacyName = line.LegacyBytes is not null && Candidates(line.Text).Any(ExistsAsBytes) };
    }

    /// <summary>
    /// The reading that wins if its file exists, found without asking the system. Null where a line has none, or is not UTF-8.
    /// </summary>
    public ListedFile? FirstReading(TextLine line)
    {
        if (line.LegacyBytes is not null || CheckLine.Read(line.Text, width) is not [var first, ..] readings)
        {
            return null;
        }

        CheckLine entry = readings.Count == 1 ? first : readings.MinBy(Rank)!;
        return Listed(entry, entry.Name);
    }

    private static IEnumerable<string> Decodings(TextLine line) => line.LegacyBytes is { } bytes
        ? CodePages.Select(page => CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetString(bytes))
        : [line.Text];

    // A line that is not UTF-8 was read as Latin-1, which gives its bytes back.
    private static bool ExistsAsBytes(ListedFile file)
    {
        string folder = file.Path[..Math.Max(0, file.Path.Length - file.Name.Length)];
        return !OperatingSystem.IsWindows() && Unix.Exists([.. Encoding.UTF8.GetBytes(folder), .. Encoding.Latin1.GetBytes(file.Name)]);
    }

    // SFV files pad their names with spaces. In the other layouts a space belongs to the name.
    private static IEnumerable<string> Names(CheckLine entry)
    {
        string trimmed = entry.Name.Trim(' ', '\t');
        yield return entry.Name;
        if (entry.Kind == CheckLineKind.Sfv)
        {
            yield return entry.Name.TrimEnd(' ', '\t');
            yield return trimmed;
        }

        if (trimmed is ['"', .. var quoted, '"'])
        {
            yield return quoted;
        }
    }

    private static int Unlikeliness(ListedFile file)
    {
        bool isPadded = file.Entry.Kind == CheckLineKind.Sfv && file.Name == file.Entry.Name && file.Name.TrimEnd(' ', '\t') != file.Name;
        return isPadded || file.Name is ['"', .., '"'] ? 1 : 0;
    }

    private IEnumerable<ListedFile> Candidates(string text)
    {
        List<CheckLine> readings = CheckLine.Read(text, width) ?? [];
        foreach (CheckLine entry in readings.OrderBy(Rank))
        {
            foreach (string name in Names(entry))
            {
                yield return Listed(entry, name);
                if (name.Contains('\\'))
                {
                    yield return Listed(entry, name.Replace('\\', '/')) with { Name = name };
                }
            }
        }
    }

    private ListedFile Listed(CheckLine entry, string name)
    {
        string folder = entry.Kind == CheckLineKind.Sfv ? _directory : "";
        return new(name, Path.Combine(folder, name == InputFile.Standard ? "./-" : name), entry);
    }

    private int Rank(CheckLine entry) => entry.Kind switch
    {
        CheckLineKind.Tagged => 0,
        CheckLineKind.Sfv => _isSfv ? 1 : 4,
        CheckLineKind.Cksum => 2,
        _ => 3,
    };
}
