namespace Syndrome.Tests;

public class ChecksumTests
{
    [Theory]
    [InlineData(new uint[] { 7, 11, 12, 0, 6 }, "36 6", 9)]
    [InlineData(new uint[] { 7, 11, 12, 0, 6, 9 }, "45 15", 0)]
    [InlineData(new uint[] { 15, 15, 15, 15, 3 }, "63 18 3", 12)]
    public void Four_bit_words_wrap_as_in_the_textbook(uint[] words, string wraps, uint checksum)
    {
        var sum = new OnesComplement(4);
        Array.ForEach(words, sum.Add);
        Assert.Equal((wraps, checksum), (string.Join(' ', sum.Wraps), sum.Checksum));
    }

    [Fact]
    public void Every_word_size_agrees_with_adding_cut_words()
    {
        var random = new Random(1);
        for (int size = 2; size <= 32; size++)
        {
            byte[] data = random.Bytes(size % 8 == 0 ? 300_001 : random.Next(1, 300));
            long mask = (1L << size) - 1, total = Samples.ToBits(data).Chunk(size).Sum(word => Convert.ToInt64(new string(word).PadRight(size, '0'), 2));
            var fromBits = new OnesComplement(size);
            fromBits.Append(BitString.FromBytes(data));
            Assert.Equal((mask - (((total - 1) % mask) + 1), total), (OnesComplement.Compute(new MemoryStream(data), size), (long)fromBits.Sum));
        }
    }

    [Fact]
    public void Zeros_give_all_ones() => Assert.Equal(0xffff, InternetChecksum.Compute(new byte[6]));

    [Fact]
    public void An_update_follows_RFC_1624()
    {
        Assert.Equal(0, InternetChecksum.Update(0xdd2f, 0x5555, 0x3285));
        byte[] before = Samples.Bytes(20), after = [.. before[..12], 10, 0, 0, 1, .. before[16..]];
        Assert.Equal(InternetChecksum.Compute(after), InternetChecksum.Update(InternetChecksum.Compute(before), before.AsSpan(12, 4), after.AsSpan(12, 4)));
    }

    [Theory]
    [InlineData(4)]
    [InlineData(16)]
    public void Udp_sends_a_zero_checksum_as_all_ones(int addressSize)
    {
        byte[] source = Samples.Bytes(addressSize, 1), destination = Samples.Bytes(addressSize, 2), datagram = [0, 1, 0, 2, 0, 10, 0, 0, 0, 0];
        byte[] pseudoHeader = addressSize == 4 ? [.. source, .. destination, 0, 17, 0, 10] : [.. source, .. destination, 0, 0, 0, 10, 0, 0, 0, 17];
        System.Buffers.Binary.BinaryPrimitives.WriteUInt16BigEndian(datagram.AsSpan(8), InternetChecksum.Compute([.. pseudoHeader, .. datagram]));
        Assert.Equal((0xffff, addressSize == 4), (InternetChecksum.ComputeUdp(source, destination, datagram), InternetChecksum.VerifyUdp(source, destination, datagram)));
        datagram[6] = datagram[7] = 0xff;
        Assert.True(InternetChecksum.VerifyUdp(source, destination, datagram));
    }

    [Fact]
    public void Captured_packets_get_their_verdicts() => Assert.All(Outside.Table("packets.tsv"), row =>
    {
        byte[] packet = Samples.FromHex(row["hex"]);
        bool valid = row["valid"] == "true";
        Assert.Equal(valid, row["kind"] == "ethernet" ? Crc.Crc32.Verify(packet) : InternetChecksum.Verify(packet));
        if (row["kind"] is "tcp" or "udp" && (packet[10] * 256) + packet[11] == packet.Length - 12)
        {
            Assert.Equal(valid, InternetChecksum.Compute(packet.AsSpan(0, 4), packet.AsSpan(4, 4), packet[9], packet.AsSpan(12)) == 0);
        }
    });
}
