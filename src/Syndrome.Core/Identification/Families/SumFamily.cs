using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>Sums, XORs and parity. Prefix totals give every range at once, and a vote finds the constant.</summary>
internal sealed class SumFamily(Scene scene) : IFamily
{
    /// <summary>The ranges that each effort may try: so many, and so many more for each byte of a frame.</summary>
    private const int Allowance = 30_000, AllowancePerByte = 2_500;

    private const double FixedTopByte = 8;

    private readonly PrefixCache _prefixes = new(scene);
    private readonly Dictionary<(int, bool, bool), SumShape[]> _shapes = [];
    private readonly Cheapest<(Storage, SumShape, Extent)> _cheapest = new();

    public string Tries => "sums, XORs and parity of 1 to 32 bits";

    public IEnumerable<IEnumerable<Proposal>> Propose(Effort effort)
    {
        Places places = scene.Places;
        int allowance = Allowance + (AllowancePerByte * Math.Min(scene.Shortest / 8, Places.WindowBytes));
        IEnumerable<Field> odd = places.Aligned(4, 1, 2, 7, 6, 5, 3, 12).Concat(places.Unaligned(1, 2, 8, 4));
        IEnumerable<Field> rare = places.Aligned(9, 10, 11, 13, 14, 15, 24).Concat(places.Unaligned(16, 3, 5, 6, 7));
        return effort switch
        {
            Effort.Quick => Search(places.Aligned(8, 16, 32), allowance / 6),
            Effort.Thorough => Search(places.Aligned(8, 16, 32), allowance).Concat(Search(odd, allowance)),
            _ => Search(rare, allowance / 2),
        };
    }

    private IEnumerable<IEnumerable<Proposal>> Search(IEnumerable<Field> fields, int allowance)
    {
        IEnumerable<Prospect<SumShape>> prospects = fields.Where(field => !scene.IsTaken(field)).SelectMany(Prospects);
        foreach (var batch in Agenda.Likeliest(scene.Places, prospects, allowance).Chunk(32))
        {
            yield return [.. batch.SelectMany(entry => At(entry.Prospect.Field, entry.Prospect.Choice, entry.Reaches))];
        }
    }

    private static Check Make(SumShape shape, Field field, Reach reach, ulong constant, bool reduces)
    {
        // Units that the field does not fill would slip if it were left out.
        bool isZeroed = reach.Surrounds && (field.Storage.FieldBits % shape.Units.Bits != 0 || (shape.Units.ReflectIn && field.Bits % 8 != 0));
        Storage storage = shape.Finish == Finish.HighHalf ? field.Storage with { FirstBit = field.Bits } : field.Storage;
        return new(shape.With(constant, reduces), new(reach.Extent) { ZeroesOwnBits = isZeroed }, storage);
    }

    private IEnumerable<Prospect<SumShape>> Prospects(Field field)
    {
        // No hypothesis can earn more than the field holds. One that might recur in blocks need not pay its way alone.
        bool mayRecur = field.Bits is 1 or 4 or 8 && scene.Sample.Length >= 12;
        double needed = mayRecur ? Judge.LeastKept / 2 : FrameIdentifier.LeadBits;
        double most = scene.MostSurprise(field) - needed;
        return ShapesFor(field).Select(shape => new Prospect<SumShape>(field, shape, field.Cost + shape.Cost, most));
    }

    private List<Proposal> At(Field field, SumShape shape, ArraySegment<Reach> reaches)
    {
        bool needsWholeBytes = shape.Units.Bits > 8 || shape.Units.ReflectIn;
        List<Proposal> found = [];
        foreach (Reach reach in reaches)
        {
            if (needsWholeBytes && reach.Extent.Start % 8 != 0)
            {
                continue;
            }

            Prefixes prefixes = _prefixes.For(shape.Units, shape.Finish == Finish.Xor, reach.Extent.Start);
            if (scene.Vote(field.Bits, frame => shape.ConstantOf(field.Values[frame], prefixes.Over(frame, reach, field))) is { } constant
                && !IsRelatedReading(shape, field, reach, constant)
                && Describe(shape, field, reach, constant) is var proposal
                && _cheapest.Admits((field.Storage, shape, reach.Core), proposal))
            {
                found.Add(proposal);
            }
        }

        return found;
    }

    /// <summary>
    /// A total of just one varying unit only repeats it, perhaps with an offset, as two readings of one thing do. That is believed of a
    /// byte at most: an XOR, a sum with no constant, or one that stands at an end.
    /// </summary>
    private bool IsRelatedReading(SumShape shape, Field field, Reach reach, ulong constant)
    {
        int unit = shape.Units.Bits;
        bool isLikelyByte = field.Bits == 8 && field.Position % 8 == 0 && (shape.Finish == Finish.Xor || constant == 0 || field.Position is 0 or >= -24 and < 0);
        if (isLikelyByte || scene.Sample.Length < 4 || (!scene.HasOneLength && reach.Extent.FixedLength is null))
        {
            return false;
        }

        // Only a unit's low bits reach a narrower value.
        int own = scene.Sample[0].Start(field.Position);
        bool IsSeen(int offset) => shape.Finish == Finish.HighHalf || shape.Units.IsLittle
            || (shape.Units.ReflectIn ? offset % unit : unit - 1 - (offset % unit)) < field.Bits;
        reach.Extent.TryResolve(scene.Shortest, out int start, out int end);
        int[] inputs = [.. Enumerable.Range(start, end - start)
            .Where(at => (at < own || at >= own + field.Storage.FieldBits) && IsSeen(at - start) && scene.Variation.Varies(at))
            .Take(Math.Max(unit, field.Bits) + 1)];
        bool isOneUnit = inputs.DistinctBy(at => (at - start) / Math.Max(unit, 2)).Count() <= 1;
        return isOneUnit || (unit > 8 && inputs.Length <= unit);
    }

    private static Proposal Describe(SumShape shape, Field field, Reach reach, ulong constant)
    {
        bool reduces = field.Values.Contains(0ul) && !field.Values.Contains(field.Mask);
        double cost = shape.Cost + field.Cost + reach.Cost + shape.CostOf(constant);

        // A top byte that never changes is more likely a header or a trailer.
        if (field.Bits > 8 && field.Values.Length > 2 && Array.TrueForAll(field.Values, value => (value ^ field.Values[0]) >> (field.Bits - 8) == 0))
        {
            cost += constant == 0 || constant == field.Mask ? 0 : FixedTopByte;
        }

        return new(Make(shape, field, reach, constant, reduces), cost);
    }

    private SumShape[] ShapesFor(Field field)
    {
        var key = (field.Bits, field.Storage.IsMirrored, field.Storage.IsLittle);
        if (!_shapes.TryGetValue(key, out SumShape[]? shapes))
        {
            shapes = SumShape.For(field.Bits, field.Storage.IsMirrored, field.Storage.IsLittle);
            _shapes.Add(key, shapes);
        }

        return shapes;
    }
}
