using Syndrome.Channels;
using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>Weighs a check against a capture. It knows no family.</summary>
internal sealed class Judge(Scene scene)
{
    /// <summary>Past this rank, frames are as good as independent.</summary>
    private const int FullRank = 48;

    /// <summary>The blocks of a recurring check that are measured.</summary>
    private const int MostBlocks = 32;

    /// <summary>
    /// A message that is the XOR of three others fits any linear check that they fit. It still shows that there is a check, though not
    /// which. So the independent frames must pay for the hypothesis, and the others may add this much.
    /// </summary>
    private const double DependentBits = 10;

    private readonly Readings _readings = new(scene);
    private readonly Dictionary<(Storage, Repetition?, int Misfits, ulong Which), SurpriseBits> _surprises = [];

    /// <summary>A check that is this far from paying its way may still do so where it recurs in blocks.</summary>
    public const double LeastKept = -8;

    /// <summary>Null unless most frames fit, and the check comes near to paying its way.</summary>
    public Finding? Weigh(Proposal proposal)
    {
        Check check = proposal.Check;
        Capture capture = scene.Capture;
        List<Frame> fitting = [];
        List<Frame> misfits = [];
        foreach (Frame frame in capture.Frames)
        {
            (frame.Passes(check) ? fitting : misfits).Add(frame);
        }

        if (!capture.IsMajority(fitting) || IsPadding(check, fitting) || (check.Repetition is null && _readings.Contain(check.Storage)))
        {
            return null;
        }

        double misfitCost = Cost.OfMisfits(misfits.Count, capture.Frames.Length);
        SurpriseBits surprise = SurpriseIn(check, fitting, misfits);
        double score = surprise.Total - proposal.Cost - misfitCost;
        if (score < LeastKept)
        {
            return null;
        }

        double evidence = surprise.Lasting - proposal.Cost - misfitCost;
        if (evidence > 0)
        {
            evidence = Math.Min(evidence, proposal.MostEvidence ?? MostEvidence(proposal, fitting, misfitCost));
        }

        return new(proposal, score, evidence, [.. misfits]) { IsSuspect = proposal.Crc is null && AreSystematic(check, fitting, misfits) };
    }

    // Padding is all zeros or all ones, and so is many a check of padding.
    private static bool IsPadding(Check check, List<Frame> fitting)
    {
        UInt128? Stored(Frame frame) => check.Storage.Read(frame.Bytes, check.Storage.StartIn(frame.Length));
        if (check.Repetition is not null)
        {
            return false;
        }

        UInt128? first = Stored(fitting[0]);
        return (first == 0 || first == Words.Mask(check.StoredBits)) && fitting.TrueForAll(frame => Stored(frame) == first);
    }

    private static double MostEvidence(Proposal proposal, List<Frame> fitting, double misfitCost)
    {
        // Solved weights use up the independent frames. The rest confirm them, unless they only repeat the same inputs.
        if (proposal.Standing == Standing.Solved)
        {
            int distinct = fitting.SelectMany(frame => Hashes(proposal.Check, frame)).Distinct().Count();
            return ((double)distinct * proposal.Check.StoredBits) - proposal.Cost - misfitCost;
        }

        // The cost of the misfits shrinks in step with the credit for frames that add nothing new.
        int independent = Independent(proposal.Check, fitting);
        double share = Math.Min(1, (independent + 8.0) / fitting.Count);
        return ((double)independent * proposal.Check.StoredBits) + DependentBits - proposal.Cost - (share * misfitCost);
    }

    /// <summary>The rank of the covered bits, found through a linear hash.</summary>
    private static int Independent(Check check, List<Frame> fitting)
    {
        var basis = new Basis();
        foreach (Frame frame in fitting)
        {
            foreach (UInt128 hash in Hashes(check, frame))
            {
                basis.Add(hash, 0);
            }

            if (basis.Rank >= FullRank)
            {
                return fitting.Sum(other => check.Blocks(other.Length)!.Count);
            }
        }

        return basis.Rank;
    }

