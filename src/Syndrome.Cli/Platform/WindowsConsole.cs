using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Syndrome.Cli.Platform;

/// <summary>Writes Unicode to a Windows console as it is, so that the console's code page need not be changed.</summary>
internal sealed class WindowsConsole(SafeFileHandle console) : TextWriter
{
    private const uint VirtualTerminal = 4;

    private uint? _modeToRestore;

    public override Encoding Encoding => Encoding.Unicode;

    /// <summary>Null where the descriptor is no Windows console.</summary>
    public static WindowsConsole? Open(int descriptor)
    {
        if (!OperatingSystem.IsWindows())
        {
            return null;
        }

        SafeFileHandle handle = Windows.StandardHandle(descriptor);
        return Windows.GetConsoleMode(handle, out _) ? new(handle) { NewLine = "\n" } : null;
    }

    /// <summary>Makes the console obey colour codes, which an old one cannot.</summary>
    public bool TryEnableColor()
    {
        if (!Windows.GetConsoleMode(console, out uint mode))
        {
            return false;
        }

        _modeToRestore ??= mode;
        return Windows.SetConsoleMode(console, mode | VirtualTerminal);
    }

    public void Restore()
    {
        if (_modeToRestore is { } mode)
        {
            Windows.SetConsoleMode(console, mode);
        }
    }

    public override void Write(char value) => Write([value]);

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(ReadOnlySpan<char> buffer)
    {
        while (!buffer.IsEmpty && Windows.WriteConsole(console, buffer, buffer.Length, out int written, reserved: 0) && written > 0)
        {
            buffer = buffer[written..];
        }
    }
}
