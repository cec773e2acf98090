using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>
/// A check that was found once, tried again: in every block of its size, or over a stretch that the frames never change,
/// where it could not have been found on its own.
/// </summary>
internal sealed class RepetitionFamily(Scene scene) : IFamily
{
    private const int Seeds = 12, MostHeaderBytes = 24, MostTrailerBytes = 4;
    private const double RepeatCost = 1;

    private readonly HashSet<Check> _repeated = [];

    public string Tries => "checks that recur in blocks";

    public IEnumerable<IEnumerable<Proposal>> Propose(Effort effort)
    {
        yield return [.. scene.Findings.Take(Seeds).Concat(scene.Chosen).Where(seed => _repeated.Add(seed.Check)).SelectMany(InEveryBlock)];
        yield return [.. scene.Chosen.SelectMany(Echoes)];
    }

    private bool MostPass(Check check) => scene.Vote(8, frame => scene.Sample[frame].Passes(check) ? 0 : (ulong)frame + 1) == 0;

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
            var storage = check.Storage with { Position = own - blockEnd };
            var coverage = check.Coverage with { Parts = [new FramePart(new(0, end - blockEnd))] };
            foreach (Extent within in Stretches(start, size))
            {
                var repeated = new Check(check.Algorithm, coverage, storage, new(size, within));
                if (scene.Sample.Any(frame => repeated.Blocks(frame.Length)?.Count > 1) && MostPass(repeated))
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

    /// <summary>The same algorithm in the bytes just before a check's range.</summary>
    private IEnumerable<Proposal> Echoes(Finding chosen)
    {
        Check check = chosen.Check;
        int fieldBits = check.Storage.FieldBits;
        bool isPlain = chosen.Proposal.Standing == Standing.Structured && check.StoredBits >= 8 && check.Coverage.Parts.Count == 1;
        int start = check.Repetition?.Extent.Start ?? check.Coverage.Extents.First().Start;
        for (int from = 0; isPlain && from < start - fieldBits && start <= scene.Shortest; from += 8)
        {
            Coverage coverage = check.Coverage with { Parts = [new FramePart(new(from, start - fieldBits))], ZeroesOwnBits = false };
            var echo = new Check(check.Algorithm, coverage, check.Storage with { Position = start - fieldBits });
            if (MostPass(echo))
            {
                yield return new(echo, from == 0 ? 2 : 2 + Math.Log2(start / 8)) { Standing = Standing.Companion };
                yield break;
            }
        }
    }
}
