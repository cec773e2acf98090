using Syndrome.Identification;

namespace Syndrome.Tests;

public class RepairTests
{
    [Fact]
    public void Every_single_error_in_an_Ethernet_frame_is_repaired()
    {
        byte[] frame = IdentificationTests.Frame(Crc.Crc32.Model, Samples.Bytes(1496), little: true);
        Parallel.ForEach(Depth.Sample(Enumerable.Range(0, 8 * frame.Length)), bit => Assert.Equal([bit], Assert.Single(FrameRepair.Find(Crc.Crc32, Samples.Flipped(frame, bit)).Answers)));
    }

    [Theory]
    [InlineData("crc-7/mmc", "400000000095", "the top 7 bits of a byte of its own")]
    [InlineData("crc-7/mmc", "40000000004a", "the low 7 bits of a byte of its own")]
    [InlineData("modbus", "010300850001e395", "2 bytes of its own, high byte first")]
    [InlineData("crc-15/can", "313233343536373839059e", "the low 15 bits of 2 bytes of its own, high byte first")]
    [InlineData("modbus", "01030085000195e3", null)]
    [InlineData("modbus", "01030087000195e3", null)]
    public void A_good_frame_in_another_layout_is_recognised(string model, string frame, string layout) =>
        Assert.Equal(layout, FrameRepair.Find(new Crc(CrcModel.Parse(model)), Samples.FromHex(frame)).OtherLayout);

    [Fact]
    public void The_answers_are_those_of_brute_force() => Assert.All(Enumerable.Range(0, Depth.Of(150)), seed =>
    {
        var random = new Random(seed);
        var crc = new Crc(random.Model(random.Next(3, 25)));
        byte[] frame = random.Bytes(random.Next(3, 6));
        int[] all = [.. Enumerable.Range(0, 8 * frame.Length)];
        IEnumerable<int[]> Sets(int size) => size == 0 ? [[]] : Sets(size - 1).SelectMany(set => all.Where(bit => set.Length == 0 || bit > set[^1]).Select(bit => (int[])[.. set, bit]));
        string[] expected = Enumerable.Range(0, 4).Select(size => Sets(size).Where(set => crc.Verify(Samples.Flipped(frame, set))).Select(set => string.Join(',', set)).ToArray())
            .FirstOrDefault(sets => sets.Length > 0) ?? [];

        FrameRepair repair = FrameRepair.Find(crc, frame, 3);
        Assert.Equal((Math.Min(16, expected.Length), expected.Length > 16), (repair.Answers.Count, repair.HasMoreAnswers));
        Assert.Subset(expected.ToHashSet(), repair.Answers.Select(set => string.Join(',', set)).ToHashSet());
    });

    [Theory]
    [InlineData("crc-32", 200, 2, false)]
    [InlineData("crc-32", 1500, 1, false)]
    [InlineData("crc-32", 1500, 2, true)]
    [InlineData("crc-32", 10, 3, false)]
    [InlineData("crc-82/darc", 15, 3, false)]
    public void A_repair_beyond_half_the_distance_is_a_guess(string name, int length, int flips, bool isGuess)
    {
        var crc = new Crc(CrcModel.Parse(name));
        var message = BitString.FromBytes(Samples.Bytes(length));
        int[] bits = new[] { 3, 50, message.Length + 9 }[..flips];
        FrameRepair repair = FrameRepair.Find(crc, message.Concat(crc.GetWireBits(crc.Compute(message))).Flip(bits), 3);
        Assert.Equal(bits, Assert.Single(repair.Answers));
        Assert.Equal(isGuess, repair.IsGuess);
    }
}
