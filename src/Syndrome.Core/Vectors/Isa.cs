using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Syndrome.Vectors;

/// <summary>The widest vectors that a kernel may use. Each level implies those before it.</summary>
internal enum VectorLevel
{
    Scalar,
    Vector128,
    Vector256,
    Vector512,
}

/// <summary>What this processor and runtime offer.</summary>
internal static class Isa
{
    public const int CacheLine = 64;

    /// <summary>The vendor's name starts with "Auth".</summary>
    public static bool IsAmd => X86Base.IsSupported && X86Base.CpuId(0, 0).Ebx == 0x68747541;

    public static VectorLevel Best =>
        Avx512BW.IsSupported && Vector512.IsHardwareAccelerated ? VectorLevel.Vector512
        : Avx2.IsSupported ? VectorLevel.Vector256
        : (Ssse3.IsSupported || AdvSimd.Arm64.IsSupported) && BitConverter.IsLittleEndian ? VectorLevel.Vector128
        : VectorLevel.Scalar;

    // The trimmer for WebAssembly folds Best to a constant, and then fails on a switch over it.
    public static string Name => new[] { "scalar", AdvSimd.IsSupported ? "neon" : "ssse3", "avx2", "avx512" }[(int)Best];

    /// <summary>Asks for memory that a loop will reach soon. The processor's own prefetcher stops at every page's end; this does not, and never faults.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch(byte* position, int length = CacheLine)
    {
        const int Ahead = 2048;
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(position + Ahead);
        }

        if (Sse.IsSupported && length > CacheLine)
        {
            Sse.Prefetch0(position + Ahead + CacheLine);
        }

        if (Sse.IsSupported && length > 2 * CacheLine)
        {
            Sse.Prefetch0(position + Ahead + (2 * CacheLine));
            Sse.Prefetch0(position + Ahead + (3 * CacheLine));
        }
    }

    /// <summary>A buffer that starts a cache line, which the system copies into faster.</summary>
    public static unsafe Span<byte> Aligned(int length)
    {
        byte[] room = GC.AllocateUninitializedArray<byte>(length + CacheLine, pinned: true);
        return room.AsSpan((int)(-(nint)Unsafe.AsPointer(ref room[0]) & (CacheLine - 1)), length);
    }
}
