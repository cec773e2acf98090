using Syndrome.Analysis;
using Syndrome.Channels;
using Syndrome.Framing;
using Syndrome.Generation;
using Syndrome.Identification;
using Syndrome.Parity;
using Syndrome.Simulation;

namespace Syndrome.Tests;

/// <summary>What the public types promise about arguments, limits, progress and their own state.</summary>
public class ContractTests
{
    private static readonly Polynomial Generator = Polynomial.Parse("110101");
    private static readonly ClassicCodec Codec = new(Generator, 4);

    [Fact]
    public void Codecs_refuse_to_write_over_their_input()
    {
        var buffer = new byte[400];
        Assert.Throws<ArgumentException>(() => Codec.Encode(buffer.AsSpan(0, 80), buffer));
        Assert.Throws<ArgumentException>(() => Codec.Decode(buffer.AsSpan(0, 181), buffer.AsSpan(180)));
        Assert.Throws<ArgumentException>(() => ParityCodec.Encode(buffer.AsSpan(99, 80), buffer));
        Assert.Throws<ArgumentException>(() => ParityCodec.Decode(buffer.AsSpan(0, 100), buffer));
        Assert.Equal(100, ParityCodec.Encode(buffer.AsSpan(100, 80), buffer));
    }

    [Fact]
    public void Progress_ends_at_the_whole()
    {
        long bytes = 0;
        double share = 0;
        Codec.Encode(new MemoryStream(new byte[7]), Stream.Null, new Reporter<long>(done => bytes = done));
        new Experiment(MessageCode.Crc(Generator, 10), new BitErrorChannel(0.01)) { Messages = 1000 }.Run(new Reporter<double>(done => share = done));
        Assert.Equal((7, 1), (bytes, share));
    }

    [Fact]
    public void One_failing_thread_stops_the_others()
    {
        var endless = new Experiment(MessageCode.Crc(Generator, 10), new BitErrorChannel(0.01)) { Messages = Experiment.MaxMessages, Threads = 2 };
        Assert.Throws<InvalidOperationException>(() => endless.Run(new Reporter<double>(_ => throw new InvalidOperationException())));
    }

    [Fact]
    public void Cancelled_work_throws_with_the_callers_token()
    {
        var token = new CancellationToken(canceled: true);
        Action[] calls =
        [
            () => FrameRepair.Find(Crc.Crc32, new byte[100], 2, null, token),
            () => new GeneratorSearch(64) { Shard = (1, int.MaxValue) }.ForDistance(4, null, token),
            () => new GeneratorAnalysis(Generator).AtLength(10, null, null, token),
        ];
        Assert.All(calls, call => Assert.Equal(token, Assert.Throws<OperationCanceledException>(call).CancellationToken));
    }

    [Fact]
    public void Limits_may_be_infinite_but_not_negative()
    {
        var limits = new AnalysisLimits { Time = Timeout.InfiniteTimeSpan };
        Assert.All(new GeneratorAnalysis(Crc.Modbus.Model.Generator).Profile(limits), step => Assert.True(step.IsProven));
        Assert.Equal(4, new GeneratorAnalysis(Generator).AtLength(10, limits).Distance);
        Assert.Throws<ArgumentOutOfRangeException>(() => limits with { Time = TimeSpan.FromSeconds(-1) });
        Assert.Throws<ArgumentOutOfRangeException>(() => limits with { Memory = -1 });
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5_000)]
    [InlineData(20_000)]
    public void A_search_that_runs_out_of_memory_claims_no_proof(int memory)
    {
        SearchResult result = new GeneratorSearch(12) { Limits = new() { Memory = memory } }.ForLength(40);
        Assert.True(!result.IsExhaustive || result.Best[0].Distance == 5);
        Assert.All(result.Best.Where(found => found.IsProven), found => Assert.Equal(new GeneratorAnalysis(found.Generator).AtLength(40).Distance, found.Distance));
    }

    [Fact]
    public void Wider_limits_redo_an_analysis_that_was_cut_short()
    {
        var experiment = new Experiment(MessageCode.Crc(Generator, 100), new BitErrorChannel(0.001)) { Messages = 1, Limits = new() { Memory = 0 } };
        Assert.Null(experiment.Run().Undetected.Exact);
        Assert.NotNull((experiment with { Limits = new() }).Run().Undetected.Exact);
    }

    [Fact]
    public void Cached_results_cannot_be_changed()
    {
        var analysis = new GeneratorAnalysis(Generator);
        Assert.True(((ICollection<Polynomial>)analysis.Factors).IsReadOnly);
        Assert.True(((System.Collections.IDictionary)analysis.AtLength(10).Weights).IsReadOnly);
    }

    [Fact]
    public void Frames_may_come_in_one_reused_buffer()
    {
        var (buffer, random) = (new byte[8], new Random(1));
        CheckCandidate best = new FrameIdentifier().Identify(Enumerable.Range(0, 8).Select(_ =>
        {
            random.NextBytes(buffer);
            Crc.Modbus.WriteWireBytes(Crc.Modbus.Compute(buffer.AsSpan(0, 6)), buffer.AsSpan(6));
            return buffer;
        })).Candidates[0];

        // They have one length, so the catalogue's init is not the only one that fits.
        Assert.Equal(("CRC-16/MODBUS", false), (best.ToString(), best.IsDetermined));
    }

    [Fact]
    public void Equal_values_compare_equal_with_operators()
    {
        Assert.True(new CrcModel(Polynomial.Parse("0x18005"), 0xffff, reflectIn: true) == Crc.Modbus.Model && Crc.Modbus.Model != Crc.Kermit.Model);
        Assert.True(BitString.Parse("10") == BitString.Parse("1_0") && BitString.Parse("10") != BitString.Parse("100"));
    }

    [Fact]
    public void Polynomials_refuse_what_they_cannot_hold_or_write()
    {
        Assert.Equal("0x35", $"{Generator:x}");
        Assert.Throws<FormatException>(() => Polynomial.Parse("1010").ToString("K"));
        Assert.Throws<ArgumentOutOfRangeException>(() => Polynomial.X << int.MaxValue);
    }

    [Theory]
    [InlineData(CodeLanguage.C, "int")]
    [InlineData(CodeLanguage.C, "uint8_t")]
    [InlineData(CodeLanguage.CSharp, "compute")]
    [InlineData(CodeLanguage.Python, "import")]
    [InlineData(CodeLanguage.Verilog, "table")]
    public void A_reserved_word_is_no_name(CodeLanguage language, string name) =>
        Assert.Contains("reserved", Assert.Throws<ArgumentException>(new CodeGenerator(Crc.Modbus.Model, language) { Name = name }.Generate).Message);

    private sealed class Reporter<T>(Action<T> report) : IProgress<T>
    {
        public void Report(T value) => report(value);
    }
}
