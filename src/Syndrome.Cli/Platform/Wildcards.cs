namespace Syndrome.Cli.Platform;

/// <summary>Expands <c>*</c> and <c>?</c> on Windows, whose shells leave that to each program.</summary>
internal static class Wildcards
{
    private static readonly EnumerationOptions Matching = new() { MatchType = MatchType.Simple, MatchCasing = MatchCasing.CaseInsensitive };

    /// <summary>A pattern that matches nothing stays, so that it is reported as missing. The file that takes our output never matches.</summary>
    public static string[] Expand(string[] paths) => OperatingSystem.IsWindows() ? [.. paths.SelectMany(ExpandOne)] : paths;

    private static IEnumerable<string> ExpandOne(string path)
    {
        // The ? of a long path's prefix is no wildcard.
        if (!IsPattern(path) || path.StartsWith(@"\\?\", StringComparison.Ordinal))
        {
            return [path];
        }

        return Matches(path).Where(match => !FileIdentity.IsStandardOutput(match)).DefaultIfEmpty(path);
    }

    private static bool IsPattern(string path) => path.AsSpan().ContainsAny('*', '?');

    private static IEnumerable<string> Matches(string pattern)
    {
        string parent = Path.GetDirectoryName(pattern) ?? "";

        // On Windows, *.* has always meant every name.
        string name = Path.GetFileName(pattern) is "*.*" ? "*" : Path.GetFileName(pattern);
        IEnumerable<string> directories = IsPattern(parent) ? Matches(parent) : [parent];
        return directories.SelectMany(directory => NamesIn(directory, name).Select(match => Path.Combine(directory, match)));
    }

    private static IEnumerable<string> NamesIn(string directory, string pattern)
    {
        var folder = new DirectoryInfo(directory.Length == 0 ? "." : directory);
        return folder.Exists ? folder.EnumerateFileSystemInfos(pattern, Matching).Select(entry => entry.Name).Order(StringComparer.Ordinal) : [];
    }
}
