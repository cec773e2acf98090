using Syndrome.Rules;
using static Syndrome.Text.Quoting;

namespace Syndrome.Identification;

/// <summary>Says what a search leaves open, and which frames would settle it.</summary>
internal sealed class Advice(Scene scene, bool isComplete)
{
    public const string GroupsDiffer = "No one rule fits all the groups.";

    private const string OutOfTime = "The time limit ended the search early. Shorter frames are much quicker.";

    /// <summary>A rival within so many bits is at least a hundredth as likely.</summary>
    public const double CloseBits = 7;

    private const int EnoughFrames = 16, MostRanges = 4;

    public IEnumerable<string> OnRule(CheckCandidate[] candidates, Storage[] otherPlaces)
    {
        CheckCandidate best = candidates[0];
        string?[] sentences =
        [
            isComplete ? null : OutOfTime,
            OnConstants(best),
            best.EvidenceBits < FrameIdentifier.SureBits
                ? Invariant($"The evidence is thin. Each further frame with new content adds up to {Count(best.StoredBits, "bit")}.")
                : null,
            OnRival(candidates),
            OnPlaces(otherPlaces),
            OnUnexplained(),
            OnCoverage(),
        ];
        return sentences.OfType<string>();
    }

    public IEnumerable<string> OnNothing(IFamily[] families, List<Finding> findings, CheckCandidate[] leads)
    {
        if (!isComplete)
        {
            yield return OutOfTime;
        }

        string tried = string.Join("; ", families.Select(family => family.Tries));
        yield return $"{(isComplete ? "Tried" : "The full search tries")}: {tried}; byte stuffing and ASCII hex where the frames show them.";
        if (scene.Shortest > CrcFamily.FullSearchBits)
        {
            yield return Invariant($"In frames above {CrcFamily.FullSearchBits / 8:N0} bytes, a CRC outside the catalogue is sought only ")
                + "in the likeliest places. Cut off any header and trailer, or capture shorter frames.";
        }

        yield return OnNext(findings, leads);
    }

    private static string? OnRival(CheckCandidate[] candidates)
    {
        int rank = Array.FindIndex(candidates, candidate => !candidate.IsInRule);
        if (rank < 0 || candidates[rank].EvidenceBits <= candidates[0].EvidenceBits - CloseBits)
        {
            return null;
        }

        string rival = rank == 1 ? "The second candidate" : Invariant($"Candidate {rank + 1}");
        return $"{rival} is nearly as good. Frames with other headers, lengths and contents would tell them apart.";
    }

    private string? OnPlaces(Storage[] places)
    {
        if (places.Length == 0)
        {
            return null;
        }

        int StartOf(Storage place) => scene.HasOneLength ? place.StartIn(scene.Shortest) : place.Position;
        IEnumerable<string> names = places.Select(place => CheckWording.Describe(new Extent(StartOf(place), StartOf(place) + place.FieldBits)));
        return $"The same equation holds if the check is {string.Join(" or ", names)}. That verifies alike, but seals another field. "
            + "The check is the field that changes whenever any other does.";
    }

    private string OnNext(List<Finding> findings, CheckCandidate[] leads)
    {
        int count = scene.Capture.Frames.Length;
        Finding? open = findings.Find(finding => finding.Evidence >= FrameIdentifier.ClaimBits && finding.Proposal.Standing != Standing.Companion);
        if (open is { Proposal.IsComplete: false })
        {
            return open.Check.Coverage.Parts.OfType<TablePart>().Any()
                ? "The table of hidden bytes is not complete. Capture every value of the counter at least twice."
                : "Some weights are open, or rest on a single frame. More frames, in which every field changes, would settle them.";
        }

        if (open is { IsSuspect: true })
        {
            return $"\"{scene.View.RuleOf([open.Check])}\" fits most frames, but the others fail alike, so they follow another rule. "
                + "Search each type of frame on its own.";
        }

        if (count < EnoughFrames / 2)
        {
            return $"There {(count == 1 ? "is" : "are")} only {Count(count, "distinct frame")}. "
                + "Eight or more with varied contents, in two lengths, are usually enough.";
        }

        if (leads.Length > 0)
        {
            return "These frames are too alike to settle it. More with varied contents, in two lengths, usually do.";
        }

        string more = count < 3 * EnoughFrames ? "A check of 4 bits or fewer, or one with a weight for each field, needs about 50 frames. " : "";
        return $"The frames may have no check. {more}Keep to one type of frame, and undo any encryption or line coding.";
    }

