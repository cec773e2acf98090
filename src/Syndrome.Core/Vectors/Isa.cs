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
    public static VectorLevel Best =>
        Avx512BW.IsSupported && Vector512.IsHardwareAccelerated ? VectorLevel.Vector512
        : Avx2.IsSupported ? VectorLevel.Vector256
        : (Ssse3.IsSupported || AdvSimd.Arm64.IsSupported) && BitConverter.IsLittleEndian ? VectorLevel.Vector128
        : VectorLevel.Scalar;

    public static string Name => Best switch
    {
        VectorLevel.Vector512 => "avx512",
        VectorLevel.Vector256 => "avx2",
        VectorLevel.Vector128 => AdvSimd.IsSupported ? "neon" : "ssse3",
        _ => "scalar",
    };

    /// <summary>Asks for memory that a loop will reach soon. The processor's own prefetcher stops at every page's end; this does not, and never faults.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch(byte* position)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(position + 2048);
        }
    }
}
