using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using Syndrome.Kernels;
using Syndrome.Vectors;

namespace Syndrome.Benchmarks;

/// <summary>ISA-L and libdeflate, from the shared libraries that the environment names.</summary>
internal static unsafe class Peers
{
    public const string IsalVariable = "SYNDROME_ISAL";
    public const string LibdeflateVariable = "SYNDROME_LIBDEFLATE";

    private static readonly string? LibdeflatePath = Variable(LibdeflateVariable);
    private static readonly Lazy<nint> IsalLibrary = new(() => NativeLibrary.Load(Variable(IsalVariable) ?? "libisal.so.2"));

    /// <summary>Whether the processor has AVX-512 and .NET was told not to use it.</summary>
    public static bool IsAvx512Off => X86Base.IsSupported && !Avx512F.IsSupported && (X86Base.CpuId(7, 0).Ebx & (1 << 16)) != 0;

    public static bool HasLibdeflate => LibdeflatePath is not null;

    public static string IsalName => NativeLibrary.TryGetExport(IsalLibrary.Value, "isal_get_version_str", out nint version)
        ? $"ISA-L {Marshal.PtrToStringUTF8(((delegate* unmanaged<nint>)version)())}"
        : "ISA-L before 2.32";

    /// <summary>The library cannot be asked for its version, so that comes from a variable or from the header installed with it.</summary>
    public static string LibdeflateName
    {
        get
        {
            string? version = Variable($"{LibdeflateVariable}_VERSION") ?? VersionInHeader();
            return $"libdeflate {version ?? "of unknown version"}";
        }
    }

    /// <summary>
    /// An ISA-L function as the library chooses it, and its AVX2 entry point, which the library passes over on some processors that
    /// run it faster.
    /// </summary>
    public static IEnumerable<(string Name, nint Function)> Isal(string function)
    {
        if (!IsAvx512Off)
        {
            yield return (IsalName, NativeLibrary.GetExport(IsalLibrary.Value, function));
        }

        bool canRunIt = CrcKernel.FoldLevel >= VectorLevel.Vector256;
        if (canRunIt && NativeLibrary.TryGetExport(IsalLibrary.Value, $"{function}_avx2", out nint avx2))
        {
            yield return ($"{IsalName}, AVX2 entry", avx2);
        }
    }

    public static nint Libdeflate(string function) => NativeLibrary.GetExport(NativeLibrary.Load(LibdeflatePath!), function);

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private static string? VersionInHeader()
    {
        string header = Path.Combine(Path.GetDirectoryName(LibdeflatePath) ?? "", "../include/libdeflate.h");
        if (!File.Exists(header))
        {
            return null;
        }

        const string Definition = "#define LIBDEFLATE_VERSION_STRING";
        string? line = File.ReadLines(header).FirstOrDefault(line => line.StartsWith(Definition, StringComparison.Ordinal));
        return line?.Split('"')[1];
    }

    /// <summary>A C function of a seed, the data and its size. Without the transition, this is the plain call that C makes.</summary>
    public readonly struct SeedFirst(nint function, ulong seed, ulong mask) : ISide
    {
        public ulong Run(int size) =>
            ((delegate* unmanaged[SuppressGCTransition]<ulong, byte*, long, ulong>)function)(seed, Loop.Data, size) & mask;
    }

    /// <summary>ISA-L's CRC-32C, which takes the register last and does not invert it.</summary>
    public readonly struct SeedLast(nint function) : ISide
    {
        public ulong Run(int size) =>
            ~((delegate* unmanaged[SuppressGCTransition]<byte*, int, uint, uint>)function)(Loop.Data, size, uint.MaxValue);
    }
}
