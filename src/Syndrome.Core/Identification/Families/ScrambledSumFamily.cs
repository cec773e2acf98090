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
    private const int MostRanges = 32;

    private const int Allowance = 6_000, MostForms = 4;

    private readonly PrefixCache _prefixes = new(scene);

    public string Tries => "sums under an XOR mask";

    public IEnumerable<IEnumerable<Proposal>> Propose(Effort effort)
    {
        IEnumerable<Prospect<int>> prospects = (effort == Effort.Thorough ? scene.Places.Aligned(8) : [])
            .Where(field => !field.Storage.IsMirrored && !scene.IsTaken(field))
            .Select(field => new Prospect<int>(field, field.Bits, field.Cost + Base + XorCost, scene.MostSurprise(field) - FrameIdentifier.ClaimBits));
        IEnumerable<(Field Field, Reach Reach)> promising = Agenda.Likeliest(scene.Places, prospects, Allowance)
            .SelectMany(entry => entry.Reaches.Select(reach => (entry.Prospect.Field, Reach: reach)))
            .Where(place => place.Reach.Extent.IsWholeBytes && LowestBitFits(place.Field, place.Reach))
            .DistinctBy(place => (place.Field.Storage, place.Reach.Core));
        foreach (var (field, reach) in promising.Take(MostRanges))
        {
            yield return At(field, reach);
        }
    }

    private static WeightedAlgorithm Masked(byte mask, int sign, ulong constant)
    {
        // A masked bit counts against the sum, and the constant makes up for it.
        ulong[] weights = [.. Enumerable.Range(0, 8).Select(bit => 0x80 >> bit).Select(weight => (ulong)((mask & weight) == 0 ? sign * weight : -sign * weight))];
        return new(8, isXor: false, [1], weights) { Constant = constant, XorOut = mask };
    }

    private ulong SumOf(int frame, Field field, Reach reach) => _prefixes.For(new(8), isXor: false, 0).Over(frame, reach, field);

    private bool LowestBitFits(Field field, Reach reach) => scene.Vote(1, frame => (field.Values[frame] ^ SumOf(frame, field, reach)) & 1) is not null;

    private List<Proposal> At(Field field, Reach reach)
    {
        ulong[] totals = [.. Enumerable.Range(0, scene.Sample.Length).Select(frame => SumOf(frame, field, reach))];
        bool isOneShortLength = (scene.HasOneLength || reach.Extent.FixedLength is not null) && scene.Shortest <= 16 * Places.WindowBytes;
        return [.. XoredAfter(field, reach, totals).Take(MostForms), .. isOneShortLength ? Whitened(field, reach).Take(MostForms) : []];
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
        var message = new Message(scene, field, new(reach.Extent));
        int ConstantOf(int frame, int mask, int sign)
        {
            int constant = (int)field.Values[frame] ^ mask;
            foreach (byte value in message[frame].Bytes.AsSpan(0, message[frame].Length / 8))
            {
                constant -= sign * ((value ^ mask) - mask);
            }

            return constant & 0xff;
        }

        // The masks that whiten best come first. The top bit of a mask is lost in the constant.
        foreach (int mask in Enumerable.Range(1, 127).OrderBy(mask => mask is 0x55 or 0x2a ? 0 : 1))
        {
            foreach (int sign in (int[])[1, -1])
            {
                if (scene.Vote(8, frame => (ulong)ConstantOf(frame, mask, sign)) is { } constant)
                {
                    yield return Describe(Masked((byte)mask, sign, constant), field, reach, mask is 0x55 or 0x2a ? 4 : 10);
                }
            }
        }
    }

    private static Proposal Describe(Algorithm algorithm, Field field, Reach reach, double constantCost) =>
        new(new(algorithm, new(reach.Extent), field.Storage), Base + XorCost + constantCost + field.Cost + reach.Cost);
}
