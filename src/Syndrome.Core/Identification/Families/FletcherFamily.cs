using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>Fletcher's two sums, and Adler-32. One half is a plain sum, which finds the range and its own start. The other then finds its start.</summary>
internal sealed class FletcherFamily(Scene scene) : IFamily
{
    private const double Base = 7;

    private readonly PrefixCache _prefixes = new(scene);

    public string Tries => "Fletcher's sums and Adler-32";

    public IEnumerable<IEnumerable<Proposal>> Propose(Effort effort)
    {
        int[] widths = effort switch
        {
            Effort.Quick => [16, 32],
            Effort.Thorough => [64, 8],
            _ => [],
        };
        foreach (Field field in widths.SelectMany(bits => scene.Places.Fields(bits, aligned: true)))
        {
            if (!field.Storage.IsMirrored && !scene.IsTaken(field) && scene.MostSurprise(field) > Base + field.Cost)
            {
                yield return Families.CheapestOf([.. Shapes(field.Bits).SelectMany(shape => At(field, shape))]);
            }
        }
    }

    private static IEnumerable<FletcherAlgorithm> Shapes(int width)
    {
        int half = width / 2;
        Units[] sizes = half <= 8 ? [new(half)] : [new(half, IsLittle: true), new(half), new(8)];
        ulong[] moduli = half == 16 ? [0xffff, 0x10000, FletcherAlgorithm.AdlerModulus] : [(1ul << half) - 1, 1ul << half];

        // With halves of one byte, swapping them is the other byte order.
        bool[] swaps = half == 8 ? [false] : [false, true];
        return sizes.SelectMany(units => moduli.SelectMany(modulus => swaps.Select(isSwapped =>
            new FletcherAlgorithm(width, units, modulus) { IsSwapped = isSwapped })));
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

    private IEnumerable<((FletcherAlgorithm, Extent), Proposal)> At(Field field, FletcherAlgorithm shape)
    {
        ulong Gap(ulong stored, ulong computed) => (stored + shape.Modulus - (computed % shape.Modulus)) % shape.Modulus;
        foreach (Reach reach in scene.Places.Reaches(field).Where(reach => reach.Extent.Start % 8 == 0))
        {
            Prefixes sums = _prefixes.For(shape.Units, isXor: false, reach.Extent.Start);
            if (scene.Vote(8, frame => Gap(Halves(field.Values[frame], shape).Plain, sums.Over(frame, reach, field))) is not { } plain)
            {
                continue;
            }

            Check started = Make(shape, plain, field, reach);
            ulong Running(int frame) => Gap(Halves(field.Values[frame], shape).Running, Halves(scene.Sample[frame].Compute(started), shape).Running);
            if (scene.Vote(8, Running) is { } running)
            {
                double start = running == 0 && plain <= 1 ? 1 + plain : field.Bits + 2;
                double cost = Base + (field.Bits == 16 ? 0 : 3) + field.Cost + reach.Cost + start;
                yield return ((shape, reach.Core), new(Make(shape, (running << shape.Half) | plain, field, reach), cost));
            }
        }
    }
}
