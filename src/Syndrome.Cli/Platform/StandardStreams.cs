using Microsoft.Win32.SafeHandles;

namespace Syndrome.Cli.Platform;

/// <summary>The three descriptors that a process starts with, any of which its parent may have closed.</summary>
internal static class StandardStreams
{
    public const int Input = 0, Output = 1, Error = 2;

    public static SafeFileHandle Handle(int descriptor) =>
        OperatingSystem.IsWindows() ? Windows.StandardHandle(descriptor) : new(descriptor, ownsHandle: false);

    public static bool IsOpen(int descriptor) => OperatingSystem.IsWindows() ? !Handle(descriptor).IsInvalid : Unix.IsInherited(descriptor);

    public static Stream OpenInput() => IsOpen(Input) ? Console.OpenStandardInput() : throw new Failure("Cannot read standard input: it is closed.");

    public static Stream OpenError() => IsOpen(Error) ? Console.OpenStandardError() : Stream.Null;

    public static Stream OpenOutput()
    {
        if (!IsOpen(Output))
        {
            throw new Failure("Cannot write standard output: it is closed.") { IsOfOutput = true };
        }

        // The console's stream hides a closed pipe. A file stream reports it, but keeps its own offset, which is wrong for a shared file.
        var direct = new FileStream(Handle(Output), FileAccess.Write, bufferSize: 0);
        return direct.CanSeek ? Console.OpenStandardOutput() : direct;
    }
}