    private string? OnConstants(CheckCandidate best)
    {
        if (best.Check.Algorithm.Model is not { } model)
        {
            return null;
        }

        HashSet<int> misfits = [.. best.Misfits];
        IEnumerable<Frame> good = scene.Capture.Frames.Where(frame => !misfits.Contains(frame.Indexes[0]));
        int[] counts = [.. good.CountBy(frame => frame.Length).Select(length => length.Value).OrderDescending()];
        string step = scene.Capture.IsBits && best.IsPacked ? "one bit longer or shorter" : "one byte longer or shorter";
        bool isNamed = (best.Model ?? model).Name is not null;
        if (best.IsDetermined)
        {
            bool restsOnOne = !isNamed && best.Kind == CheckKind.Crc && counts.Skip(1).Sum() == 1;
            return restsOnOne ? "Init and xorout rest on the one frame that has another length. A second such frame would confirm them." : null;
        }

        return (isNamed, HasOneLength: counts.Length == 1) switch
        {
            (false, true) => "All good frames have one length, so init and xorout are undetermined: this form holds for that length only. "
                + $"Two frames of another length, best {step}, would settle them.",
            (false, false) => $"These lengths leave init and xorout partly undetermined. A frame {step} than another would settle them.",
            (true, true) => "All good frames have one length, which leaves init and xorout undetermined. "
                + "These are the catalogue's values that fit. A frame of another length would confirm them.",
            (true, false) => "These lengths leave init and xorout partly undetermined. "
                + $"These are the catalogue's values that fit. A frame {step} than another would confirm them.",
        };
    }

    private string? OnUnexplained()
    {
        List<int> positions = Footprint.Unexplained(scene.Chosen.Select(finding => finding.Check), scene);
        if (positions.Count == 0 || scene.View is SpacedView)
        {
            return null;
        }

        return $"Unexplained: {Describe(positions)}. This changes from frame to frame, and no check covers it. "
            + "It may be unprotected data, such as a signal strength, or a check of a kind that is not known here.";
    }

    // A bit that never changes can always be traded for a constant.
    private string? OnCoverage()
    {
        Finding? open = scene.Chosen.Find(finding => finding.Proposal.Crc is null && finding.Proposal.Standing is Standing.Structured or Standing.Solved);
        if (open is null || open.Check.Repetition is not null || scene.View is SpacedView || !HasOddConstant(open.Check.Algorithm))
        {
            return null;
        }

        BitRole[] roles = Footprint.Roles([open.Check], scene);
        bool IsFixed(int start) => roles[start] == BitRole.Covered && scene.Variation.CountIn(start, 8) == 0;
        List<int> starts = [.. Enumerable.Range(0, scene.Shortest / 8).Select(index => 8 * index).Where(IsFixed)];
        if (starts.Count == 0)
        {
            return null;
        }

        return $"The frames never differ in {Describe([.. starts.SelectMany(start => Enumerable.Range(start, 8))])}, so the rule's constant "
            + "may stand for some of that, or for bytes that are not sent. A frame that differs there, as from another unit, would settle it.";
    }

    private static bool HasOddConstant(Algorithm algorithm) =>
        algorithm is WeightedAlgorithm or LfsrAlgorithm or SumAlgorithm { Constant: not 0 } or UnitAlgorithm { XorOut: not 0 };

    /// <summary>Bit positions as ranges of bytes, or of bits where a check shares their byte.</summary>
    private string Describe(List<int> positions)
    {
        BitRole[] roles = Footprint.Roles([.. scene.Chosen.Select(finding => finding.Check)], scene);
        List<Extent> ranges = [];
        foreach (int position in positions)
        {
            int first = position & ~7;
            bool isOwnByte = first + 8 <= roles.Length && !roles.AsSpan(first, 8).ContainsAnyExcept(roles[position]);
            var next = isOwnByte ? new Extent(first, first + 8) : new Extent(position, position + 1);
            if (ranges.Count > 0 && ranges[^1].End >= next.Start)
            {
                ranges[^1] = ranges[^1] with { End = next.End };
            }
            else
            {
                ranges.Add(next);
            }
        }

        if (!scene.HasOneLength && ranges[^1].End == roles.Length)
        {
            ranges[^1] = FromEnd(ranges[^1]);
        }

        string more = ranges.Count > MostRanges ? ", and more" : "";
        return string.Join(", ", ranges.Take(MostRanges).Select(CheckWording.Describe)) + more;
    }

    // In frames of several lengths, what follows a check at the end is a trailer, and what follows one in the header is a payload.
    private Extent FromEnd(Extent range) =>
        scene.Chosen.Exists(finding => finding.Check.Storage.Position < 0) ? new(range.Start - range.End, 0) : new(range.Start, 0);
}
