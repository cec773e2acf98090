using System.Text;
using Syndrome.Text;

namespace Syndrome.Cli.Input;

/// <summary>A file that a list names, and the CRC that it should have.</summary>
internal sealed record ListedFile(string Name, string Path, UInt128 Value);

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

        IEnumerable<ListedFile> candidates = Decodings(line)
            .SelectMany(text => (CheckLine.Read(text, width) ?? []).OrderBy(reading => reading.IsSfv != _isSfv))
            .SelectMany(Spellings);
        return readings.Count > 0
            ? candidates.FirstOrDefault(candidate => File.Exists(candidate.Path)) ?? candidates.First()
            : throw new FormatException($"{Quote(line.Text)} is neither 'NAME CRC' nor 'CRC  NAME' with a CRC of {Count((width + 3) / 4, "hex digit")}.");
    }

    private static IEnumerable<string> Decodings(TextLine line) => line.LegacyBytes is { } bytes
        ? CodePages.Select(page => CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetString(bytes))
        : [line.Text];

    private IEnumerable<ListedFile> Spellings(CheckLine reading)
    {
        string plain = reading.Name.Trim(' ', '\t');
        string[] names = reading.IsSfv ? [reading.Name.TrimEnd(' ', '\t'), reading.Name, plain] : [reading.Name, plain];
        return names.Append(plain is ['"', .. var quoted, '"'] ? quoted : plain).SelectMany(name => new[] { name, name.Replace('\\', '/') }.Select(
            spelling => new ListedFile(name, Path.Combine(reading.IsSfv ? _directory : "", spelling == InputFile.Standard ? "./-" : spelling), reading.Value)));
    }
}
