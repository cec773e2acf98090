namespace Syndrome.Analysis;

/// <summary>
/// Finds, for each weight, the shortest undetected error of a generator that ends in 1. An undetected error is a multiple of the generator,
/// and one of degree r + d first fits a message of d + 1 bits. The weights take turns, cheapest first, so that all have got somewhere at a time limit.
/// </summary>
internal sealed class DistanceSearch
{
    /// <summary>Up to this length, stepping to the period is quicker than factoring.</summary>
    private const int ShortPeriod = 512;

    /// <summary>From this length, it pays to ask whether a search can end at all.</summary>
    private const int LongSearch = 1 << 17;

    /// <summary>After so many steps on one weight, finding the generator's roots costs little in comparison.</summary>
    private const int WorthRoots = 1 << 20;

    /// <summary>The syndromes of a longer message would not fit in memory.</summary>
    private const int LongestSearch = 1 << 27;

    private readonly Polynomial _generator;
    private readonly Budget _budget;
    private readonly Syndromes _syndromes;
    private readonly Level[] _levels;
    private readonly Lazy<UInt128> _period;
    private TwoEndedSearch? _twoEnded;
    private bool _hasBound, _hasTriedTrinomials;

    public DistanceSearch(Polynomial generator, Budget budget, Lazy<UInt128>? period = null)
    {
        (_generator, _budget, _syndromes) = (generator, budget, new(new(generator), budget));
        _period = period ?? new(() => Factoring.Period(Factoring.Factors(generator)));

        // With an even number of terms, the generator has the factor x + 1, and no multiple has an odd weight.
        Terms = generator.Weight;
        _levels = [.. Enumerable.Range(2, Terms - 2).Where(weight => weight % 2 == 0 || Terms % 2 != 0).Select(weight => new Level(weight))];
    }

    /// <summary>The distance at one data bit, which is the most that there can be.</summary>
    public int Terms { get; }

    /// <summary>
    /// Works until the longest message with each distance up to this one is known, or is known to reach <paramref name="enough"/>.
    /// It stops early where this distance falls short of <paramref name="wanted"/>, or the budget ends.
    /// </summary>
    public void Resolve(int distance, UInt128 enough, UInt128 wanted = default)
    {
        while (_budget.Spend(16) && ShortestBound(distance) >= wanted && Cheapest(distance, enough) is { } next)
        {
            Advance(next);
        }
    }

    /// <summary>The same for this distance alone. The light weights then stop where a heavier error has ended it.</summary>
    public void ResolveOnly(int distance, UInt128 wanted = default)
    {
        while (_budget.Spend(16))
        {
            UInt128 bound = ShortestBound(distance);
            if (bound < wanted || Cheapest(distance, bound) is not { } next)
            {
                return;
            }

            Advance(next);
        }
    }

    /// <summary>Skips the lengths that the generator's roots have cleared. A long search does this by itself.</summary>
    public void StartFrom(BchBound bound)
    {
        _hasBound = true;
        if (bound.IsEmpty)
        {
            return;
        }

        foreach (Level level in _levels)
        {
            level.NextCost = 0;
            if (level.Weight == 2)
            {
                RecordPeriod(level, _period.Value);
            }
            else
            {
                level.Clear = UInt128.Max(level.Clear, bound.ClearOf(level.Weight));
            }
        }

        foreach (UInt128[] error in bound.Errors())
        {
            Array.Find(_levels, level => level.Weight == error.Length)?.Record(error[0] - (uint)_generator.Degree, error);
        }
    }

    /// <summary>What is known of the longest message with this distance.</summary>
    public DistanceStep StepAt(int distance)
    {
        Level[] lighter = Array.FindAll(_levels, level => level.Weight < distance);
        Level shortest = lighter.MinBy(level => level.Bound)!;
        UInt128 proven = lighter.Aggregate(shortest.Bound, (least, level) => UInt128.Min(least, level.Clear));
        return new(distance, proven, proven == shortest.Bound, shortest.Error);
    }

    /// <summary>The least weight of an error that may be undetected at this length, and the lightest that is known to be.</summary>
    public (int AtLeast, IReadOnlyList<UInt128> Lightest) At(UInt128 dataBits)
    {
        UInt128[] lightest = Array.Find(_levels, level => level.Bound < dataBits)?.Error ?? [.. _generator.Exponents.Select(exponent => (UInt128)exponent)];
        return (Math.Min(lightest.Length, Array.Find(_levels, level => level.Clear < dataBits)?.Weight ?? Terms), lightest);
    }

    // Modulo a factor of short period, all powers of x can be listed. If no two of them differ by 1, no three terms cancel.
    private static bool DividesNoTrinomial(Polynomial factor) =>
        Factoring.Period([factor]) is var period && period <= LongSearch
        && new Modulus(factor).Multiples(1, (int)period).ToHashSet() is var powers && !powers.Any(power => powers.Contains(power ^ 1));

