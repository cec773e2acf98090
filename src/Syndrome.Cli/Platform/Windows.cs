using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Syndrome.Cli.Platform;

/// <summary>The calls of Windows that .NET has no public form of.</summary>
internal static partial class Windows
{
    public const int DiskFile = 1;

    private const string Kernel = "kernel32";

    /// <summary>The handle of descriptor 0, 1 or 2.</summary>
    public static SafeFileHandle StandardHandle(int descriptor) => new(GetStdHandle(-10 - descriptor), ownsHandle: false);

    public static bool IsPathOf(SafeFileHandle file, string path)
    {
        const int LongestPath = 32_768;
        var buffer = new char[LongestPath];
        int length = GetFinalPathNameByHandle(file, buffer, buffer.Length, flags: 0);
        string final = new string(buffer, 0, Math.Min(length, buffer.Length)).Replace(@"\\?\UNC\", @"\\").Replace(@"\\?\", "");
        return path.Length > 0 && final.Equals(Path.GetFullPath(path), StringComparison.OrdinalIgnoreCase);
    }

    [LibraryImport(Kernel)]
    public static partial int GetFileType(SafeFileHandle file);

    [LibraryImport(Kernel)]
    [return: MarshalAs(UnmanagedType.Bool)]
    public static partial bool GetFileInformationByHandle(SafeFileHandle file, out FileInformation information);

    [LibraryImport(Kernel)]
    [return: MarshalAs(UnmanagedType.Bool)]
    public static partial bool GetConsoleMode(SafeFileHandle console, out uint mode);

    [LibraryImport(Kernel)]
    [return: MarshalAs(UnmanagedType.Bool)]
    public static partial bool SetConsoleMode(SafeFileHandle console, uint mode);

    [LibraryImport(Kernel, EntryPoint = "WriteConsoleW", StringMarshalling = StringMarshalling.Utf16)]
    [return: MarshalAs(UnmanagedType.Bool)]
    public static partial bool WriteConsole(SafeFileHandle console, ReadOnlySpan<char> text, int count, out int written, nint reserved);

    [LibraryImport(Kernel, EntryPoint = "GetFinalPathNameByHandleW", StringMarshalling = StringMarshalling.Utf16)]
    private static partial int GetFinalPathNameByHandle(SafeFileHandle file, Span<char> path, int size, int flags);

    [LibraryImport(Kernel)]
    private static partial nint GetStdHandle(int which);

    [StructLayout(LayoutKind.Explicit, Size = 52)]
    public readonly struct FileInformation
    {
        [FieldOffset(28)]
        public readonly uint Volume;

        [FieldOffset(44)]
        public readonly uint IndexHigh;

        [FieldOffset(48)]
        public readonly uint IndexLow;
    }
}
