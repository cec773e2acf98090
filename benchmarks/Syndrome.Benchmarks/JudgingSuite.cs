using Syndrome.Analysis;
using Syndrome.Channels;
using Syndrome.Simulation;

namespace Syndrome.Benchmarks;

/// <summary>Simulation and analysis, against the loops that one would write by hand.</summary>
internal static class JudgingSuite
{
    private const int Messages = 10_000_000;

    public static IEnumerable<Race> Races()
    {
        static Experiment Exercise(long messages, int threads) => new(MessageCode.Crc(Polynomial.Parse("110101"), 10), new BitErrorChannel(0.001)) { Messages = messages, Threads = threads };
        Race.Require(Math.Abs((Exercise(Messages, 1).Run().Detected.Count / (double)PlainLoop(Messages)) - 1) < 0.02, "the simulation and the plain loop");
        yield return new("The standard exercise, 10⁷ messages, one thread", () => Exercise(Messages, 1).Run(), "a plain loop", () => PlainLoop(Messages), 50);
        yield return new("The same, 2·10⁸ messages, two threads", () => Exercise(20 * Messages, 2).Run(), "one thread", () => Exercise(20 * Messages, 1).Run(), 1.8);

        yield return new("The machine's own limit: the plain loop, two threads", () => Workers.Run(2, (_, _) => PlainLoop(Messages / 20), default), "one thread", () => PlainLoop(Messages / 10), null);

        Share Rare() => (Exercise(50_000, 1) with { SamplesRareErrors = true }).Run().Undetected;
        Race.Require(Rare() is { Low: > 0.95 * 1.04e-10, High: < 1.05 * 1.04e-10 }, "the rare estimate and the exact value");
        yield return new("`--rare`, the whole interval within 5%", () => Rare(), "the plain loop, 10⁷ messages", () => PlainLoop(Messages), 1);

        var block = new byte[1 << 20];
        new Random(1).NextBytes(block);
        uint[] table = [.. Enumerable.Range(0, 256).Select(value => Enumerable.Range(0, 8).Aggregate((uint)value, (crc, _) => (crc >> 1) ^ ((crc & 1) * 0xedb88320)))];
        Race.Require(Bytewise(table, block, 1) == Crc.Crc32.Compute(block), "the table CRC");
        yield return new("CRC-32's whole profile", () => new GeneratorAnalysis(Crc.Crc32.Model.Generator).Profile(), "a byte-at-a-time CRC of 1 GiB", () => Bytewise(table, block, 1024), 2);
    }

    // One random number for the message and one for each bit on the link, from .NET's fastest generator.
    private static long PlainLoop(int messages)
    {
        static int Remainder(int value)
        {
            for (int bit = 14; bit >= 5; bit--)
            {
                value ^= ((value >> bit) & 1) != 0 ? 0b110101 << (bit - 5) : 0;
            }

            return value;
        }

        var random = new Random();
        long detected = 0;
        for (int i = 0; i < messages; i++)
        {
            int frame = random.Next(1 << 10) << 5;
            frame |= Remainder(frame);
            for (int bit = 0; bit < 15; bit++)
            {
                frame ^= random.NextDouble() < 0.001 ? 1 << bit : 0;
            }

            detected += Remainder(frame) != 0 ? 1 : 0;
        }

        return detected;
    }

    private static uint Bytewise(uint[] table, byte[] block, int repeats)
    {
        uint crc = uint.MaxValue;
        for (int i = 0; i < repeats; i++)
        {
            foreach (byte value in block)
            {
                crc = (crc >> 8) ^ table[(byte)(crc ^ value)];
            }
        }

        return ~crc;
    }
}