    private UInt128 ShortestBound(int distance)
    {
        UInt128 bound = UInt128.MaxValue;
        for (int i = 0; i < _levels.Length && _levels[i].Weight < distance; i++)
        {
            bound = UInt128.Min(bound, _levels[i].Bound);
        }

        return bound;
    }

    /// <summary>Of the unfinished weights below a distance, the one that will have cost least after its next step.</summary>
    private Level? Cheapest(int distance, UInt128 enough)
    {
        // No weight need go further than the lighter ones have.
        Level? next = null;
        UInt128 reach = enough, bound = UInt128.MaxValue;
        for (int i = 0; i < _levels.Length && _levels[i].Weight < distance; i++)
        {
            Level level = _levels[i];
            bound = UInt128.Min(bound, level.Bound);
            if (level.Clear >= bound)
            {
                level.Middle?.Release();
                level.Middle = null;
            }
            else if (level.Clear < reach && double.IsFinite(Plan(level)))
            {
                next = next is null || level.WorkAfterStep < next.WorkAfterStep ? level : next;
            }

            reach = UInt128.Min(reach, UInt128.Min(level.Clear, bound));
        }

        return next;
    }

    private void Advance(Level level)
    {
        if (!_hasBound && level.WorkAfterStep > WorthRoots)
        {
            StartFrom(new(_generator, Factoring.Factors(_generator)));
        }
        else
        {
            Step(level);
        }
    }

    private double Plan(Level level)
    {
        if (level.Weight > 2 && level.Clear > LongestSearch)
        {
            return double.PositiveInfinity;
        }

        if (level.NextCost == 0 && level.Weight > 2)
        {
            int top = _generator.Degree + (int)level.Clear;
            double middle = (level.Middle ??= new(level.Weight, _syndromes, _budget)).Cost(top), ends = (_twoEnded ??= new(_generator, _budget)).Cost(top, level.Weight);
            (level.NextCost, level.UsesMiddle) = (8 + Math.Min(middle, ends), middle < ends);
        }

        return level.Weight > 2 ? level.NextCost : level.NextCost = level.Clear == 0 ? 0 : 8 * ShortPeriod;
    }

    private void Step(Level level)
    {
        (level.Work, level.NextCost) = (level.WorkAfterStep, 0);
        if (level.Weight == 2)
        {
            StepPairs(level);
            return;
        }

        if (level.Weight == 3 && level.Clear >= LongSearch && !_hasTriedTrinomials)
        {
            _hasTriedTrinomials = true;
            if (Factoring.Factors(_generator).Exists(DividesNoTrinomial))
            {
                level.Clear = UInt128.MaxValue;
                return;
            }
        }

        int top = _generator.Degree + (int)level.Clear;
        bool isComplete = level.UsesMiddle ? level.Middle!.Search(top, out int[]? error) : _twoEnded!.Search(top, level.Weight, out error);
        if (error is not null)
        {
            Array.Find(_levels, other => other.Weight == error.Length)!.Record(level.Clear, [.. error.OrderDescending().Select(position => (UInt128)position)]);
        }
        else if (isComplete)
        {
            level.Clear++;
        }
    }

    // The shortest undetected pair is x^period + 1.
    private void StepPairs(Level level)
    {
        uint degree = (uint)_generator.Degree;
        int near = level.Clear == 0 && degree <= 64 && _syndromes.Extend(ShortPeriod) ? _syndromes.Keys.AsSpan(1, ShortPeriod - 1).IndexOf(1ul) + 1 : -1;
        UInt128 period = near < 0 ? _period.Value : (uint)near;
        if (period == 0)
        {
            level.Clear = ShortPeriod - degree;
        }
        else
        {
            RecordPeriod(level, period);
        }
    }

    private void RecordPeriod(Level pairs, UInt128 period)
    {
        pairs.Clear = period - (uint)_generator.Degree;
        pairs.Record(pairs.Clear, [period, 0]);
    }

    private sealed class Level(int weight)
    {
        public int Weight => weight;

        /// <summary>No message of up to so many bits has an undetected error of this weight, unless it has a lighter one.</summary>
        public UInt128 Clear { get; set; }

        /// <summary>A message longer than this has <see cref="Error"/>.</summary>
        public UInt128 Bound { get; private set; } = UInt128.MaxValue;

        public UInt128[]? Error { get; private set; }

        public MeetInTheMiddle? Middle { get; set; }

        public bool UsesMiddle { get; set; }

        public double Work { get; set; }

        public double NextCost { get; set; }

        public double WorkAfterStep => Work + NextCost;

        public void Record(UInt128 bound, UInt128[] error) => (Bound, Error) = bound < Bound ? (bound, error) : (Bound, Error);
    }
}
