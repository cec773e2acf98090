namespace Syndrome.Cli.Input;

/// <summary>The files beneath a directory, in an order that is the same everywhere.</summary>
internal static class FileWalk
{
    // A list that is being written into the tree must not list itself.
    private static readonly string? OwnOutput = OperatingSystem.IsLinux() ? new FileInfo("/proc/self/fd/1").LinkTarget : null;

    /// <summary>Leaves out devices, FIFOs and links to directories, any of which could keep the walk from ending.</summary>
    public static IEnumerable<string> Files(string path, Action<Failure> onFault)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        try
        {
            return Directory.GetFileSystemEntries(path).Order(StringComparer.Ordinal)
                .Select(entry => path == "." && entry[2..] != InputFile.Standard ? entry[2..] : entry)
                .Where(entry => Directory.Exists(entry) ? new FileInfo(entry).LinkTarget is null : !FileKind.IsSpecial(entry) && Path.GetFullPath(entry) != OwnOutput)
                .SelectMany(entry => Files(entry, onFault));
        }
        catch (Exception exception) when (Failure.IsFileFault(exception))
        {
            onFault(new($"Cannot list the directory '{Visible(path)}': {(exception is UnauthorizedAccessException ? "permission denied." : exception.Message)}"));
            return [];
        }
    }
}
