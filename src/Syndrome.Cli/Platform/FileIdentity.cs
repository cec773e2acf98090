using Microsoft.Win32.SafeHandles;

namespace Syndrome.Cli.Platform;

/// <summary>What makes a regular file the same file under any name, link or descriptor. Pipes and devices have none.</summary>
internal readonly record struct FileIdentity(long Volume, long Number)
{
    public static FileIdentity? OfStandardOutput { get; } = Of(StandardStreams.Handle(StandardStreams.Output));

    public static FileIdentity? OfStandardError { get; } = Of(StandardStreams.Handle(StandardStreams.Error));

    public static FileIdentity? Of(SafeFileHandle file)
    {
        if (!OperatingSystem.IsWindows())
        {
            return Of(Unix.Status(file));
        }

        if (Windows.GetFileType(file) != Windows.DiskFile || !Windows.GetFileInformationByHandle(file, out Windows.FileInformation information))
        {
            return null;
        }

        // Some network drives give every file the number 0.
        long number = ((long)information.IndexHigh << 32) | information.IndexLow;
        return number == 0 ? null : new(information.Volume, number);
    }

    public static FileIdentity? Of(string path)
    {
        if (!OperatingSystem.IsWindows())
        {
            return Of(Unix.Status(path));
        }

        try
        {
            using SafeFileHandle file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
            return Of(file);
        }
        catch (Exception exception) when (Failure.IsFileFault(exception))
        {
            return null;
        }
    }

    /// <summary>Whether our results go to this file. Windows may not let us open it then, so there its name is compared too.</summary>
    public static bool IsStandardOutput(string path)
    {
        if (OfStandardOutput is not { } output)
        {
            return false;
        }

        if (Of(path) is { } identity)
        {
            return identity == output;
        }

        return OperatingSystem.IsWindows() && Windows.IsPathOf(StandardStreams.Handle(StandardStreams.Output), path);
    }

    private static FileIdentity? Of(Unix.FileStatus? status) => status is { IsRegular: true } file ? new(file.Device, file.Inode) : null;
}
