using Syndrome.Kernels;
using Syndrome.Vectors;

namespace Syndrome.Tests.Kernels;

public class SparseKernelTests
{
    private static readonly CrcModel[] Catalogue = [.. CrcCatalogue.All.Where(model => model.Width <= 64)];

    [Fact]
    public void Every_catalogue_generator_has_a_known_multiple() =>
        Assert.All(Catalogue, model => AssertIsMultiple(model, KnownMultiples.Find(model)));

    // Sam Russell's Chorba (2024) uses x^300 + x^155 + x^117 + x^89 + 1.
    [Fact]
    public void The_search_finds_the_published_multiple_of_CRC_32() =>
        Assert.Equal([300 - 155, 300 - 117, 300 - 89, 300], MultipleSearch.Find(SparseMultiple.Divisor(Crc.Crc32.Model), effort: 1 << 26).Lags);

    [Fact]
    public void The_search_finds_a_multiple_of_any_generator()
    {
        var random = new Random(1);
        IEnumerable<CrcModel> randomModels = Enumerable.Range(1, 64).Select(width => random.Model(width));
        IEnumerable<CrcModel> small = Enumerable.Range(0, 32).Select(poly => CrcModel.Parse($"width=5 poly=0x{poly:x}"));
        Assert.All(randomModels.Concat(small), model => AssertIsMultiple(model, MultipleSearch.Find(SparseMultiple.Divisor(model), effort: 0)));
    }

    [Fact]
    public void The_catalogue_agrees_with_the_shift_register()
    {
        foreach (CrcModel model in Catalogue.DistinctBy(model => (model.Width, model.Poly, model.ReflectIn)))
        {
            var plan = new SparsePlan(model, KnownMultiples.Find(model), CrcKernel.Plain(model));
            KernelAssert.Agree(model, 22_000, 2711, new Crc(model, plan.Candidates()[^1]));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(16)]
    [InlineData(23)]
    [InlineData(32)]
    [InlineData(64)]
    public void Random_generators_agree_on_every_path_and_at_every_balance(int width)
    {
        var random = new Random(width);
        foreach (CrcModel model in new[] { random.Model(width, false), random.Model(width, true) })
        {
            SparseMultiple multiple = MultipleSearch.Find(SparseMultiple.Divisor(model), effort: 0);
            KernelAssert.Agree(model, 22_000, 1009, EnginesOnEveryPath(model, multiple));
        }
    }

    [Theory]
    [InlineData("CRC-16/XMODEM")]
    [InlineData("CRC-16/MODBUS")]
    public void Every_length_agrees_past_two_laps_of_the_ring(string name)
    {
        CrcModel model = CrcCatalogue.Get(name);
        KernelAssert.Agree(model, 6500, 1, EnginesOnEveryPath(model, KnownMultiples.Find(model)));
    }

    [Fact]
    public void The_longest_multiple_fits_the_ring()
    {
        // The period of x^3 + x + 1 is 7, which divides 504.
        var model = CrcModel.Parse("width=3 poly=0x3 init=0x5");
        KernelAssert.Agree(model, 60_000, 4999, EnginesOnEveryPath(model, new([SparseMultiple.LongestLag])));
    }

    [Fact]
    public void An_engine_gives_the_same_results_while_threads_make_it_change_kernels()
    {
        CrcModel model = new Random(2).Model(16, true);
        byte[] data = Samples.Bytes(70_000);
        UInt128 expected = LiteralCrc.Prefixes(model, data).Last();
        var crc = new Crc(model, new AdaptiveKernel(model, CrcKernel.Plain(model), bytesBeforeTrial: 3 * data.Length));
        Parallel.For(0, 20, _ => Assert.Equal(expected, crc.Compute(data)));
    }

    [Fact]
    public void Only_the_first_trial_allocates()
    {
        CrcModel model = Crc.Modbus.Model;
        byte[] data = Samples.Bytes(10_000);
        var kernel = new AdaptiveKernel(model, CrcKernel.Plain(model), bytesBeforeTrial: data.Length);
        kernel.Update(0, data);
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < 20; i++)
        {
            kernel.Update(0, data);
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void A_trial_chooses_a_kernel_for_each_length()
    {
        var slowOnLong = new Sleeper(length => length > 16 << 10);
        var slowOnShort = new Sleeper(length => length <= 16 << 10);
        var trial = new KernelTrial([slowOnShort, slowOnLong]);
        trial.Run();
        Assert.Same(slowOnLong, trial.FastestFor(KernelTrial.ShortestLength));
        Assert.Same(slowOnShort, trial.FastestFor(int.MaxValue));
    }

    private static Crc[] EnginesOnEveryPath(CrcModel model, SparseMultiple multiple)
    {
        VectorLevel[] levels = [VectorLevel.Scalar, VectorLevel.Vector128, VectorLevel.Vector256];
        IEnumerable<SparsePlan> plans =
            from level in levels
            from foldLevel in levels
            where level <= Isa.Best && foldLevel <= level && foldLevel <= CrcKernel.FoldLevel
            select new SparsePlan(model, multiple, CrcKernel.Folding(model, foldLevel)) { Level = level, FoldLevel = foldLevel };
        return [.. plans.SelectMany(plan => plan.Candidates()).Select(kernel => new Crc(model, kernel))];
    }

    // A multiple, sent as a message, leaves an empty shift register empty.
    private static void AssertIsMultiple(CrcModel model, SparseMultiple multiple)
    {
        Assert.NotNull(multiple);
        Assert.All(multiple.FarLags, lag => Assert.InRange(lag, SparseMultiple.ShortestFarLag, SparseMultiple.LongestLag));
        Assert.Equal(multiple.Lags.Distinct().Order(), multiple.Lags);
        UInt128 register = 0;
        for (int lag = 0; lag <= multiple.Degree; lag++)
        {
            bool term = lag == 0 || multiple.Lags.Contains(lag);
            bool feedback = term != (register >> (model.Width - 1) == 1);
            register = ((register << 1) & Words.Mask(model.Width)) ^ (feedback ? model.Poly : 0);
        }

        Assert.Equal(UInt128.Zero, register);
    }

    private sealed class Sleeper(Func<int, bool> sleeps) : CrcKernel
    {
        public override ulong Update(ulong register, ReadOnlySpan<byte> data)
        {
            if (sleeps(data.Length))
            {
                Thread.Sleep(2);
            }

            return register;
        }
    }
}
