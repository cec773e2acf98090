namespace Syndrome.Cli.Input;

/// <summary>The files beneath a directory, in an order that is the same everywhere.</summary>
internal static class FileWalk
{
    /// <summary>Leaves out devices, FIFOs and links to directories, any of which could keep the walk from ending, and our own output.</summary>
    public static IEnumerable<string> Files(string path, Action<Failure> onFault)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        try
        {
            return Directory.GetFileSystemEntries(path)
                .Order(StringComparer.Ordinal)
                .Select(entry => path == "." ? WithoutDot(entry) : entry)
                .Where(IsWanted)
                .SelectMany(entry => Files(entry, onFault));
        }
        catch (Exception exception) when (Failure.IsFileFault(exception))
        {
            string reason = exception is UnauthorizedAccessException ? "permission denied." : exception.Message;
            onFault(new($"Cannot list the directory '{path}': {reason}"));
            return [];
        }
    }

    // A file named - keeps its ./, which tells it from standard input.
    private static string WithoutDot(string entry) => entry[2..] == InputFile.Standard ? entry : entry[2..];

    private static bool IsWanted(string entry)
    {
        if (Directory.Exists(entry))
        {
            return new FileInfo(entry).LinkTarget is null;
        }

        return !FileKind.IsSpecial(entry) && !FileIdentity.IsStandardOutput(entry);
    }
}
