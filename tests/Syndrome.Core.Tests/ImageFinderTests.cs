using Syndrome.Identification.Images;
using Syndrome.Images;
using Syndrome.Rules;

namespace Syndrome.Tests;

public class ImageFinderTests
{
    private static readonly FirmwareLayout[] Layouts = Enum.GetValues<FirmwareLayout>();

    [Theory]
    [InlineData(32, 1)]
    [InlineData(16, 2)]
    public void Catalogue_CRCs_are_found_in_the_usual_layouts(int width, int builds)
    {
        CrcModel[] models = [.. CrcCatalogue.All.Where(model => model.Width == width)];
        int trials = Depth.IsFull ? 100 : Layouts.Length / builds;
        List<string> misses = [];
        for (int seed = 0; seed < trials; seed++)
        {
            var random = new Random(seed + (1000 * width));
            FirmwareLayout layout = Layouts[seed % Layouts.Length];
            var algorithm = Algorithm.For(models[random.Next(models.Length)]);
            int wordBytes = width == 32 && random.Next(3) == 0 ? 4 : 1;
            bool isBig = random.Next(2) == 0;
            SeededFirmware[] made =
                [.. Enumerable.Range(0, builds).Select(_ => SeededFirmware.Make(layout, algorithm, wordBytes, isBig, seed, Length(random)))];

            ImageFinding best = ImageFinder.Find([.. made.Select(one => one.Image)]) is [var first, ..] ? first : null;
            if (best is not { IsClaimed: true })
            {
                misses.Add($"{seed}: {layout}, {algorithm}, {best?.EvidenceBits:F1} bits");
                continue;
            }

            Assert.Equal((algorithm, wordBytes, isBig), (best.Algorithm, best.WordBytes, best.IsBigEndian));
            Assert.Equal(made.Select(one => ((ulong?)one.At, (ulong)one.Value)), best.Placements.Select(place => (place.At, place.Value)));
            Assert.All(Enumerable.Range(0, builds), i => Assert.Equal(made[i].Value, Recompute(best, i, made[i].Image)));
        }

        Assert.True(misses.Count <= trials / 20, string.Join('\n', misses));
    }

    [Fact]
    public void Images_without_a_check_get_no_claim()
    {
        for (int seed = 0; seed < (Depth.IsFull ? 100 : 4); seed++)
        {
            var random = new Random(seed);
            byte[] padding = [.. Enumerable.Repeat((byte)(seed % 2 * 0xff), seed % 3 * 500)];
            FirmwareImage Build() => SeededFirmware.Raw([.. SeededFirmware.Program(random, Length(random)), .. padding]);
            FirmwareImage[] images = seed % 4 == 0 ? [Build(), Build()] : [Build()];
            Assert.DoesNotContain(ImageFinder.Find(images), finding => finding.IsClaimed);
        }
    }

    [Theory]
    [InlineData("sum32(unit=32 order=little negate)", 1)]
    [InlineData("xor32(order=little)", 1)]
    [InlineData("sum16", 2)]
    [InlineData("crc(width=32 poly=0x04c11db7 refin=true)", 1)]
    [InlineData("crc-8/maxim-dow", 4)]
    public void Sums_and_home_made_variants_are_found(string text, int builds)
    {
        var algorithm = Algorithm.Parse(text);
        FirmwareImage Build(int i) => SeededFirmware.Make(FirmwareLayout.Appended, algorithm, 1, isBig: false, 0, 20_000 + (400 * i)).Image;
        ImageFinding best = ImageFinder.Find([.. Enumerable.Range(0, builds).Select(Build)])[0];
        Assert.Equal((algorithm, true), (best.Algorithm, best.IsClaimed));
    }

    [Fact]
    public void The_same_image_twice_is_no_more_evidence()
    {
        FirmwareImage image = SeededFirmware.Make(FirmwareLayout.Appended, Algorithm.Parse("xmodem"), 1, isBig: true, 0, 20_000).Image;
        Assert.DoesNotContain(ImageFinder.Find([image, image]), finding => finding.IsClaimed);
    }

    [Fact]
    public void A_known_value_is_explained_by_fill_beyond_the_data()
    {
        byte[] program = SeededFirmware.Program(new(1), 20_001);
        uint value = (uint)Algorithm.Parse("crc-32/bzip2").Compute([.. program, .. Enumerable.Repeat((byte)0xff, 0x8000 - program.Length)]);
        ImageFinding best = ImageFinder.Find([SeededFirmware.Raw(program)], [value])[0];
        Assert.Equal(("CRC-32/BZIP2", (byte?)0xff, true), (best.Algorithm.ToString(), best.Fill, best.IsClaimed));
        Assert.Equal([new AddressRange(0x0800_0000, 0x0800_8000)], best.Placements[0].Ranges);
    }

    [Theory]
    [InlineData(8, 0x07)]
    [InlineData(16, 0x8005)]
    [InlineData(32, 0xf4acfb13)]
    public void Quick_products_equal_those_of_the_shift_register(int width, uint poly)
    {
        var ring = new NarrowRing(width, poly);
        var random = new Random(width);
        for (int i = 0; i < 1000; i++)
        {
            (uint left, uint right) = ((uint)random.NextInt64(1L << width), (uint)random.NextInt64(1L << width));
            Assert.Equal(new Modulus(width, poly).Multiply(left, right), ring.Multiply(left, right));
            Assert.Equal(left, ring.Shift(ring.Shift(left, right, ring.Forward), right, ring.Backward));
        }
    }

    // From 16 KiB, up to 2 MiB in a full run.
    private static int Length(Random random) => (int)(16384 * Math.Pow(2, random.NextDouble() * (Depth.IsFull ? 7 : 1))) & ~3;

    private static uint Recompute(ImageFinding finding, int index, FirmwareImage image) =>
        (uint)new ImageCheck(finding.Algorithm) { Ranges = finding.Placements[index].Ranges, Fill = finding.Fill, WordBytes = finding.WordBytes }
            .Compute(image);
}