    private static IEnumerable<UInt128> Hashes(Check check, Frame frame)
    {
        foreach (Block block in check.Blocks(frame.Length)!.Take(MostBlocks))
        {
            var (bytes, length) = check.Coverage.Gather(frame.Bytes, block, check.Storage)!.Value;
            yield return new(SeededRandom.Mix((ulong)length), (ulong)Crc.Crc64We.Compute(bytes.AsSpan(0, (length + 7) / 8)));
        }
    }

    private SurpriseBits SurpriseIn(Check check, List<Frame> fitting, List<Frame> misfits)
    {
        SurpriseBits surprise = CachedSurprise(check, fitting, misfits);
        if (misfits.Count > 0)
        {
            // Leaving frames out makes a slow reading jump, which is no surprise in the capture as it came.
            List<Frame> all = [.. scene.Capture.Frames.Where(frame => check.Blocks(frame.Length) is not null)];
            SurpriseBits inAll = CachedSurprise(check, all, [.. scene.Capture.Frames.Except(all)]);
            surprise = surprise.AtMost(inAll.Times((double)fitting.Count / all.Count));
        }

        // The predictors read whole bytes best, and a field across their boundaries must not gain by that.
        bool isOdd = check.Storage.Position % 8 != 0 || check.Storage.FieldBits % 8 != 0;
        bool canCompare = check.Repetition is null && scene.Sample.Length >= 4 && check.Fits(scene.Shortest);
        return isOdd && canCompare ? surprise.AtMost(scene.SurpriseAround(check.Storage)) : surprise;
    }

    private SurpriseBits CachedSurprise(Check check, List<Frame> fitting, List<Frame> misfits)
    {
        ulong which = misfits.Aggregate(0ul, (hash, frame) => SeededRandom.Mix(hash + (ulong)frame.Indexes[0] + 1));

        // The predictors try both orders of bits and bytes themselves.
        Storage storage = check.Storage with { FirstBit = 0 };
        if (storage is { Digits: Digits.Binary, HasSpareBits: false })
        {
            storage = storage with { IsMirrored = false, IsLittle = false };
        }

        var key = (storage, check.Repetition, misfits.Count, which);
        if (!_surprises.TryGetValue(key, out SurpriseBits surprise))
        {
            IEnumerable<(int Index, Sighting Seen)> sightings = fitting.SelectMany(frame =>
                Footprint.Fields(check, frame.Length).Take(MostBlocks).Select(start => new Sighting(frame, start)).Index());
            foreach (IGrouping<int, Sighting> block in sightings.GroupBy(entry => entry.Index, entry => entry.Seen))
            {
                surprise += Surprise.Of([.. block], storage);
            }

            _surprises.Add(key, surprise);
        }

        return surprise;
    }

    /// <summary>Noise strikes anywhere. Frames that all fail by the same amount, or that one bit tells from the rest, follow another rule.</summary>
    private bool AreSystematic(Check check, List<Frame> fitting, List<Frame> misfits)
    {
        if (misfits.Count > Votes.MisfitsAllowed(fitting.Count + misfits.Count, check.StoredBits) && check.StoredBits < 8)
        {
            return true;
        }

        FrameFault[] faults = [.. misfits.Take(Scene.SampleSize).Select(frame => check.Judge(frame.Bytes, frame.Length)!)
            .Where(fault => fault.Kind == FaultKind.WrongValue)];
        if (faults.Length < 3)
        {
            return false;
        }

        UInt128 mask = Words.Mask(check.StoredBits);
        int sameGap = faults.CountBy(fault => (fault.Stored - fault.Computed).GetValueOrDefault() & mask).Max(gap => gap.Value);
        bool failAlike = check.StoredBits >= 4 && sameGap >= (check.StoredBits >= 8 ? 3 : 4) && 4 * sameGap > 3 * faults.Length;
        return failAlike || (check.StoredBits < 8 && OneBitSeparates(fitting, misfits));
    }

    private bool OneBitSeparates(List<Frame> fitting, List<Frame> misfits)
    {
        int shortest = Math.Min(8 * Places.WindowBytes, scene.Capture.Frames.Min(frame => frame.Length));
        return Enumerable.Range(0, shortest).Any(position =>
            misfits[0].Read(position, 1) is var mark
            && misfits.TrueForAll(frame => frame.Read(position, 1) == mark)
            && fitting.TrueForAll(frame => frame.Read(position, 1) != mark));
    }
}
