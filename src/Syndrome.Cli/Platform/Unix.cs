using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Syndrome.Cli.Platform;

/// <summary>The system calls that .NET has no public form of, on Linux and macOS.</summary>
internal static unsafe partial class Unix
{
    // The layout of stat's result differs between systems and processors. The runtime's own wrapper has one layout for all.
    private const string Runtime = "libSystem.Native";

    public static FileStatus? Status(string path) => Stat(path, out FileStatus status) == 0 ? status : null;

    public static FileStatus? Status(SafeFileHandle file) => FStat(file, out FileStatus status) == 0 ? status : null;

    /// <summary>Whether a name that is not UTF-8 exists.</summary>
    public static bool Exists(ReadOnlySpan<byte> path) => Stat([.. path, 0], out _) == 0;

    /// <summary>
    /// Whether a standard descriptor came from the parent. The number of a closed one goes to the first file that the runtime opens for
    /// itself, and that is marked to close on exec, which nothing inherited can be.
    /// </summary>
    public static bool IsInherited(int descriptor)
    {
        const int GetFlags = 1;
        return Fcntl(descriptor, GetFlags) == 0;
    }

    /// <summary>A terminal's width, or 0. The Console class would also switch the terminal's keypad mode, and leave it so.</summary>
    public static int Columns(int descriptor)
    {
        const int ColumnsField = 1;
        ushort* size = stackalloc ushort[4];
        return GetWindowSize(descriptor, size) == 0 ? size[ColumnsField] : 0;
    }

    /// <summary>A descriptor, or -1.</summary>
    public static int OpenForReading(string path)
    {
        const int ReadOnlyAndCloseOnExec = 0x10;
        return (int)Open(path, ReadOnlyAndCloseOnExec, mode: 0);
    }

    /// <summary>The number of bytes read, or -1.</summary>
    public static int Read(int descriptor, Span<byte> buffer) => Read(descriptor, buffer, buffer.Length);

    public static void Close(int descriptor) => _ = CloseDescriptor(descriptor);

    /// <summary>Replaces this process with a program. Returns only if that fails.</summary>
    public static void Execute(string program, string[] args) => _ = Execv(program, [program, .. args, null]);

    public static string? RealPath(string path)
    {
        const int LongestPath = 8192;
        byte* resolved = stackalloc byte[LongestPath];
        return RealPath(path, resolved) == null ? null : Marshal.PtrToStringUTF8((nint)resolved);
    }

    [LibraryImport("libc", EntryPoint = "fchown")]
    public static partial int ChangeOwner(int file, uint user, uint group);

    [LibraryImport("libc", EntryPoint = "flistxattr")]
    public static partial nint ListAttributes(int file, Span<byte> names, nint size);

    [LibraryImport("libc", EntryPoint = "fgetxattr")]
    public static partial nint GetAttribute(int file, ReadOnlySpan<byte> name, Span<byte> value, nint size);

    [LibraryImport("libc", EntryPoint = "fsetxattr")]
    public static partial int SetAttribute(int file, ReadOnlySpan<byte> name, ReadOnlySpan<byte> value, nint size, int flags);

    [LibraryImport("libc", EntryPoint = "fremovexattr")]
    public static partial int RemoveAttribute(int file, ReadOnlySpan<byte> name);

    [LibraryImport("libc", EntryPoint = "fcopyfile")]
    public static partial int CopyMacMetadata(int from, int to, nint state, uint flags);

    [LibraryImport(Runtime, EntryPoint = "SystemNative_Stat", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    private static partial int Stat(string path, out FileStatus status);

    [LibraryImport(Runtime, EntryPoint = "SystemNative_Stat")]
    private static partial int Stat(ReadOnlySpan<byte> path, out FileStatus status);

    [LibraryImport(Runtime, EntryPoint = "SystemNative_FStat")]
    private static partial int FStat(SafeFileHandle file, out FileStatus status);

    [LibraryImport(Runtime, EntryPoint = "SystemNative_Open", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint Open(string path, int flags, int mode);

    [LibraryImport(Runtime, EntryPoint = "SystemNative_Read")]
    private static partial int Read(nint descriptor, Span<byte> buffer, int count);

    [LibraryImport(Runtime, EntryPoint = "SystemNative_Close")]
    private static partial int CloseDescriptor(nint descriptor);

    [LibraryImport(Runtime, EntryPoint = "SystemNative_GetWindowSize")]
    private static partial int GetWindowSize(nint descriptor, ushort* size);

    [LibraryImport("libc", EntryPoint = "execv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Execv(string program, string?[] words);

    [LibraryImport("libc", EntryPoint = "fcntl")]
    private static partial int Fcntl(int descriptor, int command);

    [LibraryImport("libc", EntryPoint = "realpath", StringMarshalling = StringMarshalling.Utf8)]
    private static partial byte* RealPath(string path, byte* resolved);

    /// <summary>The fields that we need. The size leaves room for those that later runtimes append.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    public readonly struct FileStatus
    {
        [FieldOffset(4)]
        public readonly int Mode;

        [FieldOffset(8)]
        public readonly uint User;

        [FieldOffset(12)]
        public readonly uint Group;

        [FieldOffset(16)]
        public readonly long Length;

        [FieldOffset(88)]
        public readonly long Device;

        [FieldOffset(104)]
        public readonly long Inode;

        private const int TypeMask = 0xf000, RegularType = 0x8000, DirectoryType = 0x4000;

        public bool IsRegular => (Mode & TypeMask) == RegularType;

        public bool IsDirectory => (Mode & TypeMask) == DirectoryType;

        public bool IsSameFile(FileStatus other) => Device == other.Device && Inode == other.Inode;
    }
}
