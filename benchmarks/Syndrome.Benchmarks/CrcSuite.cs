using System.Runtime.Intrinsics;
using Syndrome.Vectors;

namespace Syndrome.Benchmarks;

/// <summary>CRCs against .NET's own, and the Internet checksum, in memory on one thread.</summary>
internal static unsafe class CrcSuite
{
    private const int Size = 64 << 10;

    private static readonly Crc<uint> Gzip = Crc.Crc32;
    private static readonly Crc<ulong> Ecma = Crc.Crc64;

    public static IEnumerable<Race> Races()
    {
        const string Hashing = "System.IO.Hashing 11";
        foreach (int size in (int[])[16, 31, 64, 1500, 4096, Size])
        {
            double target = size >= 4096 && Isa.Best == VectorLevel.Vector512 ? 3 : 1;
            yield return Contender.Of("CRC-32", default(OurGzip)).Against([Contender.Of(Hashing, default(Hashing32))], size, target);
            yield return Contender.Of("CRC-64/ECMA-182", default(OurEcma)).Against([Contender.Of(Hashing, default(Hashing64))], size, target);
        }

        long calls = Loop.Calls(Size);
        Action reading = Loop.Of(default(Reading), Size, calls);
        yield return new("Internet checksum, 64 KiB", Loop.Of(default(Checksum), Size, calls), "only reading", reading, 0.6, calls * Size);
    }

    private readonly struct OurGzip : ISide { public ulong Run(int size) => Gzip.Compute(Loop.First(size)); }

    private readonly struct OurEcma : ISide { public ulong Run(int size) => Ecma.Compute(Loop.First(size)); }

    private readonly struct Hashing32 : ISide { public ulong Run(int size) => System.IO.Hashing.Crc32.HashToUInt32(Loop.First(size)); }

    private readonly struct Hashing64 : ISide { public ulong Run(int size) => System.IO.Hashing.Crc64.HashToUInt64(Loop.First(size)); }

    private readonly struct Checksum : ISide { public ulong Run(int size) => InternetChecksum.Compute(Loop.First(size)); }

    private readonly struct Reading : ISide
    {
        public ulong Run(int size) => Vector512.IsHardwareAccelerated ? Read<V512>(size) : Vector256.IsHardwareAccelerated ? Read<V256>(size) : Read<V128>(size);

        private static ulong Read<T>(int size)
            where T : unmanaged, IVector<T>
        {
            T sum = default;
            for (byte* next = Loop.Data, end = Loop.Data + size; next < end; next += 4 * T.Size)
            {
                sum |= (T.Load(next) | T.Load(next + T.Size)) | (T.Load(next + (2 * T.Size)) | T.Load(next + (3 * T.Size)));
            }

            return sum.Sum64();
        }
    }
}
