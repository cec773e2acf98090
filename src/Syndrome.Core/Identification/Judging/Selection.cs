using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>Chooses, from all the findings in a scene, the simplest set of checks that explains the most.</summary>
internal sealed class Selection(Scene scene, double claimBits)
{
    /// <summary>What a companion needs, beside a check that is claimed in its own right.</summary>
    private const double CompanionBits = 4;

    /// <summary>How much evidence may be given up for a check that needs fewer of the varying bits.</summary>
    private const double SimplerBits = 16;

    private const int MostChecks = 16;

    private readonly List<Finding> _chosen = [];
    private readonly Dictionary<Finding, Finding> _wider = [];
    private Mixtures? _mixtures;

    public List<Finding> Choose()
    {
        // A companion is admitted only after something else.
        Finding[] claimable = [.. scene.Findings.Where(MayBeClaimed)];
        foreach (Finding finding in claimable.Where(Admits).Take(1).Concat(claimable))
        {
            if (_chosen.Count < MostChecks && Admits(finding))
            {
                Finding simpler = Simplest(finding);
                _wider[simpler] = finding;
                _chosen.Add(simpler);
                _mixtures = null;
            }
        }

        RestoreCoverage();
        DropImplied();
        return _chosen.FindAll(finding => !IsOnlyData(finding));
    }

    private bool MayBeClaimed(Finding finding)
    {
        double needed = finding.Proposal.Standing == Standing.Companion ? CompanionBits : claimBits;
        return finding.Evidence >= needed && finding.Proposal.IsComplete && !finding.IsSuspect;
    }

    private bool Admits(Finding finding)
    {
        if (scene.View.RuleOf([finding.Check]) is null || IsPatchwork(finding))
        {
            return false;
        }

        if (_chosen.Count == 0)
        {
            return finding.Proposal.Standing != Standing.Companion;
        }

        return !_chosen.Exists(chosen => Footprint.Overlap(chosen.Check, finding.Check, scene))
            && MayDiscard(finding)
            && AddsSomething(finding)
            && new Mixtures(scene, [.. _chosen.Select(chosen => chosen.Check), finding.Check]).CanBeSealed;
    }

    /// <summary>Free weights can join a simple check and the field beside it into one wide value.</summary>
    private bool IsPatchwork(Finding finding) => finding.Check is { Algorithm: WeightedAlgorithm, StoredBits: > 8 } && scene.Findings.Exists(inner =>
        inner.Proposal.Standing is Standing.Structured or Standing.Relation && inner.Check.StoredBits >= 4 && MayBeClaimed(inner)
        && inner.Misfits.Length <= finding.Misfits.Length && Footprint.Overlap(inner.Check, finding.Check, scene));

    // A frame that the chosen checks pass is intact as far as they cover it.
    private bool MayDiscard(Finding finding)
    {
        HashSet<Frame> bad = [.. _chosen.SelectMany(chosen => chosen.Misfits)];
        if (bad.IsSupersetOf(finding.Misfits))
        {
            return true;
        }

        bad.UnionWith(finding.Misfits);
        bool isStrong = finding.Evidence >= Finding.DecisiveBits && finding.Check.StoredBits >= 8 && finding.Proposal.Standing == Standing.Structured;
        bool isVouchedFor = _chosen.Exists(chosen => Footprint.IsInside(finding.Check, chosen.Check, scene));
        return isStrong && !isVouchedFor && 2 * bad.Count < scene.Capture.Frames.Length;
    }

    private bool AddsSomething(Finding finding)
    {
        Storage storage = finding.Check.Storage;
        if (finding.Proposal.Standing == Standing.Companion && scene.Variation.CountIn(storage.Position, storage.FieldBits) == 0)
        {
            return true;
        }

        _mixtures ??= new(scene, [.. _chosen.Select(chosen => chosen.Check)]);
        double surprise = -Math.Log2(_mixtures.PassRate(finding.Check)) * (scene.Capture.Frames.Length - finding.Misfits.Length);
        return surprise - finding.Proposal.Cost >= (finding.Proposal.Standing == Standing.Companion ? CompanionBits : claimBits);
    }

    /// <summary>One XOR over two blocks follows from the blocks' own. Of the checks in one field, the one with the fewest inputs is the cause.</summary>
    private Finding Simplest(Finding finding)
    {
        Finding simplest = finding;
        HashSet<int>? inputs = null;
        foreach (Finding rival in scene.Findings.TakeWhile(rival => rival.Score > finding.Score - SimplerBits))
        {
            bool isComparable = rival.Check.Storage == finding.Check.Storage && rival.Check.Repetition == finding.Check.Repetition
                && rival.Proposal.Standing == finding.Proposal.Standing && rival.Misfits.Length <= finding.Misfits.Length;
            if (rival == finding || !isComparable || !MayBeClaimed(rival))
            {
                continue;
            }

            inputs ??= Footprint.Inputs(finding.Check, scene);
            HashSet<int> fewer = Footprint.Inputs(rival.Check, scene);
            if (fewer.IsProperSubsetOf(inputs) && Admits(rival))
            {
                simplest = rival;
                inputs = fewer;
            }
        }

        return simplest;
    }

    // Where no other check has taken over what the simpler one left out, the wider one explains more.
    private void RestoreCoverage()
    {
        foreach (var (simpler, wider) in _wider.Where(pair => pair.Key != pair.Value))
        {
            List<int> unexplained = Footprint.Unexplained(_chosen.Select(chosen => chosen.Check), scene);
            if (Footprint.Inputs(wider.Check, scene).Overlaps(unexplained))
            {
                _chosen[_chosen.IndexOf(simpler)] = wider;
            }
        }
    }

    // A check that was chosen early may follow from two that were chosen later.
    private void DropImplied()
    {
        foreach (Finding finding in _chosen.Count < 3 ? [] : _chosen.OrderBy(finding => finding.Score).ToArray())
        {
            IEnumerable<Finding> others = _chosen.Where(other => other != finding);
            if (finding.Proposal.Standing != Standing.Companion && Mixtures.Imply(scene, others, finding))
            {
                _chosen.Remove(finding);
            }
        }
    }

    /// <summary>Two readings that happen to agree inside a message that a CRC protects are no second check.</summary>
    private bool IsOnlyData(Finding finding)
    {
        bool Protects(Finding outer) => outer.Proposal.Standing == Standing.Structured
            && (outer.Check.StoredBits >= 8 || finding.Check.Algorithm is WeightedAlgorithm)
            && Footprint.IsInside(finding.Check, outer.Check, scene);
        return finding.Proposal.Standing != Standing.Structured && _chosen.Exists(Protects);
    }
}
