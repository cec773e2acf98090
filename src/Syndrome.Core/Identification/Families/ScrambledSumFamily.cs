using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>
/// A sum of bytes with an XOR in it: a constant added and another XORed afterwards, or a whole frame XORed with one byte.
/// No carry reaches the lowest bit, so that bit tells which ranges are worth trying with every XOR.
/// </summary>
internal sealed class ScrambledSumFamily(Scene scene) : IFamily
{
    private const double Base = 9, XorCost = 7;

    /// <summary>The lowest bit lets half of all ranges through where it hardly varies, so only so many are followed up.</summary>
    private const int MostRanges = 8;

    private readonly PrefixCache _prefixes = new(scene);

    public string Tries => "sums under an XOR mask";

    public IEnumerable<IEnumerable<Proposal>> Propose(Effort effort)
    {
        foreach (Field field in effort == Effort.Thorough ? scene.Places.Fields(8, aligned: true) : [])
        {
            if (!field.Storage.IsMirrored && !scene.IsTaken(field))
            {
                yield return At(field);
            }
        }
    }

    private static WeightedAlgorithm Masked(byte mask, int sign, ulong constant)
    {
        // A masked bit counts against the sum, and the constant makes up for it.
        ulong[] weights = [.. Enumerable.Range(0, 8).Select(bit => 0x80 >> bit).Select(weight => (ulong)((mask & weight) == 0 ? sign * weight : -sign * weight))];
        return new(8, isXor: false, [1], weights) { Constant = constant, XorOut = mask };
    }

    private List<Proposal> At(Field field)
    {
        Prefixes sums = _prefixes.For(new(8), isXor: false, 0);
        bool LowestBitFits(Reach reach) => scene.Vote(1, frame => (field.Values[frame] ^ sums.Over(frame, reach, field)) & 1) is not null;
        IEnumerable<Reach> reaches = scene.Places.Reaches(field).Where(reach => reach.Extent.Start % 8 == 0).DistinctBy(reach => reach.Core);

        List<Proposal> found = [];
        foreach (Reach reach in reaches.Where(LowestBitFits).Take(MostRanges))
        {
            ulong[] totals = [.. Enumerable.Range(0, scene.Sample.Length).Select(frame => sums.Over(frame, reach, field))];
            found.AddRange(XoredAfter(field, reach, totals).Take(4));
            bool isOneShortLength = (scene.HasOneLength || reach.Extent.FixedLength is not null) && scene.Shortest <= 16 * Places.WindowBytes;
            found.AddRange(isOneShortLength ? Whitened(field, reach).Take(4) : []);
        }

        return found;
    }

    private IEnumerable<Proposal> XoredAfter(Field field, Reach reach, ulong[] totals)
    {
        // XORing the top bit is adding it.
        for (ulong xor = 1; xor < 128; xor++)
        {
            foreach (bool isNegated in (bool[])[false, true])
            {
                if (scene.Vote(8, frame => ((field.Values[frame] ^ xor) + (isNegated ? totals[frame] : 0 - totals[frame])) & 0xff) is { } constant)
                {
                    var sum = new SumAlgorithm(8, new(8)) { IsNegated = isNegated, Constant = constant, XorOut = xor };
                    yield return Describe(sum, field, reach, Cost.OfConstant(constant & 0x7f, 8));
                }
            }
        }
    }

    private IEnumerable<Proposal> Whitened(Field field, Reach reach)
    {
        // The masks that whiten best come first.
        foreach (int mask in Enumerable.Range(1, 127).OrderBy(mask => mask is 0x55 or 0x2a ? 0 : 1))
        {
            foreach (int sign in (int[])[1, -1])
            {
                var check = new Check(Masked((byte)mask, sign, 0), new(reach.Extent), field.Storage);
                ulong ConstantOf(int frame) => ((field.Values[frame] ^ (ulong)mask) - (scene.Sample[frame].Compute(check) ^ (ulong)mask)) & 0xff;
                if (scene.Vote(8, ConstantOf) is { } constant)
                {
                    yield return Describe(Masked((byte)mask, sign, constant), field, reach, mask is 0x55 or 0x2a ? 4 : 10);
                }
            }
        }
    }

    private static Proposal Describe(Algorithm algorithm, Field field, Reach reach, double constantCost) =>
        new(new(algorithm, new(reach.Extent), field.Storage), Base + XorCost + constantCost + field.Cost + reach.Cost);
}
