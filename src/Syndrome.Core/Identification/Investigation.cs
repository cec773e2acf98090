using Syndrome.Analysis;
using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>
/// The scheduler of one search. It goes through the efforts, the views of the wire and the families, from the likeliest to the least
/// likely, hands what they propose to the judge, and stops once the frames are explained. It knows no family.
/// </summary>
internal sealed class Investigation(Capture capture, int? width, Budget budget, double claimBits = FrameIdentifier.ClaimBits)
{
    private readonly List<Inquiry> _inquiries = [];

    /// <summary>What would be claimed if the search ended now, or null.</summary>
    public Rule? RuleSoFar => _inquiries.Count == 0 || Best.Scene.Chosen.Count == 0
        ? null
        : Best.Scene.View.RuleOf(Best.Scene.Chosen.Select(finding => finding.Check));

    private Inquiry Best => _inquiries.MaxBy(inquiry => inquiry.Strength)!;

    /// <summary>Does the work as it is enumerated, in steps short enough for a browser, and yields the share that is done.</summary>
    public IEnumerable<double> Steps()
    {
        _inquiries.Add(Open(View.Plain));
        return Search().TakeWhile(_ => budget.Spend(1 << 10));
    }

    public IdentificationResult Result()
    {
        // The time may have run out in the middle of a family.
        _inquiries.ForEach(Select);
        Inquiry best = Best;
        return new Conclusion(best.Scene, best.Families, isComplete: !budget.IsSpent).ToResult();
    }

    private static bool IsExplained(Scene scene, Effort effort)
    {
        // Until the thorough search is done, a frame that fails may be a sign of a better rule.
        bool IsSure(Finding finding) => effort == Effort.Quick
            ? finding.IsDecisive
            : finding.Evidence >= Finding.DecisiveBits && 8 * finding.Misfits.Length <= scene.Capture.Frames.Length;

        Finding[] wide = [.. scene.Chosen.Where(finding => finding.Check.StoredBits >= 8 && IsSure(finding))];
        return Array.Exists(wide, finding => finding.Proposal.Standing == Standing.Structured || finding.Check.Repetition is not null)
            && Footprint.Unexplained(wide.Select(finding => finding.Check), scene).Count == 0;
    }

    private bool IsSettled(Effort effort) => IsExplained(Best.Scene, effort) && Best.Scene.Chosen[0].Misfits.Length == 0;

    private Inquiry Open(View view)
    {
        var scene = new Scene(view.Apply(capture), view, width, budget);
        return new(scene, Families.For(scene), new(scene));
    }

    private IEnumerable<double> Search()
    {
        foreach (Effort effort in Enum.GetValues<Effort>())
        {
            for (int i = 0; i < _inquiries.Count; i++)
            {
                // A view that is only a guess, and has shown nothing at once, is not worth more.
                Inquiry inquiry = _inquiries[i];
                bool isWorthwhile = effort == Effort.Quick || inquiry == Best || WireViews.IsEvident(inquiry.Scene.View);
                foreach (double done in isWorthwhile ? Run(inquiry, effort) : [])
                {
                    yield return ((int)effort + ((i + done) / _inquiries.Count)) / 3;
                }

                if (effort == Effort.Quick && i == 0)
                {
                    IEnumerable<View> views = WireViews.For(inquiry.Scene).Concat(SpacedView.For(inquiry.Scene));
                    _inquiries.AddRange(views.Where(view => WireViews.IsEvident(view) || !IsSettled(effort)).Select(Open));
                }

                bool isEvidentViewLeft = _inquiries.Skip(i + 1).Any(later => WireViews.IsEvident(later.Scene.View));
                if (IsSettled(effort) && !isEvidentViewLeft)
                {
                    yield break;
                }
            }

            if (IsExplained(Best.Scene, effort))
            {
                yield break;
            }
        }
    }

    private IEnumerable<double> Run(Inquiry inquiry, Effort effort)
    {
        foreach (var (index, family) in inquiry.Families.Index())
        {
            foreach (IEnumerable<Proposal> proposals in family.Propose(effort))
            {
                foreach (Proposal proposal in proposals.TakeWhile(_ => budget.Spend(inquiry.Scene.Capture.Frames.Length)))
                {
                    inquiry.Hear(proposal);
                }

                yield return (double)index / inquiry.Families.Length;
            }

            Select(inquiry);
        }
    }

    private void Select(Inquiry inquiry)
    {
        if (inquiry.TakeNews())
        {
            inquiry.Scene.Chosen = new Selection(inquiry.Scene, claimBits + inquiry.Scene.View.Cost).Choose();
        }
    }

    /// <summary>The work on one view.</summary>
    private sealed record Inquiry(Scene Scene, IFamily[] Families, Judge Judge)
    {
        private readonly Dictionary<(string Text, Standing), Finding> _findings = [];
        private bool _hasNews;

        public double Strength => Scene.Chosen.Sum(finding => finding.Score) - Scene.View.Cost;

        public void Hear(Proposal proposal)
        {
            if (Judge.Weigh(proposal) is not { } finding)
            {
                return;
            }

            // Several families may arrive at one check. A CRC's own family describes it best.
            var key = (proposal.Check.ToString(), proposal.Standing);
            if (!_findings.TryGetValue(key, out Finding? known) || proposal.Crc is not null || (known.Proposal.Crc is null && finding.Score > known.Score))
            {
                _findings[key] = finding;
                _hasNews = true;
            }
        }

        /// <summary>Puts what has been heard before the scene. False where there is nothing new.</summary>
        public bool TakeNews()
        {
            if (!_hasNews)
            {
                return false;
            }

            _hasNews = false;
            Scene.Findings.Clear();
            Scene.Findings.AddRange(_findings.Values.OrderByDescending(finding => finding.Score));
            return true;
        }
    }
}
