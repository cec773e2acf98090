using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Syndrome.Vectors;

namespace Syndrome.Benchmarks;

/// <summary>CRCs and the Internet checksum in memory, on one thread. Each side is a struct, so that the timing loop calls it directly.</summary>
internal static unsafe class CrcSuite
{
    private const int Largest = 256 << 20;
    private static readonly byte* Data = CreateData();
    private static readonly Crc<ushort> T10 = Crc.Crc16T10Dif;
    private static readonly Crc<uint> Gzip = Crc.Crc32, Bzip2 = Crc.Crc32Bzip2, Iscsi = Crc.Crc32C;
    private static readonly Crc<ulong> Xz = Crc.Crc64Xz, Ecma = Crc.Crc64;
    private static readonly nint Library = NativeLibrary.Load("libisal.so.2");

    // Without the transition, these are the plain calls that a C program makes.
    private static readonly delegate* unmanaged[SuppressGCTransition]<ulong, byte*, long, ulong>
        IsalT10 = Isal("crc16_t10dif"), IsalGzip = Isal("crc32_gzip_refl"), IsalBzip2 = Isal("crc32_ieee"), IsalXz = Isal("crc64_ecma_refl");

    private static readonly delegate* unmanaged[SuppressGCTransition]<byte*, int, uint, uint> IsalIscsi =
        (delegate* unmanaged[SuppressGCTransition]<byte*, int, uint, uint>)NativeLibrary.GetExport(Library, "crc32_iscsi");

    private interface ISide
    {
        ulong Run(int size);
    }

    public static IEnumerable<Race> AgainstIsal()
    {
        bool hasLanes = Kernels.CrcKernel.WidestForLanes >= 32;
        foreach (int size in new[] { 64, 1500, 4096, 64 << 10, 256 << 10, Largest })
        {
            double Target(double withLanes) => hasLanes && size is 64 << 10 or 256 << 10 ? withLanes : 0.95;
            yield return Pair<OurT10, TheirT10>("CRC-16/T10-DIF", "ISA-L", size, Target(2));
            yield return Pair<OurGzip, TheirGzip>("CRC-32", "ISA-L", size, Target(1.5));
            yield return Pair<OurBzip2, TheirBzip2>("CRC-32/BZIP2", "ISA-L", size, Target(1.5));
            yield return Pair<OurIscsi, TheirIscsi>("CRC-32C", "ISA-L", size, Target(1.5));
            yield return Pair<OurXz, TheirXz>("CRC-64/XZ", "ISA-L", size, 0.95);
        }
    }

    public static IEnumerable<Race> AgainstOthers()
    {
        foreach (int size in new[] { 16, 31, 64, 1500, 4096, 64 << 10 })
        {
            double target = size >= 4096 && Isa.Best == VectorLevel.Vector512 ? 3 : 1;
            yield return Pair<OurGzip, Hashing32>("CRC-32", "System.IO.Hashing 11", size, target);
            yield return Pair<OurEcma, Hashing64>("CRC-64/ECMA-182", "System.IO.Hashing 11", size, target);
        }

        const int Size = 64 << 10;
        Crc slowest = CrcCatalogue.All.Where(model => model.Width <= 64).Select(model => new Crc(model)).MaxBy(crc => Race.Fastest(Repeated(new Any(crc), Size), 9))!;
        yield return new($"The slowest model, {slowest}, 64 KiB", Repeated(new Any(slowest), Size), "ISA-L's CRC-64", Repeated(default(TheirXz), Size), 0.9, Calls(Size) * Size);
        yield return new("Internet checksum, 64 KiB", Repeated(default(Checksum), Size), "only reading", Repeated(default(Reading), Size), 0.6, Calls(Size) * Size);
    }

