using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>
/// Any CRC or LFSR digest, in any field, over any range, with the bytes in any order. One GCD for each order gives the generator,
/// and only then are the forms tried.
/// </summary>
internal sealed class CyclicFamily(Scene scene) : IFamily
{
    /// <summary>The ranges that each effort may try: so many, and so many more for each byte of a frame.</summary>
    private const int Allowance = 3_000, AllowancePerByte = 60;

    /// <summary>A GCD's time grows with the square of the length. Past this length, the ranges are cut in proportion.</summary>
    private const int ShortFrameBits = 1024;

    /// <summary>A field with fewer values cannot show a generator.</summary>
    private const int FewValues = 4;

    /// <summary>Of the ranges that differ only in constant bits, so many are tried once a generator is known.</summary>
    private const int MostAlike = 16;

    /// <summary>The generators whose forms are tried. A frame has few checks, and later ones are the same under a less likely range.</summary>
    private const int MostGenerators = 24;

    // Mirroring the whole message and the value gives the reciprocal generator, so half of the orders serve for all.
    private static readonly Order[] Orders =
    [
        new(0),
        new(1) { ReflectIn = true, IsMirrored = true },
        new(3) { ReflectIn = true },
        new(3) { IsMirrored = true },
        new(5) { SwappedBytes = 4 },
        new(6) { SwappedBytes = 2 },
        new(7) { SwappedBytes = 4, ReflectIn = true, IsMirrored = true },
        new(7) { SwappedBytes = 2, ReflectIn = true, IsMirrored = true },
    ];

    private readonly Pair[] _pairs = GeneratorFinder.Pairs(scene.Sample.Length, frame => scene.Sample[frame].Length);
    private readonly HashSet<(Storage, (Extent, int), Order, int)> _tried = [];
    private readonly HashSet<(Storage, Extent, Polynomial, int)> _known = [];

    public string Tries => "CRCs and LFSR digests at any place, also of reversed or swapped bytes";

    public IEnumerable<IEnumerable<Proposal>> Propose(Effort effort)
    {
        double allowance = Allowance + (AllowancePerByte * Math.Min(scene.Shortest, ShortFrameBits) / 8);
        allowance *= Math.Min(1, (double)ShortFrameBits / scene.Shortest);
        foreach (var ((field, (order, draw), _, _), reaches) in Agenda.Likeliest(scene.Places, Prospects(effort), (int)allowance))
        {
            IEnumerable<Reach> fresh = reaches.Where(reach => _tried.Add((field.Storage, Likeness(reach), order, draw)));
            yield return [.. fresh.SelectMany(reach => At(new(field, reach, order, draw)))];
        }
    }

    private static bool IsSymmetric(Polynomial generator) => generator == generator.Reciprocal();

    private IEnumerable<Prospect<(Order, int)>> Prospects(Effort effort)
    {
        IEnumerable<Field> usual = scene.Places.Aligned(8, 16, 32, 4);
        IEnumerable<Field> unusual = scene.Places.Aligned(3, 5, 6, 7, 10, 12, 15, 24).Concat(scene.Places.Unaligned(8, 16, 4));

        // A bad frame spoils a draw, so the usual fields get others.
        return effort switch
        {
            Effort.Quick => [],
            Effort.Thorough => usual.SelectMany(field => Prospects(field, [0])),
            _ => unusual.SelectMany(field => Prospects(field, [0])).Concat(usual.SelectMany(field => Prospects(field, [1, 2, 3]))),
        };
    }

    private IEnumerable<Prospect<(Order, int)>> Prospects(Field field, int[] draws)
    {
        if (field.Storage.IsMirrored || scene.IsTaken(field) || field.Values.Distinct().Count() < FewValues)
        {
            yield break;
        }

        // The cheapest that this family can find is a catalogue model.
        double most = scene.MostSurprise(field) - Cost.Catalogue - FrameIdentifier.ClaimBits;
        foreach (Order order in Orders.Where(order => field.Bits >= 8 * order.SwappedBytes))
        {
            foreach (int draw in draws)
            {
                double cost = field.Cost + order.Cost + (draw == 0 ? 0 : 2) + (field.Bits is 8 or 16 or 32 ? 0 : 3);
                yield return new(field, (order, draw), cost, most);
            }
        }
    }

