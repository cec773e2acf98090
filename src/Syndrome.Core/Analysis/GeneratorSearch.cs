using Syndrome.Channels;

namespace Syndrome.Analysis;

/// <summary>A generator that a search found.</summary>
/// <param name="Generator">The polynomial. Its reciprocal is exactly as good, and is not listed.</param>
/// <param name="Distance">The Hamming distance that it was ranked by.</param>
/// <param name="MaxDataBits">The longest message with that distance. Null for distance 2, which holds at any length.</param>
/// <param name="IsProven">Whether the figures are exact. If not, they are lower bounds.</param>
public sealed record FoundGenerator(Polynomial Generator, int Distance, UInt128? MaxDataBits, bool IsProven)
{
    /// <summary>What ranks equal distances. At distance 2 it is the reach of distance 3, as a longer period lets fewer double errors pass.</summary>
    internal UInt128 Reach { get; init; } = MaxDataBits ?? 0;
}

/// <summary>The outcome of a search.</summary>
/// <param name="Best">The best generators, best first.</param>
/// <param name="IsExhaustive">Whether every generator of the shard was judged in full.</param>
/// <param name="Tried">The generators that were judged.</param>
public sealed record SearchResult(IReadOnlyList<FoundGenerator> Best, bool IsExhaustive, long Tried);

/// <summary>
/// Looks for the best generators of a width from 1 to 64. Up to 16 bits it tries them all. Past that, it starts with the catalogue's
/// and goes on in a scattered order until the time limit. At distance 2, the longer period wins. Among equals, fewer terms do.
/// </summary>
/// <param name="Width">The degree of the generators.</param>
public sealed record GeneratorSearch(int Width)
{
    /// <summary>The widest generator, and the widest for which the time limit does not apply.</summary>
    public const int MaxWidth = 64, ExhaustiveWidth = 16;

    /// <summary>How many generators to keep.</summary>
    public int Top { get; init; } = 5;

    /// <summary>The part of the generators to try: shard 1 to Count, where 0 is the same as Count. The shards together hold each once.</summary>
    public (int Index, int Count) Shard { get; init; } = (1, 1);

    /// <summary>The time and memory for the whole search.</summary>
    public AnalysisLimits Limits { get; init; } = new();

    /// <summary>The generators with the highest distance at a length, and of those, the ones that keep it longest.</summary>
    public SearchResult ForLength(int dataBits, IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        Run((uint)GeneratorAnalysis.RequireDataBits(dataBits, int.MaxValue), null, progress, cancellationToken);

    /// <summary>The generators that keep a distance of 3 or more for the longest messages.</summary>
    public SearchResult ForDistance(int distance, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(distance, 3);
        return Run(1, distance, progress, cancellationToken);
    }

    // Gives up on a generator as soon as it is known to fall short of the worst that is kept.
    private static FoundGenerator? Judge(Polynomial generator, uint dataBits, int? wanted, FoundGenerator? worst, Budget budget)
    {
        int least = wanted ?? worst?.Distance ?? 2;
        if (generator.Weight < least)
        {
            return null;
        }

        var search = new DistanceSearch(generator, budget);
        var (distance, isExact) = (least, true);
        if (wanted is null)
        {
            search.Resolve(least, dataBits, dataBits);
            if (search.At(dataBits).Lightest.Count < least)
            {
                return null;
            }

            search.Resolve(search.Terms, dataBits);
            (distance, IReadOnlyList<UInt128> lightest) = search.At(dataBits);
            isExact = distance == lightest.Count;
        }

        if (distance == 2)
        {
            search.Resolve(3, UInt128.MaxValue);
            return new(generator, 2, null, isExact) { Reach = search.Terms > 2 ? search.StepAt(3).MaxDataBits : 0 };
        }

        UInt128 floor = isExact && distance == worst?.Distance ? worst.MaxDataBits ?? 0 : 0;
        search.Resolve(distance, UInt128.MaxValue, floor);
        DistanceStep step = search.StepAt(distance);
        return step.Error?[0] - (uint)generator.Degree < floor ? null : new(generator, distance, step.MaxDataBits, step.IsProven && isExact);
    }

    private SearchResult Run(uint dataBits, int? distance, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(Limits);
        if (Width is < 1 or > MaxWidth || Top < 1 || Shard.Count < 1 || Shard.Index < 0 || Shard.Index > Shard.Count)
        {
            throw new ArgumentException(Invariant($"A search needs a width from 1 to {MaxWidth}, at least one result, and a shard within its count."));
        }

        var whole = new Budget(Width <= ExhaustiveWidth ? Limits with { Time = Timeout.InfiniteTimeSpan } : Limits, progress, cancellationToken);
        int threads = Environment.ProcessorCount;
        ulong[] known = [.. CrcCatalogue.All.Where(model => model.Width == Width).Select(model => Canonical((ulong)model.Poly)).Distinct()];
        ulong total = (1ul << (Width - 1)) + (ulong)known.Length, taken = 0;
        long tried = 0;
        bool isExhaustive = true;
        List<FoundGenerator> best = [];
        FoundGenerator? worst = null;
        Workers.Run(threads, (_, stop) =>
        {
            for (ulong index; (index = Interlocked.Increment(ref taken) - 1) < total;)
            {
                // Multiplying by an odd number visits every choice of the inner terms once.
                bool isKnown = index < (ulong)known.Length;
                ulong poly = isKnown ? known[index] : (((index * 0x9e3779b97f4a7c15) << 1) | 1) & (ulong)Words.Mask(Width);
                bool isOurs = poly == Canonical(poly) && (isKnown || !known.Contains(poly)) && SeededRandom.Mix(poly) % (ulong)Shard.Count == (ulong)(Shard.Index % Shard.Count);

                // A shard among very many can go a long way without a generator of its own.
                if ((isOurs || (ushort)index == 0) && (!whole.Look((double)index / total) || stop.IsCancellationRequested))
                {
                    isExhaustive = false;
                    return;
                }

                if (!isOurs)
                {
                    continue;
                }

                var share = new AnalysisLimits { Time = TimeSpan.FromSeconds(Math.Min(whole.SecondsLeft, Width <= ExhaustiveWidth ? 3600 : Limits.Seconds / 4)), Memory = Limits.Memory / threads };
                FoundGenerator? found = Judge(new(poly | (UInt128.One << Width)), dataBits, distance, Volatile.Read(ref worst), new(share, null, stop));
                Interlocked.Increment(ref tried);
                if (found is not null)
                {
                    lock (best)
                    {
                        isExhaustive &= found.IsProven;
                        best.Insert(~best.BinarySearch(found, Ranking.Instance), found);
                        best.RemoveRange(Math.Min(Top, best.Count), Math.Max(0, best.Count - Top));
                        worst = best.Count == Top ? best[^1] : null;
                    }
                }
            }
        }, cancellationToken);
        return new([.. best.Where(found => found.MaxDataBits != 0)], isExhaustive, tried);
    }

    /// <summary>The smaller of a generator and its reciprocal, without the top term.</summary>
    private ulong Canonical(ulong poly) => Math.Min(poly, (ulong)(Words.Reflect(poly | (UInt128.One << Width), Width + 1) & Words.Mask(Width)));

    private sealed class Ranking : IComparer<FoundGenerator>
    {
        public static Ranking Instance { get; } = new();

        public int Compare(FoundGenerator? x, FoundGenerator? y) => Key(x!).CompareTo(Key(y!));

        private static (int, UInt128, int, UInt128) Key(FoundGenerator found) => (-found.Distance, ~found.Reach, found.Generator.Weight, found.Generator.LowBits);
    }
}
