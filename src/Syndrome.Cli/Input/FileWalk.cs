using System.IO.Enumeration;

namespace Syndrome.Cli.Input;

/// <summary>A path to read, or a directory that could not be listed.</summary>
internal sealed record FoundPath(string Path)
{
    /// <summary>Whether the walk came upon it, and the user did not name it.</summary>
    public bool IsFromWalk { get; init; }

    public Failure? Fault { get; init; }

    /// <summary>A walk leaves out devices and FIFOs, which could keep it from ending, and our own output.</summary>
    public bool IsLeftOut() => IsFromWalk && (FileKind.IsSpecial(Path) || FileIdentity.IsStandardOutput(Path));
}

/// <summary>The files beneath a directory, in an order that is the same everywhere. It makes no system call for a file.</summary>
internal static class FileWalk
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    /// <summary>Links to directories are not followed, as they can form a loop.</summary>
    public static IEnumerable<FoundPath> Files(string root)
    {
        string? reached = SystemPath.OrNull(root);
        if (!Directory.Exists(reached))
        {
            yield return new(root);
            yield break;
        }

        Stack<Entry> waiting = [];
        waiting.Push(new(root, root, new(reached)));
        for (bool isRoot = true; waiting.TryPop(out Entry? entry); isRoot = false)
        {
            // A directory that cannot be reached counts as a file, whose reading then names the cause.
            if (entry.Folder is not { Exists: true } folder)
            {
                yield return new(entry.Path) { IsFromWalk = true };
            }
            else if ((isRoot || !IsLink(folder)) && PushEntries(entry.Path, folder, waiting) is { } fault)
            {
                yield return new(entry.Path) { Fault = fault };
            }
        }
    }

    private static bool IsLink(DirectoryInfo folder) =>
        (folder.Attributes & FileAttributes.ReparsePoint) != 0 && folder.LinkTarget is not null;

    private static Failure? PushEntries(string path, DirectoryInfo folder, Stack<Entry> waiting)
    {
        Entry ToEntry(ref FileSystemEntry found)
        {
            string name = found.FileName.ToString();
            return new(name, Join(path, name), found.IsDirectory ? new(found.ToFullPath()) : null);
        }

        try
        {
            List<Entry> entries = [.. new FileSystemEnumerable<Entry>(folder.FullName, ToEntry, Everything)];

            // The last name goes onto the stack first.
            entries.Sort((left, right) => string.CompareOrdinal(right.Name, left.Name));
            entries.ForEach(waiting.Push);
            return null;
        }
        catch (Exception exception) when (Failure.IsFileFault(exception))
        {
            string reason = exception is UnauthorizedAccessException ? "permission denied." : exception.Message;
            return new($"Cannot list the directory '{path}': {reason}");
        }
    }

    // A file named - keeps its ./, which tells it from standard input.
    private static string Join(string directory, string name) =>
        directory == "." && name != InputFile.Standard ? name : Path.Join(directory, name);

    private sealed record Entry(string Name, string Path, DirectoryInfo? Folder);
}