    // Constant bits at the ends change only the key and the constants, but bytes must start at the same bits.
    private static (Extent, int) Likeness(Reach reach) => (reach.Core, reach.Extent.Start % 8);

    private Pair[] PairsFor(Reach reach) => reach.Extent.FixedLength is null || scene.HasOneLength
        ? _pairs
        : [.. Enumerable.Range(1, scene.Sample.Length - 1).Select(frame => new Pair(frame - 1, frame))];

    private IEnumerable<Proposal> At(Attempt attempt)
    {
        var (field, reach, order, draw) = attempt;
        Pair[] pairs = PairsFor(reach);
        int first = draw * Math.Max(1, (pairs.Length - 3) / 3);
        if (pairs.Length - first < 3)
        {
            return [];
        }

        var message = new Message(scene, field, order.Cover(reach, isZeroed: reach.Surrounds && draw % 2 == 1));
        ulong ValueOf(int frame) => order.IsMirrored ? Words.Reflect(field.Values[frame]) >> (64 - field.Bits) : field.Values[frame];
        return GeneratorFinder.Find(pairs.AsSpan(first), field.Bits, frame => message.AsPolynomial(frame, order.ReflectIn), ValueOf)
            .Where(generator => _known.Count < MostGenerators && _known.Add((field.Storage, reach.Core, generator, order.SwappedBytes)))
            .SelectMany(generator => Forms(generator, attempt, pairs));
    }

    private IEnumerable<Proposal> Forms(Polynomial generator, Attempt attempt, Pair[] pairs)
    {
        Field field = attempt.Field;
        var crcs = new CrcForms(scene, field, pairs);
        var digests = new DigestForms(scene, field, pairs);
        Polynomial[] generators = IsSymmetric(generator) ? [generator] : [generator, generator.Reciprocal()];

        // Read backwards, any CRC at the end of its message is also one at its start.
        var reversed = new Order(field.End == 0 ? 3 : 10) { IsReversed = true };
        Order[] orders = attempt.Order.SwappedBytes > 0 ? [attempt.Order] : [new(0), reversed];
        Reach[] alike = [.. scene.Places.Reaches(field).Where(reach => Likeness(reach) == Likeness(attempt.Reach)).Take(MostAlike)];

        List<Proposal> found = [];
        foreach (var (order, candidate) in orders.SelectMany(order => generators.Select(candidate => (order, candidate))))
        {
            foreach (bool isZeroed in attempt.Reach.Surrounds ? [false, true] : (bool[])[false])
            {
                double cost = field.Cost + order.Cost + (attempt.Reach.Surrounds ? 1 : 0);
                found.AddRange(alike.SelectMany(reach => crcs.For(candidate, order.Cover(reach, isZeroed), cost + reach.Cost)));

                // A digest's key takes up any constant bits, so the likeliest ranges are enough.
                IEnumerable<Reach> keyed = field.Bits is 8 or 16 or 4 && order.SwappedBytes == 0 ? alike.Take(1) : [];
                found.AddRange(keyed.SelectMany(reach => digests.For(candidate, order.Cover(reach, isZeroed), cost + reach.Cost)));
            }
        }

        // A digest may be cheaper than the CRC that it mimics, and yet fit one length only.
        return found.GroupBy(proposal => proposal.Check.Algorithm is CrcAlgorithm).SelectMany(kind => kind.OrderBy(proposal => proposal.Cost).Take(2));
    }

    private sealed record Order(double Cost)
    {
        public bool ReflectIn { get; init; }

        public bool IsMirrored { get; init; }

        public bool IsReversed { get; init; }

        public int SwappedBytes { get; init; }

        public Coverage Cover(Reach reach, bool isZeroed) =>
            new(reach.Extent) { IsReversed = IsReversed, SwappedBytes = SwappedBytes, ZeroesOwnBits = isZeroed };
    }

    private readonly record struct Attempt(Field Field, Reach Reach, Order Order, int Draw);
}
