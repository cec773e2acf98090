using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>
/// A CRC of 8 bits that ends with a hidden byte, which a counter picks from a table, as in AUTOSAR's E2E profile 2.
/// The byte cancels between frames with the same counter. These give the generator, and then each counter's frames give its entry.
/// </summary>
internal sealed class TableFamily(Scene scene) : IFamily
{
    private const double Base = 10;
    private const int MostFields = 32, MostReaches = 4, IndexWindowBytes = 16, LeastPairs = 4;

    public string Tries => "CRCs with a hidden byte that a counter picks";

    public IEnumerable<IEnumerable<Proposal>> Propose(Effort effort)
    {
        if (effort != Effort.Thorough)
        {
            yield break;
        }

        (Extent Index, Pair[] Pairs)[] counters = [.. Counters()];
        foreach (Field field in counters.Length == 0 ? [] : scene.Places.Aligned(8).Take(MostFields))
        {
            if (!field.Storage.IsMirrored && !scene.IsTaken(field) && field.Values.Distinct().Count() > 8)
            {
                IEnumerable<Reach> reaches = scene.Places.Reaches(field).Where(reach => reach.Extent.IsWholeBytes).DistinctBy(reach => reach.Core);
                yield return [.. reaches.Take(MostReaches).SelectMany(reach => counters.SelectMany(counter => At(field, reach, counter.Index, counter.Pairs)))];
            }
        }
    }

    private static CrcModel ModelOf(Polynomial generator, bool isReflected)
    {
        // Any init would do, as the table takes it up.
        CrcModel? named = CrcCatalogue.All.FirstOrDefault(model => model.Generator == generator && model.ReflectIn == isReflected);
        return named ?? new(generator, 0, isReflected);
    }

    /// <summary>The nibbles, and the pairs of bits, that mostly count up by one.</summary>
    private IEnumerable<(Extent Index, Pair[] Pairs)> Counters()
    {
        Frame[] frames = [.. scene.LongEnough.Take(Scene.SampleSize)];
        foreach (int bits in (int[])[4, 2])
        {
            for (int start = 0; start + bits <= Math.Min(scene.Shortest, 8 * IndexWindowBytes); start += bits)
            {
                ulong[] values = Array.ConvertAll(frames, frame => frame.Read(start, bits));
                int steps = values.Skip(1).Where((value, i) => ((value - values[i]) & ((1ul << bits) - 1)) is 1 or 2).Count();
                bool counts = 4 * steps > 3 * (values.Length - 1) || (bits == 4 && values.Distinct().Count() >= 12);
                Pair[] pairs = counts ? PairsWithSameCounter(start, bits) : [];
                if (pairs.Length >= LeastPairs)
                {
                    yield return (new(start, start + bits), pairs);
                }
            }
        }
    }

    private Pair[] PairsWithSameCounter(int start, int bits) =>
        GeneratorFinder.Pairs(scene.Sample.Length, i => (scene.Sample[i].Length, scene.Sample[i].Read(start, bits)));

    private IEnumerable<Proposal> At(Field field, Reach reach, Extent index, Pair[] pairs)
    {
        int own = scene.Sample[0].Start(field.Position);
        if (index.End > own && index.Start < own + 8)
        {
            yield break;
        }

        var message = new Message(scene, field, new(reach.Extent));
        foreach (bool isReflected in (bool[])[false, true])
        {
            ulong ValueOf(int frame) => isReflected ? Words.ReflectEachByte(field.Values[frame]) : field.Values[frame];
            IEnumerable<Polynomial> generators = ((int[])[0, pairs.Length / 2])
                .SelectMany(first => GeneratorFinder.Find(pairs.AsSpan(first), 8, frame => message.AsPolynomial(frame, isReflected), ValueOf));
            foreach (CrcModel model in generators.Distinct().Select(generator => ModelOf(generator, isReflected)))
            {
                foreach (Reach alike in scene.Places.Reaches(field).Where(other => other.Core == reach.Core && other.Extent.IsWholeBytes).Take(8))
                {
                    if (Fill(Algorithm.For(model), field, alike, index, pairs) is { } proposal)
                    {
                        yield return proposal;
                    }
                }
            }
        }
    }

    private Proposal? Fill(Algorithm crc, Field field, Reach reach, Extent index, Pair[] pairs)
    {
        Coverage Ending(Part hidden) => new([new FramePart(reach.Extent), hidden]);
        Coverage withZero = Ending(new ConstantPart(BitString.FromBytes([0])));
        if (!CrcForms.FitsPairs(crc, new(scene, field, withZero), field, pairs))
        {
            return null;
        }

        // What a hidden byte adds to the value is the same for every message, and differs for every byte.
        var hiddenFor = new byte[256];
        for (int hidden = 0; hidden < 256; hidden++)
        {
            hiddenFor[(byte)(crc.Compute([(byte)hidden]) ^ crc.Compute([0]))] = (byte)hidden;
        }

        var check = new Check(crc, withZero, field.Storage);
        int bits = index.End - index.Start;
        var entries = new byte?[1 << bits];
        bool isSettled = true;
        ulong Gap(Frame frame) => frame.Compute(check) ^ frame.Read(field.Position, 8);
        foreach (IGrouping<ulong, Frame> frames in scene.LongEnough.GroupBy(frame => frame.Read(index.Start, bits)))
        {
            KeyValuePair<ulong, int>[] votes = [.. frames.CountBy(Gap).OrderByDescending(vote => vote.Value)];
            entries[frames.Key] = hiddenFor[votes[0].Key];
            isSettled &= votes.Length == 1 || votes[0].Value > votes[1].Value;
        }

        // Some counters never take their first value, and some never their last.
        bool isFull = entries[1..^1].All(entry => entry is not null) && (entries[0] ?? entries[^1]) is not null;
        int tableBits = 8 * entries.Count(entry => entry is not null);
        double cost = Base + Cost.OfGenerator(8, crc.Model!.Poly) + field.Cost + reach.Cost + 4 + tableBits;
        return new(new(crc, Ending(new TablePart(index, entries)), field.Storage), cost)
        {
            Standing = Standing.Solved,
            IsComplete = isSettled && isFull,
        };
    }
}
