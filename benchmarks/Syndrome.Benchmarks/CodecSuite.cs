using System.Runtime.InteropServices;
using Syndrome.Channels;
using Syndrome.Framing;
using Syndrome.Parity;

namespace Syndrome.Benchmarks;

/// <summary>The file codecs in memory, on one thread. Rates count the data's bytes.</summary>
internal static partial class CodecSuite
{
    private const int Size = 256 << 20;

    public static IEnumerable<Race> Races()
    {
        byte[] data = new byte[Size], encoded = new byte[(2 * Size) + 1], decoded = new byte[Size];
        new Random(1).NextBytes(data);
        Race AgainstCopy(string work, Action ours, double target) => new(work, ours, "memory copy", () => data.AsSpan().CopyTo(decoded), target, Size);

        foreach (var (generator, bits) in new[] { ("1101", 4), ("100000111", 8) })
        {
            var codec = new ClassicCodec(Polynomial.Parse(generator), bits);
            int length = codec.Encode(data, encoded);
            Array.Clear(decoded);
            Race.Require(codec.Decode(encoded.AsSpan(0, length), decoded).Damaged == 0 && data.AsSpan().SequenceEqual(decoded), "the CRC round trip");
            yield return AgainstCopy($"CRC encode, `{generator}`, {bits}", () => codec.Encode(data, encoded), 1 / 3.0);
            yield return AgainstCopy($"CRC decode, `{generator}`, {bits}", () => codec.Decode(encoded.AsSpan(0, length), decoded), 1 / 3.0);
        }

        int parityLength = ParityCodec.Encode(data, encoded);
        Array.Clear(decoded);
        Race.Require(ParityCodec.Decode(encoded.AsSpan(0, parityLength), decoded).Corrected == 0 && data.AsSpan().SequenceEqual(decoded), "the parity round trip");
        yield return AgainstCopy("Parity encode", () => ParityCodec.Encode(data, encoded), 0.5);
        yield return AgainstCopy("Parity decode", () => ParityCodec.Decode(encoded.AsSpan(0, parityLength), decoded), 0.5);

        byte[] ours = new byte[(1 << 20) + 1], theirs = new byte[ours.Length];
        LinkSim.Corrupt(ours, 0.05, 1001);
        RandLoop(theirs, 0.05, 1001);
        Race.Require(ours.AsSpan().SequenceEqual(theirs), "linksim and glibc");
        yield return new("`linksim`, 1 MiB", () => LinkSim.Corrupt(ours, 0.05, 1001), "glibc `rand()` a bit", () => RandLoop(theirs, 0.05, 1001), 20, ours.Length);
    }

    private static void RandLoop(byte[] data, double ratio, uint seed)
    {
        SeedRand(seed);
        for (int i = 1; i < data.Length; i++)
        {
            for (int bit = 7; bit >= 0; bit--)
            {
                data[i] ^= (byte)((Rand() / 2147483647.0 < ratio ? 1 : 0) << bit);
            }
        }
    }

    [LibraryImport("libc", EntryPoint = "srand")]
    private static partial void SeedRand(uint seed);

    // Without the transition, this is the plain call that a C program makes.
    [LibraryImport("libc", EntryPoint = "rand")]
    [SuppressGCTransition]
    private static partial int Rand();
}
