using Syndrome.Channels;
using Syndrome.Framing;

namespace Syndrome.Tests;

public class ClassicCodecTests
{
    private static readonly ClassicCodec Course = new(Polynomial.Parse("1101"), 4);

    [Theory]
    [InlineData("41", "02 11 8d")]
    [InlineData("", "00")]
    public void Encodes_the_worked_examples(string data, string file) => Assert.Equal(Samples.FromHex(file), Encode(Course, Samples.FromHex(data)));

    [Theory]
    [InlineData("08 00 46 35 19 74 66 91 a3", "41424344", false)]
    [InlineData("08 ff 46 35 19 74 66 91 a3", "41424344", false)]
    [InlineData("10 00 00", "", false)]
    [InlineData("02 d1 8d", "41", false)]
    [InlineData("82 11 8d", "41", true)]
    [InlineData("03 11 8d", "41", true)]
    [InlineData("0e", "", true)]
    public void Padding_is_skipped_or_taken_from_the_length(string file, string data, bool recovered)
    {
        var (decoded, result) = Decode(Course, Samples.FromHex(file));
        Assert.Equal(Samples.FromHex(data), decoded);
        Assert.Equal((0, recovered), (result.Damaged, result.PaddingRecovered));
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("02 11", "truncated")]
    public void A_file_that_cannot_be_whole_is_refused(string file, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Decode(Course, Samples.FromHex(file))).Message);

    [Fact]
    public void Every_degree_round_trips_through_streams()
    {
        var random = new Random(3);
        for (int degree = 1; degree <= 128; degree++)
        {
            foreach (int size in new[] { 4, 8 })
            {
                var codec = new ClassicCodec(Polynomial.Parse("1" + random.Bits(degree)), size);
                byte[] data = random.Bytes((8 * codec.BlockGroups) + random.Next(100)), file = Encode(codec, data), direct = new byte[file.Length];
                codec.Encode(data, direct);
                var (decoded, result) = Decode(codec, file);
                Assert.True(file.AsSpan().SequenceEqual(direct) && data.AsSpan().SequenceEqual(decoded));
                Assert.Equal(0, result.Damaged);
            }
        }
    }

    [Theory]
    [InlineData(0.05, 29, 23)]
    [InlineData(0, 0, 0)]
    public void The_course_run_gives_its_published_counts(double ratio, int flipped, int damaged)
    {
        byte[] sent = Encode(Course, Samples.Bytes(42)), received = [.. sent];
        LinkSim.Corrupt(received, ratio, 1001);
        Assert.Equal(flipped, Samples.Differences(sent, received).Length);
        Assert.Equal(new(42, 84, damaged, false), Decode(Course, received).Result);
    }

    private static byte[] Encode(ClassicCodec codec, byte[] data)
    {
        using var output = new MemoryStream();
        codec.Encode(new MemoryStream(data), output);
        return output.ToArray();
    }

    private static (byte[] Data, ClassicDecodeResult Result) Decode(ClassicCodec codec, byte[] file)
    {
        using var output = new MemoryStream();
        ClassicDecodeResult result = codec.Decode(new MemoryStream(file), output);
        return (output.ToArray(), result);
    }
}
