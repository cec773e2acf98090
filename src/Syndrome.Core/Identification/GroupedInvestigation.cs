using Syndrome.Analysis;
using Syndrome.Captures;
using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>Searches a capture whole, and then each group that the whole's rule does not explain, such as a CAN id or a direction.</summary>
internal sealed class GroupedInvestigation(FrameList frames, int? width, Budget budget)
{
    private readonly List<GroupResult> _groups = [];
    private IdentificationResult? _whole;
    private Investigation? _only;
    private bool _isRefuted;

    /// <summary>The best rule while the search goes on. A capture with groups has none, as a group may yet refute it.</summary>
    public Rule? RuleSoFar => _only?.RuleSoFar;

    /// <summary>The groups that are done.</summary>
    public IReadOnlyList<GroupResult> GroupsSoFar => _groups;

    /// <summary>Does the work as it is enumerated, and yields the share that is done.</summary>
    public IEnumerable<double> Steps()
    {
        IGrouping<string?, (int Index, CapturedFrame Item)>[] groups = [.. frames.Frames.Index().GroupBy(entry => entry.Item.Group)];
        int searches = groups.Length > 1 ? groups.Length + 1 : 1;
        var whole = new Investigation(frames.ToCapture(), width, budget);
        _only = searches == 1 ? whole : null;
        foreach (double done in whole.Steps())
        {
            yield return done / searches;
        }

        _whole = whole.Result();

        // Every group is another chance for a coincidence.
        double claimBits = FrameIdentifier.ClaimBits + Math.Log2(groups.Length);

        // The rule of the largest group may fit most of the frames, and be bent to fit a few more. A lone frame may simply be bad.
        _isRefuted = _whole.Rule is not null && groups.Length > 1 && groups.Any(group => group.Count() > 1 && !ServesToo(_whole.Rule, [.. group.Select(entry => entry.Item)]));
        foreach (var (number, group) in groups.Length > 1 ? groups.Index() : [])
        {
            int[] indexes = [.. group.Select(entry => entry.Index)];
            var part = new FrameList([.. group.Select(entry => entry.Item)], frames.IsBinary);
            if (!_isRefuted && ServesToo(_whole.Rule, part.Frames))
            {
                _groups.Add(new(group.Key, indexes, _whole.Rule, null));
                continue;
            }

            var search = new Investigation(part.ToCapture(), width, budget, claimBits);
            foreach (double done in search.Steps())
            {
                yield return (number + 1 + done) / searches;
            }

            IdentificationResult own = search.Result();
            _groups.Add(new(group.Key, indexes, own.Rule, own));
        }
    }

    public IdentificationResult Result()
    {
        IdentificationResult whole = _whole!;
        bool isComplete = !budget.IsSpent;
        if (!_isRefuted && (whole.Rule is not null || !_groups.Exists(group => group.Rule is not null)))
        {
            return whole.With(_groups, isComplete);
        }

        return new IdentificationResult(null, [], [], isComplete, [Advice.GroupsDiffer]).With(_groups, isComplete);
    }

    // One bad frame in eight is no reason to look for another rule.
    private static bool ServesToo(Rule? rule, List<CapturedFrame> group) =>
        rule is not null && 8 * group.Count(frame => rule.FindFault(frame.Bytes.Span, frame.Length) is not null) <= group.Count + 5;
}
