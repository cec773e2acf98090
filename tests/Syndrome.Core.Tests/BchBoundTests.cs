using Syndrome.Analysis;

namespace Syndrome.Tests;

public class BchBoundTests
{
    private static readonly AnalysisLimits NoTime = new() { Time = TimeSpan.Zero };

    [Fact]
    public void No_small_generator_has_an_error_that_its_roots_rule_out()
    {
        int widest = int.Parse(Environment.GetEnvironmentVariable("SYNDROME_WIDEST_ROOTS") ?? (Depth.IsFull ? "14" : "12"));
        int bounded = Enumerable.Range(1, (1 << widest) - 1).Count(inner => AssertSound(new((2 * (uint)inner) + 1)));
        Assert.InRange(bounded, 100, int.MaxValue);
    }

    [Theory]
    [InlineData(21)]
    [InlineData(31)]
    [InlineData(33)]
    [InlineData(45)]
    [InlineData(51)]
    [InlineData(63)]
    [InlineData(85)]
    public void Nor_has_a_padded_cyclic_code(int length)
    {
        var random = new Random(length);
        Polynomial[] factors = [.. Factoring.Factors(Polynomial.FromExponents(length, 0))];
        int bounded = 0;
        for (int trial = 0; trial < Depth.Of(200); trial++)
        {
            random.Shuffle(factors);
            var padding = new Polynomial((uint)random.Next(8) | 1);
            Polynomial generator = factors.Aggregate(
                padding,
                (product, next) => product.Degree + next.Degree <= 18 ? product * next : product);
            bounded += AssertSound(generator) ? 1 : 0;
        }

        Assert.NotEqual(0, bounded);
    }

    [Fact]
    public void Starting_from_the_roots_changes_no_length_of_a_profile() => Assert.All(Depth.Sample(Enumerable.Range(4, 4092)), inner =>
    {
        var facts = new GeneratorAnalysis(new((2 * (uint)inner) + 1));
        var search = new DistanceSearch(facts.Generator, new(null, null, default));
        search.StartFrom(facts.Bound);
        search.Resolve(search.Terms, UInt128.MaxValue);
        Assert.All(facts.Profile(), step => Assert.Equal(step with { Error = null }, search.StepAt(step.Distance) with { Error = null }));
    });

    // The first is the BCH code (1023, 983). The others are Koopman's, and are Zetterberg's codes without and with x + 1.
    [Theory]
    [InlineData("0x182ebe91e9b", 9, 983)]
    [InlineData("0x1a833982b", 5, 65_505)]
    [InlineData("0x132c00699", 6, 32_738)]
    public void Roots_prove_published_lengths_with_no_time_to_search(string generator, int distance, uint dataBits)
    {
        var facts = new GeneratorAnalysis(Polynomial.Parse(generator));
        DistanceStep step = facts.Profile(NoTime).Single(step => step.Distance == distance);
        Assert.Equal((dataBits, true, null), (step.MaxDataBits, step.IsProven, step.PublishedDataBits));
        Assert.Contains((distance, dataBits), facts.Bound.Distances());
        Assert.InRange(facts.AtLength((int)dataBits, NoTime).Distance, distance, int.MaxValue);
        Assert.InRange(facts.AtLength((int)dataBits + 1, NoTime).LightestError.Count, 2, distance - 1);
    }

    [Fact]
    public void Factors_x_leave_the_bound_as_it_is() =>
        Assert.Equal([(9, 983u)], new GeneratorAnalysis(Polynomial.Parse("0x182ebe91e9b") << 3).Bound.Distances());

    /// <summary>Whether the roots claim anything.</summary>
    private static bool AssertSound(Polynomial generator)
    {
        var bound = new BchBound(generator, Factoring.Factors(generator));
        if (bound.IsEmpty)
        {
            return false;
        }

        int[] weights = [.. Enumerable.Range(2, generator.Degree + 1)];
        (int Even, int Odd)[] lightest = LightestErrors(generator, (int)weights.Max(bound.ClearOf));
        foreach (int weight in weights)
        {
            var (even, odd) = lightest[(int)bound.ClearOf(weight)];
            Assert.True(weight < (weight % 2 == 0 ? even : odd), $"{generator:X} has an error of at most {weight} bits.");
        }

        foreach (var (distance, dataBits) in bound.Distances())
        {
            var (even, odd) = lightest[(int)dataBits];
            Assert.InRange(distance, 5, Math.Min(even, odd));
        }

        var errors = bound.Errors().Select(error => Polynomial.FromExponents(error.Select(term => (int)term)));
        Assert.All(errors, error => Assert.True((error % generator).IsZero));
        return true;
    }

    /// <summary>For each message length, the least even and odd weight of a multiple, from the cheapest way to every remainder.</summary>
    private static (int Even, int Odd)[] LightestErrors(Polynomial generator, int dataBits)
    {
        const byte Unreached = 200;
        int degree = generator.Degree, terms = (int)generator.LowBits, oddBit = 1 << degree;
        var lightest = new (int Even, int Odd)[dataBits + 1];
        lightest[0] = (Unreached, Unreached);

        // A state is a remainder and the parity of the weight. The lowest term of the error is 1.
        byte[] cheapest = [.. Enumerable.Repeat(Unreached, 2 * oddBit)];
        cheapest[oddBit | 1] = 1;
        for (int position = 1, remainder = 1; position < degree + dataBits; position++)
        {
            remainder = 2 * remainder >= oddBit ? (2 * remainder) ^ terms : 2 * remainder;
            for (int state = 0; state < oddBit; state++)
            {
                int other = state ^ remainder ^ oddBit;
                cheapest[state] = (byte)Math.Min(cheapest[state], cheapest[other] + 1);
                cheapest[other] = (byte)Math.Min(cheapest[other], cheapest[state] + 1);
            }

            if (position >= degree)
            {
                lightest[position - degree + 1] = (cheapest[0], cheapest[oddBit]);
            }
        }

        return lightest;
    }
}
