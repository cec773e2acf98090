using System.Runtime.InteropServices;

namespace Syndrome.Cli.Platform;

/// <summary>
/// .NET drops <c>name/..</c> from the text of a path. Unix goes to the parent of wherever the name leads, and fails if that is no
/// directory. So every path from a user passes through here on its way to .NET's file classes. Windows goes by the text itself.
/// </summary>
internal static class SystemPath
{
    private const string Climb = "/..";

    /// <summary>A path by which .NET reaches what the system would. Only a <c>..</c> after a name costs system calls.</summary>
    /// <exception cref="IOException">The system cannot follow the path to its last <c>..</c>.</exception>
    /// <exception cref="UnauthorizedAccessException">A directory on the way may not be searched.</exception>
    public static string Of(string path)
    {
        // .NET would also drop a last dot, and with it the demand for a directory.
        if (!OperatingSystem.IsWindows() && path.EndsWith("/.", StringComparison.Ordinal))
        {
            path = path[..^1];
        }

        if (BeforeLastClimb(path) is not { } start)
        {
            return path;
        }

        string rest = path[(start.Length + Climb.Length)..];
        return Path.Join(RealDirectory(start + Climb), rest.TrimStart('/'));
    }

    /// <summary>The same, or null where that fails. Null is a path that .NET's Exists methods take for absent.</summary>
    public static string? OrNull(string path)
    {
        try
        {
            return Of(path);
        }
        catch (Exception exception) when (Failure.IsFileFault(exception))
        {
            return null;
        }
    }

    /// <summary>Makes a directory and all that the path passes through, as <c>mkdir -p</c> does.</summary>
    public static void CreateDirectory(string path)
    {
        if (BeforeLastClimb(path) is { } start)
        {
            CreateDirectory(start);
        }

        Directory.CreateDirectory(Of(path));
    }

    /// <summary>What comes before the last <c>..</c>. Null where .NET already agrees with the system, or refuses the path.</summary>
    private static string? BeforeLastClimb(string path)
    {
        if (OperatingSystem.IsWindows() || !path.Contains(Climb, StringComparison.Ordinal) || path.Contains('\0'))
        {
            return null;
        }

        // The working directory's path has no links, so its text is enough for climbs that come before any name.
        string start = path[..Math.Max(0, (path + '/').LastIndexOf(Climb + '/', StringComparison.Ordinal))];
        bool hasName = start.Split('/').Any(part => part is not ("" or "." or ".."));
        return hasName ? start : null;
    }

    private static string RealDirectory(string path)
    {
        if (Unix.Status(path) is not { } wanted)
        {
            throw FaultOf(Marshal.GetLastPInvokeError());
        }

        // A real path that is not UTF-8 comes back changed, and may then name another directory.
        if (Unix.RealPath(path) is { } real && Unix.Status(real) is { } found && found.IsSameFile(wanted))
        {
            return real;
        }

        throw new IOException("its directory has no full path in valid UTF-8");
    }

    private static Exception FaultOf(int error)
    {
        // Linux and macOS agree on these numbers.
        const int NoEntry = 2, NoAccess = 13, NotDirectory = 20;
        return error switch
        {
            NoEntry or NotDirectory => new DirectoryNotFoundException(),
            NoAccess => new UnauthorizedAccessException(),
            _ => new IOException(Marshal.GetPInvokeErrorMessage(error), error),
        };
    }
}
