using Syndrome.Parity;

namespace Syndrome.Tests;

public class ParityCodecTests
{
    [Theory]
    [InlineData("", "")]
    [InlineData("41", "41 00 41")]
    [InlineData("4e 65 74 77 6f 72 6b 73 21", "2d 03 4e 65 74 77 6f 72 6b 73 21 00 21")]
    public void Encodes_the_worked_examples(string data, string file)
    {
        using var output = new MemoryStream();
        ParityCodec.Encode(new MemoryStream(Samples.FromHex(data)), output);
        Assert.Equal(Samples.FromHex(file), output.ToArray());
    }

    [Fact]
    public void Every_single_error_is_repaired_and_located_in_blocks_of_every_size()
    {
        for (int rows = 1; rows <= 8; rows++)
        {
            byte[] data = Samples.Bytes(rows), block = Literal.ParityEncode(data);
            for (int bit = 0; bit < 8 * block.Length; bit++)
            {
                byte mask = (byte)(0x80 >> (bit % 8));
                BlockReport expected = (bit / 8) switch
                {
                    0 => new(0, BlockOutcome.ParityBitHit, 0, mask),
                    1 => new(0, BlockOutcome.ParityBitHit, mask, 0),
                    var index => new(0, BlockOutcome.DataBitRepaired, (byte)(0x80 >> (index - 2)), mask),
                };
                var (decoded, reports) = Decode(Samples.Flipped(block, bit));
                Assert.Equal(data, decoded);
                Assert.Equal([expected], reports);
            }
        }
    }

    [Fact]
    public void Of_3160_double_errors_192_are_repaired_wrongly_and_the_rest_are_refused()
    {
        byte[] data = Samples.Bytes(8), block = Literal.ParityEncode(data);
        var outcomes = (from second in Enumerable.Range(0, 80) from first in Enumerable.Range(0, second) select Decode(Samples.Flipped(block, first, second))).ToList();
        Assert.Equal(3160, outcomes.Count);
        Assert.Equal(192, outcomes.Count(outcome => outcome.Reports.Single().IsAccepted));
        Assert.DoesNotContain(outcomes, outcome => outcome.Data.SequenceEqual(data));
    }

    [Fact]
    public void A_crossing_in_a_missing_row_is_uncorrectable() =>
        Assert.Equal(BlockOutcome.Uncorrectable, Decode(Samples.Flipped(Literal.ParityEncode([1, 2]), 3, 8 + 2)).Reports.Single().Outcome);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_last_block_of_one_or_two_bytes_stops_the_decoder(int extra)
    {
        var (decoded, reports) = Decode([.. Literal.ParityEncode(Samples.Bytes(8)), .. new byte[extra]]);
        Assert.Equal(Samples.Bytes(8), decoded);
        Assert.Equal((BlockOutcome.Truncated, 10), (reports.Single().Outcome, reports.Single().Offset));
    }

    [Theory]
    [InlineData(false, 160_000)]
    [InlineData(true, 400_000)]
    public void A_stream_stops_before_a_bad_block_unless_told_to_keep_going(bool keepGoing, int length)
    {
        var (decoded, reports) = Decode(Samples.Flipped(Literal.ParityEncode(Samples.Bytes(400_000)), 1_600_000, 1_600_001), keepGoing);
        Assert.Equal(Samples.Bytes(400_000)[..length], decoded);
        Assert.Equal(20_000, reports.Single().Index);
    }

    private static (byte[] Data, List<BlockReport> Reports) Decode(byte[] file, bool keepGoing = false)
    {
        using var output = new MemoryStream();
        List<BlockReport> reports = [];
        ParityCodec.Decode(new MemoryStream(file), output, keepGoing, reports.Add);
        return (output.ToArray(), reports);
    }
}
