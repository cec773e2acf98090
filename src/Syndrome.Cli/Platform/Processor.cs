using System.Runtime.Intrinsics.X86;
using System.Text;

namespace Syndrome.Cli.Platform;

/// <summary>The instruction sets that there is a native build for. Each includes those before it.</summary>
internal enum X64Level
{
    Base,

    /// <summary>x86-64-v3.</summary>
    Avx2,

    /// <summary>x86-64-v4, with GFNI and the vector forms of AES and of the carry-less multiply.</summary>
    Avx512,
}

/// <summary>
/// What an x64 processor can run under Linux. Native code cannot ask IsSupported, which only tells what it was built for.
/// </summary>
internal static class Processor
{
    private const int FeatureLeaf = 7, ExtendedLeaf = unchecked((int)0x80000001);

    // CPUID leaf 1, in ECX.
    private const int Sse3 = 1 << 0, Pclmul = 1 << 1, Ssse3 = 1 << 9, Fma = 1 << 12, Sse41 = 1 << 19, Sse42 = 1 << 20;
    private const int Movbe = 1 << 22, Popcnt = 1 << 23, Aes = 1 << 25, OsXsave = 1 << 27, Avx = 1 << 28, F16C = 1 << 29;

    // Leaf 7, in EBX.
    private const int Bmi1 = 1 << 3, Avx2 = 1 << 5, Bmi2 = 1 << 8;
    private const int Avx512F = 1 << 16, Avx512DQ = 1 << 17, Avx512CD = 1 << 28, Avx512BW = 1 << 30, Avx512VL = 1 << 31;

    // Leaf 7, in ECX.
    private const int Gfni = 1 << 8, VectorAes = 1 << 9, VectorPclmul = 1 << 10;

    // The extended leaf, in ECX.
    private const int Lzcnt = 1 << 5;

    public static X64Level Level()
    {
        if (X86Base.CpuId(0, 0).Eax < FeatureLeaf)
        {
            return X64Level.Base;
        }

        int basic = X86Base.CpuId(1, 0).Ecx;
        var (_, features, moreFeatures, _) = X86Base.CpuId(FeatureLeaf, 0);
        bool hasAvx2 = HasAll(basic, Sse3 | Ssse3 | Sse41 | Sse42 | Popcnt | OsXsave | Avx | Fma | F16C | Movbe)
            && HasAll(features, Avx2 | Bmi1 | Bmi2)
            && HasAll(X86Base.CpuId(ExtendedLeaf, 0).Ecx, Lzcnt);
        bool hasAvx512 = HasAll(basic, Aes | Pclmul)
            && HasAll(features, Avx512F | Avx512DQ | Avx512CD | Avx512BW | Avx512VL)
            && HasAll(moreFeatures, Gfni | VectorAes | VectorPclmul);

        // The system can turn off what the processor has, as one mitigation of Downfall does with AVX.
        string allowed = hasAvx2 ? SystemFlags() : "";
        if (!allowed.Contains(" avx2 ", StringComparison.Ordinal) || IsTurnedOff("DOTNET_EnableAVX2"))
        {
            return X64Level.Base;
        }

        bool allowsAvx512 = allowed.Contains(" avx512f ", StringComparison.Ordinal) && !IsTurnedOff("DOTNET_EnableAVX512");
        return hasAvx512 && allowsAvx512 ? X64Level.Avx512 : X64Level.Avx2;
    }

    private static bool HasAll(int register, int bits) => (register & bits) == bits;

    private static bool IsTurnedOff(string variable) => Environment.GetEnvironmentVariable(variable) == "0";

    /// <summary>The start of /proc/cpuinfo, which has the first core's flags. Empty where it cannot be read.</summary>
    private static string SystemFlags()
    {
        try
        {
            using Stream? file = DescriptorStream.Open("/proc/cpuinfo", claimedLength: 0);
            Span<byte> start = stackalloc byte[2048];
            int count = file?.ReadAtLeast(start, start.Length, throwOnEndOfStream: false) ?? 0;
            return Encoding.ASCII.GetString(start[..count]);
        }
        catch (IOException)
        {
            return "";
        }
    }
}
