using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>Sums, XORs and parity. Prefix totals give every range at once, and a vote finds the constant.</summary>
internal sealed class SumFamily(Scene scene) : IFamily
{
    /// <summary>A field that is not aligned is tried only with ranges that cost less than this.</summary>
    private const double LikelyReach = 9;

    private readonly PrefixCache _prefixes = new(scene);
    private readonly Dictionary<(int, bool, bool), SumShape[]> _shapes = [];

    public string Tries => "sums, XORs and parity of 1 to 32 bits";

    public IEnumerable<IEnumerable<Proposal>> Propose(Effort effort)
    {
        var (aligned, unaligned) = effort switch
        {
            Effort.Quick => (new[] { 8, 16, 32 }, Array.Empty<int>()),
            Effort.Thorough => ([4, 1, 2, 7, 6, 5, 3, 12], [1, 2, 8, 4]),
            _ => ([9, 10, 11, 13, 14, 15, 24], [16, 3, 5, 6, 7]),
        };
        foreach (Field field in aligned.SelectMany(bits => scene.Places.Fields(bits, aligned: true)))
        {
            bool isUsual = field.Bits is 4 or 8 or 16 or 32;
            yield return At(field, isUsual ? double.PositiveInfinity : LikelyReach);
        }

        foreach (Field field in unaligned.SelectMany(bits => scene.Places.Fields(bits, aligned: false)))
        {
            yield return At(field, LikelyReach);
        }
    }

    private static Check Make(SumShape shape, Field field, Reach reach, ulong constant, bool reduces)
    {
        // Units that the field does not fill would slip if it were left out.
        bool isZeroed = reach.Surrounds && (field.Storage.FieldBits % shape.Units.Bits != 0 || (shape.Units.ReflectIn && field.Bits % 8 != 0));
        Storage storage = shape.Finish == Finish.HighHalf ? field.Storage with { FirstBit = field.Bits } : field.Storage;
        return new(shape.With(constant, reduces), new(reach.Extent) { ZeroesOwnBits = isZeroed }, storage);
    }

    private IEnumerable<Proposal> At(Field field, double mostCost)
    {
        if (scene.IsTaken(field))
        {
            return [];
        }

        // No hypothesis can earn more than the field holds. One that might recur in blocks need not pay its way alone.
        double needed = field.Bits is 1 or 4 or 8 ? Judge.LeastKept / 2 : FrameIdentifier.LeadBits;
        double room = scene.MostSurprise(field) - field.Cost - needed;
        List<((SumShape, Extent), Proposal)> found = [];
        foreach (SumShape shape in ShapesFor(field))
        {
            Prefixes? prefixes = null;
            Reach? reach = null;
            Func<int, ulong> constantOf = frame => shape.ConstantOf(field.Values[frame], prefixes!.Over(frame, reach!, field));
            int phase = -1;
            foreach (Reach next in scene.Places.Reaches(field))
            {
                reach = next;
                if (reach.Cost > Math.Min(mostCost, room - shape.Cost))
                {
                    break;
                }

                bool needsWholeBytes = shape.Units.Bits > 8 || shape.Units.ReflectIn;
                if (needsWholeBytes && reach.Extent.Start % 8 != 0)
                {
                    continue;
                }

                if (phase != reach.Extent.Start % shape.Units.Bits)
                {
                    phase = reach.Extent.Start % shape.Units.Bits;
                    prefixes = _prefixes.For(shape.Units, shape.Finish == Finish.Xor, phase);
                }

                if (scene.Vote(field.Bits, constantOf) is { } constant)
                {
                    found.Add(((shape, reach.Core), Describe(shape, field, reach, constant)));
                }
            }
        }

        return Families.CheapestOf(found);
    }

    private Proposal Describe(SumShape shape, Field field, Reach reach, ulong constant)
    {
        bool reduces = field.Values.Contains(0ul) && !field.Values.Contains(field.Mask);
        double cost = shape.Cost + field.Cost + reach.Cost + shape.CostOf(constant);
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