    private static Race Pair<TOurs, TTheirs>(string model, string peer, int size, double target)
        where TOurs : struct, ISide
        where TTheirs : struct, ISide
    {
        Race.Require(default(TOurs).Run(size) == default(TTheirs).Run(size), $"{model} and {peer}");
        string amount = size >= 1 << 20 ? $"{size >> 20} MiB" : size >= 4096 ? $"{size >> 10} KiB" : $"{size} B";
        return new($"{model}, {amount}", Repeated(default(TOurs), size), peer, Repeated(default(TTheirs), size), target, Calls(size) * size);
    }

    private static long Calls(int size) => Math.Max(1, (4 << 20) / (size + 256));

    private static Action Repeated<T>(T side, int size)
        where T : struct, ISide => () => Repeat(side, size, Calls(size));

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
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

    private static delegate* unmanaged[SuppressGCTransition]<ulong, byte*, long, ulong> Isal(string name) =>
        (delegate* unmanaged[SuppressGCTransition]<ulong, byte*, long, ulong>)NativeLibrary.GetExport(Library, name);

    private static byte* CreateData()
    {
        byte* data = (byte*)NativeMemory.AlignedAlloc(Largest, 64);
        new Random(1).NextBytes(new Span<byte>(data, Largest));
        return data;
    }

    private readonly struct Any(Crc crc) : ISide { public ulong Run(int size) => (ulong)crc.Compute(new ReadOnlySpan<byte>(Data, size)); }

    private readonly struct OurT10 : ISide { public ulong Run(int size) => T10.Compute(new ReadOnlySpan<byte>(Data, size)); }

    private readonly struct OurGzip : ISide { public ulong Run(int size) => Gzip.Compute(new ReadOnlySpan<byte>(Data, size)); }

    private readonly struct OurBzip2 : ISide { public ulong Run(int size) => Bzip2.Compute(new ReadOnlySpan<byte>(Data, size)); }

    private readonly struct OurIscsi : ISide { public ulong Run(int size) => Iscsi.Compute(new ReadOnlySpan<byte>(Data, size)); }

    private readonly struct OurXz : ISide { public ulong Run(int size) => Xz.Compute(new ReadOnlySpan<byte>(Data, size)); }

    private readonly struct OurEcma : ISide { public ulong Run(int size) => Ecma.Compute(new ReadOnlySpan<byte>(Data, size)); }

    private readonly struct TheirT10 : ISide { public ulong Run(int size) => (ushort)IsalT10(0, Data, size); }

    private readonly struct TheirGzip : ISide { public ulong Run(int size) => (uint)IsalGzip(0, Data, size); }

    private readonly struct TheirBzip2 : ISide { public ulong Run(int size) => (uint)IsalBzip2(0, Data, size); }

    private readonly struct TheirIscsi : ISide { public ulong Run(int size) => ~IsalIscsi(Data, size, uint.MaxValue); }

    private readonly struct TheirXz : ISide { public ulong Run(int size) => IsalXz(0, Data, size); }

    private readonly struct Hashing32 : ISide { public ulong Run(int size) => System.IO.Hashing.Crc32.HashToUInt32(new ReadOnlySpan<byte>(Data, size)); }

    private readonly struct Hashing64 : ISide { public ulong Run(int size) => System.IO.Hashing.Crc64.HashToUInt64(new ReadOnlySpan<byte>(Data, size)); }

    private readonly struct Checksum : ISide { public ulong Run(int size) => InternetChecksum.Compute(new ReadOnlySpan<byte>(Data, size)); }

    private readonly struct Reading : ISide
    {
        public ulong Run(int size) => Vector512.IsHardwareAccelerated ? Read<V512>(size) : Vector256.IsHardwareAccelerated ? Read<V256>(size) : Read<V128>(size);

        private static ulong Read<T>(int size)
            where T : unmanaged, IVector<T>
        {
            T sum = default;
            for (byte* next = Data, end = Data + size; next < end; next += 4 * T.Size)
            {
                sum |= (T.Load(next) | T.Load(next + T.Size)) | (T.Load(next + (2 * T.Size)) | T.Load(next + (3 * T.Size)));
            }

            return sum.Sum64();
        }
    }
}
