using CsCheck;
using Syndrome.Channels;

namespace Syndrome.Tests;

public class ChannelTests
{
    [Fact]
    public void The_reference_rand_starts_as_glibc_does() => Assert.Equal([469353932, 2078239751, 916013951], Literal.Rand(1001).Take(3));

    [Fact]
    public void The_integer_threshold_is_exactly_the_comparison_in_doubles() =>
        Gen.OneOf(Gen.Double.Unit, Gen.Int[0, int.MaxValue].Select(draw => draw / 2147483647.0), Gen.Const(0.0), Gen.Const(1.0)).Holds(ratio =>
        {
            long threshold = LinkSimKernel.Threshold(ratio);
            Assert.True((threshold - 1) / 2147483647.0 < ratio && !(threshold / 2147483647.0 < ratio));
        });

    [Fact]
    public void The_portable_logarithm_agrees_with_the_platform() => Gen.Double[1e-16, 1].Holds(value => Assert.Equal(Math.Log(value), Gap.Log(value), 1e-13));

    [Theory]
    [InlineData(0)]
    [InlineData(1e-300)]
    [InlineData(1e-4)]
    [InlineData(0.2)]
    [InlineData(0.7)]
    [InlineData(1)]
    public void Bit_errors_come_at_their_rate(double rate)
    {
        const int Bits = 4_000_000;
        int flipped = Errors(new BitErrorChannel(rate), Bits / 8, 1).Length;
        Assert.Equal(rate * Bits, flipped, (4 * Math.Sqrt(Bits * rate * (1 - rate))) + 1e-9);
    }

    [Fact]
    public void A_burst_spans_exactly_its_length_and_reaches_both_ends()
    {
        int[][] bursts = [.. Enumerable.Range(0, 300).Select(seed => Errors(new BurstChannel(11), 4, seed, skipBytes: 1))];
        Assert.All(bursts, burst => Assert.Equal(10, burst[^1] - burst[0]));
        Assert.Equal((8, 31), (bursts.Min(burst => burst[0]), bursts.Max(burst => burst[^1])));
        Assert.Equal(6.5, bursts.Average(burst => burst.Length), 0.4);
    }

    [Fact]
    public void Gilbert_elliott_errors_have_the_mean_rate_and_cluster()
    {
        int[] errors = Errors(new GilbertElliottChannel(0.01, 0.1, 0, 0.5), 500_000, 4);
        Assert.Equal(0.5 / 11, errors.Length / 4e6, 0.001);
        Assert.Equal(0.9 * 0.5, errors.Zip(errors.Skip(1)).Average(pair => pair.Second - pair.First == 1 ? 1 : 0), 0.01);
    }

    [Fact]
    public void Chosen_bits_count_from_the_top_of_the_first_byte()
    {
        byte[] data = [0, 0];
        Assert.Equal(new(16, 2), new FlipChannel(15, 0, 15).Corrupt(data, 0));
        Assert.Equal([0x80, 0x01], data);
        Assert.Contains("past the end", Assert.Throws<ArgumentException>(() => new FlipChannel(16).Corrupt(data, 0)).Message);
    }

    [Fact]
    public void Streams_get_the_errors_of_spans()
    {
        foreach (NoisyChannel channel in new NoisyChannel[] { new BitErrorChannel(0.001), new BurstChannel(3_000_000), new GilbertElliottChannel(1e-6, 1e-5, 1e-5, 0.1) })
        {
            byte[] data = Samples.Bytes(700_000);
            using var output = new MemoryStream();
            Assert.Equal(channel.Corrupt(new MemoryStream(data), output, 9, 3), channel.Corrupt(data, 9, 3));
            Assert.True(data.AsSpan().SequenceEqual(output.ToArray()));
        }
    }

    [Fact]
    public void Skipping_bytes_does_not_move_the_other_errors() =>
        Assert.Equal(Errors(new BitErrorChannel(0.1), 50, 5).Where(bit => bit >= 80), Errors(new BitErrorChannel(0.1), 50, 5, skipBytes: 10));

    [Theory]
    [InlineData(-0.1)]
    [InlineData(1.1)]
    [InlineData(double.NaN)]
    public void A_rate_outside_0_to_1_is_refused(double rate) => Assert.Throws<ArgumentOutOfRangeException>(() => new BitErrorChannel(rate));

    private static int[] Errors(NoisyChannel channel, int length, long seed, int skipBytes = 0)
    {
        var data = new byte[length];
        channel.Corrupt(data, seed, skipBytes);
        return Samples.Differences(data, new byte[length]);
    }
}
