using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Syndrome.Benchmarks;

/// <summary>One side of a race in memory. It is a struct, so that the timing loop calls it directly.</summary>
internal interface ISide
{
    /// <summary>Works on the first bytes of <see cref="Loop.Data"/>.</summary>
    ulong Run(int size);
}

/// <summary>Calls a side often enough to be timed.</summary>
internal static unsafe class Loop
{
    public const int Largest = 256 << 20;

    public static readonly byte* Data = CreateData();

    public static ReadOnlySpan<byte> First(int size) => new(Data, size);

    public static long Calls(int size, int bytes = 4 << 20) => Math.Max(1, bytes / (size + 256));

    public static Action Of<T>(T side, int size, long calls)
        where T : struct, ISide => () => Repeat(side, size, calls);

    public static string Amount(int size) => size switch
    {
        >= 1 << 20 => $"{size >> 20} MiB",
        >= 1 << 10 when size % 1024 == 0 => $"{size >> 10} KiB",
        _ => $"{size} B",
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ulong Repeat<T>(T side, int size, long calls)
        where T : struct, ISide
    {
        ulong sink = 0;
        for (long i = 0; i < calls; i++)
        {
            sink += side.Run(size);
        }

        return sink;
    }

    private static byte* CreateData()
    {
        byte* data = (byte*)NativeMemory.AlignedAlloc(Largest, 64);
        new Random(1).NextBytes(new Span<byte>(data, Largest));
        return data;
    }
}
