using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>
/// A check that was found once, tried again: in every block of its size, or over a stretch that the frames never change,
/// where it could not have been found on its own.
/// </summary>
internal sealed class RepetitionFamily(Scene scene) : IFamily
{
    private const int SeedsOfEachKind = 4, MostRivals = 12, MostHeaderBytes = 24, MostTrailerBytes = 4;
    private const double RepeatCost = 1;

    private readonly HashSet<(Check, Standing)> _repeated = [];

    public string Tries => "checks that recur in blocks";

    public IEnumerable<IEnumerable<Proposal>> Propose(Effort effort)
    {
        IEnumerable<Finding> seeds = scene.Findings.Where(finding => finding.Proposal.Standing != Standing.Companion)
            .GroupBy(finding => (finding.Check.Algorithm.GetType(), finding.Check.StoredBits))
            .SelectMany(kind => kind.Take(SeedsOfEachKind));
        yield return [.. seeds.Concat(scene.Chosen).Where(seed => _repeated.Add((seed.Check, seed.Proposal.Standing))).SelectMany(InEveryBlock)];

        // A check's shorter rivals leave stretches of their own.
        bool SharesField(Finding rival) => scene.Chosen.Exists(chosen => chosen.Check.Storage == rival.Check.Storage);
        yield return [.. scene.Chosen.Union(scene.Findings.Where(SharesField).Take(MostRivals)).Where(IsPlain).SelectMany(Echoes)];
        yield return [.. scene.Chosen.SelectMany(Carries)];
    }

    private bool MostPass(Check check) => scene.Vote(8, frame => scene.Sample[frame].Passes(check) ? 0 : (ulong)frame + 1) == 0;

    // In frames of one length, a block and a shorter one are simply two checks.
    private bool Recurs(Check check) => scene.Sample.Any(frame =>
        check.Blocks(frame.Length) is [var first, var second, ..] && (!scene.HasOneLength || first.Length == second.Length));

    private IEnumerable<Proposal> InEveryBlock(Finding seed)
    {
        Check check = seed.Check;
        if (check.Repetition is not null || seed.Proposal.Standing == Standing.Companion
            || check.Coverage.Parts is not [FramePart { Extent: var extent }] || !extent.TryResolve(scene.Shortest, out int start, out int end))
        {
            yield break;
        }

        // The block runs from the range's start to the end of the field's byte.
        int own = check.Storage.StartIn(scene.Shortest);
        int after = own + check.Storage.FieldBits;
        foreach (int blockEnd in new[] { after, (after + 7) & ~7 }.Distinct().Where(_ => end <= own))
        {
            int size = blockEnd - start;

            // The last block may be short, so positions count from its end. A copy has one size only.
            int origin = check.Algorithm is CopyAlgorithm ? start : blockEnd;
            var storage = check.Storage with { Position = own - origin };
            var coverage = check.Coverage with { Parts = [new FramePart(new(0, end - origin))] };
            foreach (Extent within in Stretches(start, size))
            {
                var repeated = new Check(check.Algorithm, coverage, storage, new(size, within));
                if (Recurs(repeated) && MostPass(repeated))
                {
                    yield return seed.Proposal with { Check = repeated, Cost = seed.Proposal.Cost + RepeatCost, Crc = null, MostEvidence = null };
                    break;
                }
            }
        }
    }

    // The widest stretch that fits is the one to propose.
    private static IEnumerable<Extent> Stretches(int start, int size)
    {
        for (int first = start % size; first <= Math.Min(start, 8 * MostHeaderBytes); first += size)
        {
            for (int trailer = 0; trailer <= MostTrailerBytes; trailer++)
            {
                yield return new(first, -8 * trailer);
            }
        }
    }

    /// <summary>The high bits of a sum whose low bits were found. They hardly change, and may stand apart, as where nibbles are swapped.</summary>
    private IEnumerable<Proposal> Carries(Finding chosen)
    {
        const int CarryBits = 4;
        Check check = chosen.Check;
        if (check is not { Algorithm: SumAlgorithm { Modulus: 0, Wraps: false, XorOut: 0, Width: 4 } low, Repetition: null, Storage.FirstBit: 0 })
        {
            yield break;
        }

        foreach (int position in (int[])[check.Storage.Position + check.StoredBits, check.Storage.Position - CarryBits])
        {
            Check High(ulong constant) => new(
                new SumAlgorithm(low.Width + CarryBits, low.Units) { IsNegated = low.IsNegated, Constant = low.Constant + (constant << low.Width) },
                check.Coverage.Parts is [FramePart { Extent: var range }] ? new Coverage(range) : check.Coverage,
                check.Storage with { Position = position, ValueBits = CarryBits, FirstBit = low.Width });

            Check plain = High(0);
            bool isFree = position < 0 == check.Storage.Position < 0 && plain.Fits(scene.Shortest) && !Footprint.IsInside(plain, check, scene);
            ulong Gap(int index)
            {
                Frame frame = scene.Sample[index];
                ulong stored = (ulong)plain.Storage.Read(frame.Bytes, frame.Start(position))!.Value;
                return (stored - frame.Compute(plain)) & 15;
            }

            if (isFree && scene.Variation.CountIn(position, CarryBits) > 0 && scene.Vote(CarryBits, Gap) is { } constant)
            {
                yield return new(High(constant), 2 + Cost.OfConstant(constant, CarryBits)) { Standing = Standing.Companion };
            }
        }
    }

    private static bool IsPlain(Finding finding) =>
        finding.Proposal.Standing == Standing.Structured && finding.Check.StoredBits >= 8 && finding.Check.Coverage.Parts.Count == 1;

    /// <summary>The same algorithm in the bytes just before a check's range, and in those just after its field.</summary>
    private IEnumerable<Proposal> Echoes(Finding chosen)
    {
        Check check = chosen.Check;
        int fieldBits = check.Storage.FieldBits;
        Proposal Echo(int from, int position, double cost)
        {
            Coverage coverage = check.Coverage with { Parts = [new FramePart(new(from, position))], ZeroesOwnBits = false };
            return new(new(check.Algorithm, coverage, check.Storage with { Position = position }), cost) { Standing = Standing.Companion };
        }

        int start = Math.Min(check.Repetition?.Extent.Start ?? check.Coverage.Extents.First().Start, 8 * Places.WindowBytes);
        IEnumerable<Proposal> before = Enumerable.Range(0, Math.Max(0, start - fieldBits) / 8)
            .Select(bytes => Echo(8 * bytes, start - fieldBits, bytes == 0 ? 2 : 2 + Math.Log2(start / 8)));

        int end = check.Storage.Position + fieldBits;
        IEnumerable<Proposal> after = Enumerable.Range(0, check.Storage.Position >= 0 && check.Repetition is null ? MostTrailerBytes + 1 : 0)
            .Where(trailer => end + fieldBits + (8 * trailer) < scene.Shortest)
            .Select(trailer => Echo(end, -fieldBits - (8 * trailer), 2 + Cost.OfTrailer(trailer)));
        return before.Where(echo => MostPass(echo.Check)).Take(1).Concat(after.Where(echo => MostPass(echo.Check)).Take(1));
    }
}
