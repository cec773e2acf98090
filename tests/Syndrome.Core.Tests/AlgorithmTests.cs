using Syndrome.Rules;

namespace Syndrome.Tests;

/// <summary>Each family against its definition on a string of 0s and 1s.</summary>
public class AlgorithmTests
{
    [Theory]
    [InlineData("fletcher16", "abcde", 0xc8f0)]
    [InlineData("fletcher32", "abcde", 0xf04fc729)]
    [InlineData("fletcher64", "abcde", 0xc8c6c527646362c6)]
    [InlineData("adler32", "Wikipedia", 0x11e60398)]
    [InlineData("posix-cksum", "123456789", 930766865)]
    [InlineData("lrc", "123456789", 0x23)]
    [InlineData("xor8", "123456789", 0x31)]
    [InlineData("modbus", "123456789", 0x4b37)]
    public void Published_values_come_out(string name, string text, ulong value) =>
        Assert.Equal(value, Algorithm.Parse(name).Compute(System.Text.Encoding.ASCII.GetBytes(text)));

    [Fact]
    public void Sums_and_XORs_of_any_unit_match_their_definition() => Assert.All(Enumerable.Range(0, 400), seed =>
    {
        var random = new Random(seed);
        int unit = seed % 2 == 0 ? 8 << random.Next(3) : random.Next(2, 33);
        bool little = unit is 16 or 24 or 32 && random.Next(2) == 0;
        bool refin = random.Next(3) == 0;
        string bits = random.Bits(seed % 3 == 0 ? random.Next(200) : 8 * random.Next(30));
        string read = refin ? string.Concat(bits.Chunk(8).SelectMany(Enumerable.Reverse)) : bits;
        long[] units = [.. read.Chunk(unit).Select(part => new string(part).PadRight(unit, '0'))
            .Select(part => Convert.ToInt64(little ? string.Concat(part.Chunk(8).Reverse().SelectMany(eight => eight)) : part, 2))];
        string format = $"{(little ? "order=little" : "")} {(refin ? "refin" : "")}";
        long Value(string text) => (long)Algorithm.Parse(text).Compute(BitString.Parse(bits));

        Assert.Equal(units.Aggregate(0L, (sum, next) => sum ^ next), Value($"xor{unit}({format})"));
        Assert.Equal(((5 - units.Sum()) & 0xfff) ^ 0x55, Value($"sum12(unit={unit} {format} negate add=5 xor=0x55)"));
        Assert.Equal((units.Sum() + 7) % 255, Value($"sum8(unit={unit} {format} mod=255 add=7)"));
        long wrapped = units.Sum();
        while (wrapped > 0xffff)
        {
            wrapped = (wrapped & 0xffff) + (wrapped >> 16);
        }

        Assert.Equal(wrapped ^ 0xffff, Value($"sum16(unit={unit} {format} wrap negate)"));
    });

    [Theory]
    [InlineData("sum16(unit=3)")]
    [InlineData("xor24(order=little)")]
    [InlineData("lfsr16(gen=0x8810 key=0x22d0 left refin)")]
    [InlineData("weighted-sum8(fields=3,4 weights=1,-2)")]
    [InlineData("posix-cksum")]
    [InlineData("copy20")]
    public void A_stream_gives_the_value_of_its_bytes(string text)
    {
        byte[] data = Samples.Bytes(600_001);
        Assert.Equal(Algorithm.Parse(text).Compute(data), Algorithm.Parse(text).Compute(new MemoryStream(data)));
    }
}
