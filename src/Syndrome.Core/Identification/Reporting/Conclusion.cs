using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>Turns the findings in a scene into a result: the rule, its rivals or the leads, and advice.</summary>
internal sealed class Conclusion(Scene scene, IFamily[] families, bool isComplete)
{
    private const int MostCandidates = 10, MostLeads = 3;

    public IdentificationResult ToResult()
    {
        List<Finding> chosen = scene.Chosen;
        if (chosen.Count == 0)
        {
            CheckCandidate[] leads = [.. Leads().Select(lead => Candidate(lead, isInRule: false))];
            return new(null, [], leads, isComplete, [.. new Advice(scene, isComplete).OnNothing(families, scene.Findings, leads)]);
        }

        List<Finding> rivals = Rivals(chosen);
        CheckCandidate[] candidates =
        [
            .. chosen.Select(finding => Candidate(finding, isInRule: true)),
            .. rivals.Select(finding => Candidate(finding, isInRule: false)),
        ];
        Rule rule = scene.View.RuleOf(chosen.Select(finding => finding.Check).OrderBy(Position))!;
        return new(rule, candidates, [], isComplete, [.. new Advice(scene, isComplete).OnRule(candidates, OtherPlaces(chosen[0]))]);
    }

    private int Position(Check check) => Footprint.Fields(check, scene.Shortest).FirstOrDefault(scene.Shortest);

    private CheckCandidate Candidate(Finding finding, bool isInRule)
    {
        TrailingCheck? trailing = scene.View == View.Plain ? TrailingCheck.Of(finding.Proposal) : null;
        return new(finding, scene.View.RuleOf([finding.Check])!, isInRule, trailing);
    }

    private bool IsSayable(Finding finding) => finding.Proposal.Standing != Standing.Companion && scene.View.RuleOf([finding.Check]) is not null;

    private List<Finding> Leads()
    {
        List<Finding> leads = [];
        foreach (Finding finding in scene.Findings.Where(finding => finding is { Misfits: [], Evidence: >= FrameIdentifier.LeadBits } && IsSayable(finding)))
        {
            if (leads.Count < MostLeads && !leads.Exists(lead => lead.Check.Algorithm.Equals(finding.Check.Algorithm) || Follows(finding, [lead])))
            {
                leads.Add(finding);
            }
        }

        return leads;
    }

    /// <summary>Other checks for the same fields that are claimed by nearly as much evidence.</summary>
    private List<Finding> Rivals(List<Finding> chosen)
    {
        bool Competes(Finding finding, Finding with) =>
            finding.Score > with.Score - (finding.Proposal.Crc is null ? Advice.CloseBits : Ranking.Reach) && Footprint.Overlap(finding.Check, with.Check, scene);

        List<Finding> rivals = [];
        IEnumerable<Finding> claims = scene.Findings.Where(finding => finding.Evidence >= FrameIdentifier.ClaimBits && IsSayable(finding));
        foreach (Finding finding in claims.Where(finding => !chosen.Contains(finding) && chosen.Exists(best => Competes(finding, best))).Take(64))
        {
            // Two CRCs may agree on all such frames and still differ at another length.
            bool areBothCrcs = finding.Proposal.Crc is not null && chosen[0].Proposal.Crc is not null;
            bool isNew = areBothCrcs || !(Follows(finding, chosen) || rivals.Exists(rival => Follows(finding, [rival])));
            if (isNew && chosen.Count + rivals.Count < MostCandidates && !finding.IsSuspect)
            {
                rivals.Add(finding);
            }
        }

        return rivals;
    }

    /// <summary>Where all the bytes sum to a constant, any of them could be the check. These are the others that are about as likely.</summary>
    private Storage[] OtherPlaces(Finding best)
    {
        // A place away from the end costs more, which says nothing about this device.
        const double PlaceBits = 10;
        IEnumerable<Finding> close = scene.Findings.TakeWhile(finding => finding.Score > best.Score - PlaceBits);
        bool IsElsewhere(Finding finding) => finding.Check.StoredBits == best.Check.StoredBits && finding.Check.Repetition is null
            && finding.Check.Storage.Position % best.Check.StoredBits == 0
            && !scene.Chosen.Exists(chosen => Footprint.Overlap(chosen.Check, finding.Check, scene));
        bool IsAtAnEnd(Check check) => Position(check) == 0 || check.Storage.Position == -check.Storage.FieldBits;
        return [.. close.Where(finding => IsElsewhere(finding) && (IsAtAnEnd(finding.Check) || !IsAtAnEnd(best.Check)))
            .DistinctBy(finding => Position(finding.Check)).Take(MostLeads).Where(finding => Follows(finding, [best]))
            .Select(finding => finding.Check.Storage)];
    }

    private bool Follows(Finding finding, List<Finding> from) =>
        scene.Sample.Length > 2 && Mixtures.Imply(scene, from, finding);
}
