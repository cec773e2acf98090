using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>Fletcher's two sums, and Adler-32. One half is a plain sum, which finds the range and its own start. The other then finds its start.</summary>
internal sealed class FletcherFamily(Scene scene) : IFamily
{
    private const double Base = 7;
    private const int Allowance = 20_000;

    private readonly PrefixCache _prefixes = new(scene);
    private readonly Cheapest<(FletcherAlgorithm, Extent, Storage)> _cheapest = new();

    public string Tries => "Fletcher's sums and Adler-32";

    public IEnumerable<IEnumerable<Proposal>> Propose(Effort effort)
    {
        IEnumerable<Field> fields = effort switch
        {
            Effort.Quick => scene.Places.Aligned(16, 32),
            Effort.Thorough => scene.Places.Aligned(64, 8),
            _ => [],
        };
        IEnumerable<Prospect<FletcherAlgorithm>> prospects = fields.Where(field => !field.Storage.IsMirrored && VariesInBothHalves(field) && !scene.IsTaken(field))
            .SelectMany(field => Shapes(field.Bits).Select(shape =>
                new Prospect<FletcherAlgorithm>(field, shape, field.Cost + Base + (field.Bits == 16 ? 0 : 4), scene.MostSurprise(field))));
        foreach (var batch in Agenda.Likeliest(scene.Places, prospects, Allowance).Chunk(256))
        {
            yield return [.. batch.SelectMany(entry => At(entry.Prospect, entry.Reaches))];
        }
    }

    private static IEnumerable<FletcherAlgorithm> Shapes(int width)
    {
        int half = width / 2;
        Units[] sizes = half <= 8 ? [new(half)] : [new(half, IsLittle: true), new(half), new(8)];
        ulong[] moduli = half == 16 ? [0xffff, FletcherAlgorithm.AdlerModulus, 0x10000] : [(1ul << half) - 1, 1ul << half];

        // With halves of one byte, swapping them is the other byte order.
        bool[] swaps = half == 8 ? [false] : [false, true];
        return sizes.SelectMany(units => moduli.SelectMany(modulus => swaps.Select(isSwapped =>
            new FletcherAlgorithm(width, units, modulus) { IsSwapped = isSwapped })));
    }

    private static bool VariesInBothHalves(Field field)
    {
        ulong changes = field.Values.Aggregate(0ul, (all, value) => all | (value ^ field.Values[0]));
        int half = field.Bits / 2;
        return field.Values.Length == 1 || (changes >> half != 0 && (changes & (field.Mask >> half)) != 0);
    }

    private static (ulong Plain, ulong Running) Halves(ulong value, FletcherAlgorithm shape)
    {
        ulong high = value >> shape.Half;
        ulong low = value & (shape.Mask >> shape.Half);
        return shape.IsSwapped ? (high, low) : (low, high);
    }

    private static Check Make(FletcherAlgorithm shape, ulong init, Field field, Reach reach) => new(
        new FletcherAlgorithm(shape.Width, shape.Units, shape.Modulus) { IsSwapped = shape.IsSwapped, Init = init },
        new(reach.Extent) { ZeroesOwnBits = reach.Surrounds },
        field.Storage);

    private IEnumerable<Proposal> At(Prospect<FletcherAlgorithm> prospect, ArraySegment<Reach> reaches)
    {
        var (field, shape, cost, _) = prospect;
        ulong Gap(ulong stored, ulong computed) => (stored + shape.Modulus - (computed % shape.Modulus)) % shape.Modulus;
        foreach (Reach reach in reaches.Where(reach => reach.Extent.Start % 8 == 0))
        {
            Prefixes sums = _prefixes.For(shape.Units, isXor: false, reach.Extent.Start);
            if (scene.Vote(shape.Half, frame => Gap(Halves(field.Values[frame], shape).Plain, sums.Over(frame, reach, field))) is not { } plain)
            {
                continue;
            }

            Check started = Make(shape, plain, field, reach);
            ulong Running(int frame) => Gap(Halves(field.Values[frame], shape).Running, Halves(scene.Sample[frame].Compute(started), shape).Running);
            if (scene.Vote(8, Running) is { } running)
            {
                // Adler's sums start from 1, and Fletcher's from 0.
                ulong usual = shape.Modulus == FletcherAlgorithm.AdlerModulus ? 1u : 0;
                double start = running == 0 && plain <= 1 ? (plain == usual ? 1 : 3) : field.Bits + 2;
                var proposal = new Proposal(Make(shape, (running << shape.Half) | plain, field, reach), cost + reach.Cost + start);
                if (_cheapest.Admits((shape, reach.Core, field.Storage), proposal))
                {
                    yield return proposal;
                }
            }
        }
    }
}
