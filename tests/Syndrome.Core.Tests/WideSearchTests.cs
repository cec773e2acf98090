using Syndrome.Analysis;

namespace Syndrome.Tests;

/// <summary>Most of these searches get no time, so that they show what the seeds alone give on any machine.</summary>
public class WideSearchTests
{
    private static readonly AnalysisLimits NoTime = new() { Time = TimeSpan.Zero };

    [Fact]
    public void Every_record_above_16_bits_is_reached() => Assert.All(Depth.Sample(WideRecords()), row =>
    {
        FoundGenerator best = Search(int.Parse(row["width"])).ForDistance(int.Parse(row["hd"])).Best[0];
        Assert.InRange(best.PublishedDataBits ?? best.MaxDataBits.Value, UInt128.Parse(row["max_data_bits"]), UInt128.MaxValue);
    });

    [Fact]
    public void The_table_holds_what_Koopman_published() => Assert.All(WideRecords(), row => Assert.Contains(
        PublishedGenerators.For(int.Parse(row["width"]), new()),
        entry => $"{entry.Generator:K} {entry.Distance} {entry.MaxDataBits}" == $"{row["koopman"]} {row["hd"]} {row["max_data_bits"]}"));

    [Fact]
    public void The_short_published_lengths_are_exact()
    {
        var entries = Enumerable.Range(17, 16).SelectMany(width => PublishedGenerators.For(width, new()));
        Assert.All(Depth.Sample(entries.Where(entry => entry.MaxDataBits < 100)), entry =>
        {
            var search = new DistanceSearch(entry.Generator, new(null, null, default));
            search.ResolveOnly(entry.Distance);
            DistanceStep step = search.StepAt(entry.Distance);
            Assert.Equal((entry.MaxDataBits, true), (step.MaxDataBits, step.IsProven));
        });
    }

    // Hamming and BCH codes have 2^m - 1 bits, with m check bits for each error corrected. Zetterberg's have 2^m + 1.
    [Theory]
    [InlineData(40, 9, 1023 - 40)]
    [InlineData(48, 9, 4095 - 48)]
    [InlineData(49, 9, 4095 - 48)]
    [InlineData(50, 9, 4095 - 49)]
    [InlineData(33, 7, 2047 - 33)]
    [InlineData(64, 8, (1 << 21) - 1 - 64)]
    [InlineData(63, 21, 127 - 63)]
    [InlineData(41, 10, 1025 - 41)]
    [InlineData(64, 5, (1L << 32) + 1 - 64)]
    [InlineData(61, 3, (1L << 61) - 1 - 61)]
    [InlineData(62, 4, (1L << 61) - 1 - 62)]
    public void Textbook_codes_are_built_and_proven(int width, int distance, long dataBits)
    {
        FoundGenerator best = Search(width).ForDistance(distance).Best[0];
        Assert.Equal(width, best.Generator.Degree);
        Assert.InRange(best.MaxDataBits.Value, (ulong)dataBits, UInt128.MaxValue);
    }

    [Theory]
    [InlineData(40, 983, 9)]
    [InlineData(40, 984, 8)]
    [InlineData(64, 12_000, 10)]
    public void A_search_by_length_starts_from_the_strongest_code_that_is_long_enough(int width, int dataBits, int distance) =>
        Assert.Equal(distance, Search(width).ForLength(dataBits).Best[0].Distance);

    [Fact]
    public void Each_design_keeps_its_distance_in_a_count_of_all_codewords()
    {
        BchDesign[] designs = [.. BchDesign.Within(18).Where(design => design.Length < 600)];
        Assert.All(Depth.Sample(designs), design =>
        {
            Polynomial generator = new CyclicCodes(design.Length).Generator(design.Roots);
            var distribution = WeightDistribution.Count(generator, (int)design.DataBits, new(null, null, default));
            Assert.Equal(design.Roots.Length, generator.Degree);
            Assert.All(distribution.Weights(design.Distance - 1).Skip(1), count => Assert.Equal(0, count));
        });
    }

    [Fact]
    public void A_published_length_is_kept_apart_from_what_is_proven()
    {
        FoundGenerator hurried = Search(32).ForDistance(11).Best[0];
        Assert.Equal((11, 38u, false), (hurried.PublishedDistance, hurried.PublishedDataBits, hurried.IsProven));
        Assert.InRange(hurried.MaxDataBits.Value, 0u, 37u);

        FoundGenerator byLength = Search(32).ForLength(38).Best[0];
        Assert.Equal((11, false), (byLength.PublishedDistance, byLength.IsProven));
        Assert.InRange(byLength.Distance, 2, 10);

        var facts = new GeneratorAnalysis(hurried.Generator.Reciprocal());
        Assert.Equal(38u, facts.Profile(NoTime).Single(step => step.Distance == 11).PublishedDataBits);
    }

    [Fact]
    public void Seeds_are_judged_once_and_in_one_shard()
    {
        // Of the 2^16 generators, 2^8 are their own reciprocals.
        var shards = Enumerable.Range(1, 2).Select(index => new GeneratorSearch(17) { Shard = (index, 2) }.ForDistance(7)).ToArray();
        Assert.All(shards, shard => Assert.True(shard.IsExhaustive));
        Assert.Equal(((1 << 16) + (1 << 8)) / 2, shards.Sum(shard => shard.Tried));
        Assert.Equal(46u, shards.Max(shard => shard.Best[0].MaxDataBits));
    }

    private static GeneratorSearch Search(int width) => new(width) { Top = 1, Limits = NoTime };

    private static IEnumerable<Dictionary<string, string>> WideRecords() =>
        Outside.Table("best-polynomials.tsv").Where(row => int.Parse(row["width"]) > 16);
}
