namespace Syndrome.Identification;

/// <summary>
/// A sum or an XOR with a weight for each byte, nibble or bit: what is left when no family fits. It also finds a plain sum over
/// scattered pieces. Every weight is paid for, so it needs more frames than the frame has varying terms.
/// </summary>
internal sealed class WeightedFamily(Scene scene) : IFamily
{
    private const double Base = 8;
    private const int MostFrameBits = 8 * Places.WindowBytes, MostFields = 160;

    public string Tries => "sums and XORs with a weight for each field";

    public IEnumerable<IEnumerable<Proposal>> Propose(Effort effort)
    {
        if (effort != Effort.LastResort)
        {
            yield break;
        }

        IEnumerable<Field> fields = scene.Places.Aligned(8, 4, 16, 12, 1, 2).Concat(scene.Places.Unaligned(1))
            .Where(field => (scene.HasOneLength || field.Position >= 0) && scene.Sample[0].Start(field.End - 1) < MostFrameBits)
            .OrderBy(field => field.Cost + (field.Bits < 4 ? 3 : 0));
        bool CanPay(Field field) => scene.MostSurprise(field) > Base + field.Cost + field.Bits + FrameIdentifier.ClaimBits;
        foreach (Field field in fields.Where(CanPay).Take(MostFields).Where(field => !scene.IsTaken(field)))
        {
            yield return At(field);
        }
    }

    private List<Proposal> At(Field field)
    {
        int own = scene.Sample[0].Start(field.Position);
        int after = own + field.Storage.FieldBits;
        int[] ends = after < scene.Shortest ? [own, Math.Min(scene.Shortest, MostFrameBits)] : [own];
        List<Proposal> found = [];
        foreach (int end in ends)
        {
            foreach (var (ring, sizeAt, cost) in Cuts(field, end))
            {
                List<Term> terms = Terms.Cut(end, own, field.Storage.FieldBits, sizeAt, field.Storage.IsMirrored);
                if (new WeightSolver(scene, field, ring).Solve(terms, Base + cost + (end > own ? Cost.Surrounding : 0)) is { } proposal)
                {
                    found.Add(proposal);
                }
            }

            // What comes before a check is enough, if it fits.
            if (found.Count > 0)
            {
                break;
            }
        }

        return found;
    }

    private IEnumerable<(Ring Ring, Func<int, int> SizeAt, double Cost)> Cuts(Field field, int end)
    {
        var sum = new Ring(field.Bits, IsXor: false);
        var xor = new Ring(field.Bits, IsXor: true);
        bool isMirrored = field.Storage.IsMirrored;
        if (field.Bits >= 4)
        {
            yield return (sum, _ => 8, 0);
            yield return (sum, _ => 4, 0);
        }

        if (field.Bits == 2)
        {
            yield return (sum, _ => 2, 0);
        }

        if (isMirrored)
        {
            yield break;
        }

        if (field.Bits > 1)
        {
            yield return (xor, _ => Math.Min(8, field.Bits), 1);
            yield return (sum, _ => 1, 2);
        }

        yield return (xor, _ => 1, 2);

        // Fields that share a byte need a weight each, and the frames are often too few to give every bit one.
        for (int split = 0; field.Bits >= 8 && split < Math.Min(end / 8, 16); split++)
        {
            int bits = split;
            if (scene.Variation.CountIn(8 * split, 8) > 0)
            {
                yield return (sum, start => start / 8 == bits ? 1 : 8, 5);
            }
        }
    }
}
