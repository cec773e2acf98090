namespace Syndrome.Cli.Platform;

/// <summary>Tells what a path names, without opening it: opening a FIFO waits for its other end.</summary>
internal static class FileKind
{
    private const int MostLinks = 40;

    /// <summary>Whether the path, after its links, names something that exists and is neither a regular file nor a directory.</summary>
    public static bool IsSpecial(string path) => OperatingSystem.IsWindows()
        ? Path.GetFullPath(path).StartsWith(@"\\.\", StringComparison.Ordinal)
        : Unix.Status(path) is { IsRegular: false, IsDirectory: false };

    /// <summary>A file's path with every symbolic link resolved, though its last part need not exist.</summary>
    public static string Resolve(string path)
    {
        for (int links = 0; links < MostLinks; links++)
        {
            // A link's ".." starts from where its directory really is, so the text of a path is not enough.
            path = SystemPath.Of(path);
            if (Path.EndsInDirectorySeparator(path))
            {
                // Only a directory can have such a name, and joining the parts again would lose the separator.
                throw new DirectoryNotFoundException();
            }

            string directory = Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".";
            path = Path.Combine(RealDirectory(directory), Path.GetFileName(path));
            if (new FileInfo(path).LinkTarget is not { } target)
            {
                return path;
            }

            path = Path.Combine(Path.GetDirectoryName(path)!, target);
        }

        throw new IOException("too many levels of symbolic links");
    }

    private static string RealDirectory(string directory)
    {
        string? real = OperatingSystem.IsWindows() ? null : Unix.RealPath(directory);
        return real ?? Path.GetFullPath(directory);
    }
}
