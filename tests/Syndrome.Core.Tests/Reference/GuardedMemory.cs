using System.Runtime.InteropServices;

namespace Syndrome.Tests;

/// <summary>Memory between two unreadable pages, so that a kernel that strays by one byte crashes. Windows gets plain arrays.</summary>
internal sealed unsafe partial class GuardedMemory : IDisposable
{
    private const int Guard = 64 * 1024, ReadWrite = 3;

    private readonly byte* _start;
    private readonly int _size;

    public GuardedMemory(int size)
    {
        _size = (size + Guard - 1) / Guard * Guard;
        _start = (byte*)NativeMemory.AlignedAlloc((nuint)(_size + (2 * Guard)), Guard);
        Protect(0);
    }

    public Span<byte> AtEnd(int length) => new(_start + Guard + _size - length, length);

    public Span<byte> AtEnd(ReadOnlySpan<byte> content)
    {
        content.CopyTo(AtEnd(content.Length));
        return AtEnd(content.Length);
    }

    public Span<byte> AtStart(ReadOnlySpan<byte> content)
    {
        var span = new Span<byte>(_start + Guard, content.Length);
        content.CopyTo(span);
        return span;
    }

    public void Dispose()
    {
        Protect(ReadWrite);
        NativeMemory.AlignedFree(_start);
    }

    [LibraryImport("libc")]
    private static partial int mprotect(byte* address, nuint length, int protection);

    private void Protect(int protection)
    {
        if (!OperatingSystem.IsWindows())
        {
            Assert.Equal(0, mprotect(_start, Guard, protection) | mprotect(_start + Guard + _size, Guard, protection));
        }
    }
}
