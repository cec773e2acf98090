using Syndrome.Channels;
using Syndrome.Framing;
using Syndrome.Parity;
using Syndrome.Vectors;

namespace Syndrome.Tests.Kernels;

public class CodecKernelTests
{
    public static TheoryData<string> Levels => [.. Enum.GetValues<VectorLevel>().Where(level => level <= Isa.Best).Select(level => level.ToString())];

    [Theory]
    [MemberData(nameof(Levels))]
    public void Classic_codec_matches_the_definition_for_every_degree(string level)
    {
        var random = new Random(2);
        using GuardedMemory source = new(65536), target = new(65536);
        foreach (int size in new[] { 4, 8 })
        {
            for (int degree = 1; degree <= 128; degree++)
            {
                string generator = "1" + random.Bits(degree);
                var codec = new ClassicCodec(Polynomial.Parse(generator), size, Enum.Parse<VectorLevel>(level));
                foreach (int length in degree <= 9 ? Enumerable.Range(0, 100) : [random.Next(8), 8 + random.Next(20)])
                {
                    byte[] data = random.Bytes(length), file = Literal.ClassicEncode(data, generator, size);
                    Assert.Equal(file.Length, codec.Encode(source.AtEnd(data), target.AtEnd(file.Length)));
                    Assert.Equal(file, target.AtEnd(file.Length));

                    new BitErrorChannel(0.1 * random.Next(3) / degree).Corrupt(file, length, skipBytes: 1);
                    var (decoded, damaged) = Literal.ClassicDecode(file, generator, size);
                    Assert.Equal(new(length, length * 8 / size, damaged, false), codec.Decode(source.AtEnd(file), target.AtEnd(length)));
                    Assert.Equal(decoded, target.AtEnd(length));
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Levels))]
    public void Damage_is_counted_past_the_range_of_the_vector_counters(string level)
    {
        const int Length = 2_000_000;
        byte[] file = new byte[1 + (Length * 14 / 8)];
        file.AsSpan(1).Fill(0xff);

        // 1111111 is a codeword of 1101, but leaves a remainder with 1111.
        ClassicDecodeResult result = new ClassicCodec(Polynomial.Parse("1111"), 4, Enum.Parse<VectorLevel>(level)).Decode(file, new byte[Length]);
        Assert.Equal(2 * Length, result.Damaged);
    }

    [Theory]
    [MemberData(nameof(Levels))]
    public void Parity_codec_matches_the_definition_and_repairs_any_one_bit(string levelName)
    {
        var level = Enum.Parse<VectorLevel>(levelName);
        using GuardedMemory source = new(4096), target = new(4096);
        for (int length = 0; length <= 200; length++)
        {
            byte[] data = Samples.Bytes(length, length), file = Literal.ParityEncode(data);
            Assert.Equal(file.Length, ParityCodec.Encode(level, source.AtEnd(data), target.AtEnd(file.Length)));
            Assert.Equal(file, target.AtEnd(file.Length));
            foreach (int[] flips in Enumerable.Range(0, length is < 9 or 139 ? 8 * file.Length : 0).Select(bit => new[] { bit }).Append([]))
            {
                List<long> reported = [];
                target.AtEnd(length).Clear();
                var result = ParityCodec.Decode(level, source.AtEnd(Samples.Flipped(file, flips)), target.AtEnd(length), false, block => reported.Add(block.Index), default);
                Assert.Equal(new(length, (length + 7) / 8, flips.Length, 0), result);
                Assert.Equal(flips.Select(bit => bit / 80L), reported);
                Assert.Equal(data, target.AtEnd(length));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Levels))]
    public void Linksim_matches_the_definition_across_rounds_and_calls(string level)
    {
        foreach (var (length, ratio, seed) in new[] { (0, 0.5, 1), (77, 1.0, 0), (1000, 0.0, 5), (999, 0.3, int.MinValue), ((2 * LinkSimKernel.WidestRound) + 70_001, 0.05, -7) })
        {
            byte[] data = Samples.Bytes(length), expected = Literal.LinkNoise(data, ratio, seed);
            var kernel = new LinkSimKernel(ratio, seed, Enum.Parse<VectorLevel>(level));
            kernel.Apply(data.AsSpan(0, Math.Min(length, 13)));
            kernel.Apply(data.AsSpan(Math.Min(length, 13)));
            Assert.True(expected.AsSpan().SequenceEqual(data));
        }
    }
}
