using Syndrome.Channels;
using Syndrome.Simulation;
using Syndrome.Text;

namespace Syndrome.Tests;

/// <summary>Input that could give a plausible wrong answer.</summary>
public class SafeguardTests
{
    [Fact]
    public void A_UDP_update_never_gives_zero_and_leaves_an_absent_checksum_absent()
    {
        Assert.Equal(0x0000, InternetChecksum.Update(0xea6b, 0x0102, 0xeb6d));
        Assert.Equal(0xffff, InternetChecksum.UpdateUdp(0xea6b, 0x0102, 0xeb6d));
        Assert.Equal(0xffff, InternetChecksum.UpdateUdp(0xea6b, [0x01, 0x02], [0xeb, 0x6d]));
        Assert.Equal(0xea6b, InternetChecksum.UpdateUdp(0xffff, 0xeb6d, 0x0102));
        Assert.Equal(0x0000, InternetChecksum.UpdateUdp(0x0000, 0x0102, 0x0304));
    }

    [Fact]
    public void A_cloned_hasher_goes_its_own_way()
    {
        CrcHasher first = Crc.Crc32.CreateHasher();
        first.Append("1234"u8);
        CrcHasher second = first.Clone();
        second.Append("56789"u8);
        Assert.Equal((0x9be3e0a3, 0xcbf43926), ((uint)first.Value, (uint)second.Value));
    }

    [Fact]
    public void A_burst_fails_on_a_stream_that_shrinks()
    {
        Assert.Throws<IOException>(() => new BurstChannel(5).Corrupt(new Shrinking(), Stream.Null, seed: 1));
        Assert.Throws<IOException>(() => Transmission.SendWithParity(new Shrinking(), Stream.Null, new BurstChannel(5), seed: 1));
    }

    [Theory]
    [InlineData("0,1%", "'0.1%'")]
    [InlineData("1,5e-3", "'1.5e-3'")]
    [InlineData("0.2,0,01", "'0.01'")]
    [InlineData("1e-6..0,1", "'0.1'")]
    public void A_comma_that_may_be_decimal_is_refused_with_both_readings(string text, string reading) =>
        Assert.Matches($"one rate {reading}, or the two rates", Assert.Throws<FormatException>(() => NumberText.Rates(text)).Message);

    [Theory]
    [InlineData("0,0.1", 2)]
    [InlineData("1e-3,1e-2,0.5", 3)]
    [InlineData("1%,2%", 2)]
    [InlineData("0, 1", 2)]
    public void Other_commas_part_rates(string text, int count) => Assert.Equal(count, NumberText.Rates(text).Length);

    [Theory]
    [InlineData("4500 0028 0001")]
    [InlineData("4500,0028")]
    [InlineData("4500 1234")]
    [InlineData("7,1e03")]
    public void Words_that_may_be_hex_are_refused(string text) => Assert.Matches("decimal.*hex|hex.*decimal", Assert.Throws<FormatException>(() => WordsText.Parse(text, 16)).Message);

    [Theory]
    [InlineData("4500,1234", 4500, 1234)]
    [InlineData("0x4500 0x0028", 0x4500, 0x28)]
    [InlineData("0001 0b11", 1, 3)]
    public void Words_with_one_reading_are_taken(string text, uint first, uint second) => Assert.Equal([first, second], WordsText.Parse(text, 16));

    private sealed class Shrinking() : MemoryStream(new byte[10])
    {
        public override long Length => 1 << 20;
    }
}
