using System.Runtime.InteropServices;

namespace Syndrome.Cli.Output;

/// <summary>Tells regular files from devices, FIFOs and sockets, which .NET has no call for.</summary>
internal static partial class FileKind
{
    /// <summary>Whether the path, after its links, names something that exists and is neither a regular file nor a directory.</summary>
    public static bool IsSpecial(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            return Path.GetFullPath(path).StartsWith(@"\\.\", StringComparison.Ordinal);
        }

        return OperatingSystem.IsLinux() && LinuxType(path) is { } type ? type is not (0x8000 or 0x4000) : IsSpecialByProbe(path);
    }

    /// <summary>The path with every symbolic link resolved, though its last part need not exist.</summary>
    public static string Resolve(string path)
    {
        const int MostLinks = 40;
        for (int links = 0; links < MostLinks; links++)
        {
            // A link's ".." starts from where its directory really is, so the text of a path is not enough.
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

    private static unsafe string RealDirectory(string directory)
    {
        byte* resolved = stackalloc byte[8192];
        return !OperatingSystem.IsWindows() && RealPath(directory, resolved) != null
            ? Marshal.PtrToStringUTF8((nint)resolved)!
            : Path.GetFullPath(directory);
    }

    private static bool IsSpecialByProbe(string path)
    {
        if (!File.Exists(path) || new FileInfo(path).Length > 0)
        {
            return false;
        }

        using var probe = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite, bufferSize: 0);
        return !probe.CanSeek || Resolve(path).StartsWith("/dev/", StringComparison.Ordinal);
    }

    // Unlike stat's, the layout of statx's result is the same on every processor.
    private static unsafe int? LinuxType(string path)
    {
        const int CurrentDirectory = -100, WantType = 1, ModeOffset = 28;
        byte* status = stackalloc byte[256];
        try
        {
            return Statx(CurrentDirectory, path, 0, WantType, status) == 0 ? *(ushort*)(status + ModeOffset) & 0xf000 : null;
        }
        catch (EntryPointNotFoundException)
        {
            return null;
        }
    }

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static unsafe partial int Statx(int directory, string path, int flags, uint mask, byte* status);

    [LibraryImport("libc", EntryPoint = "realpath", StringMarshalling = StringMarshalling.Utf8)]
    private static unsafe partial byte* RealPath(string path, byte* resolved);
}
