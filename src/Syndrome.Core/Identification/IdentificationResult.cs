using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>What a search of some frames found.</summary>
public sealed class IdentificationResult
{
    internal IdentificationResult(
        Rule? rule, IReadOnlyList<CheckCandidate> candidates, IReadOnlyList<CheckCandidate> leads, bool isComplete, IReadOnlyList<string> advice)
    {
        Rule = rule;
        Candidates = candidates;
        Leads = leads;
        IsComplete = isComplete;
        Advice = advice;
    }

    /// <summary>All the checks that are claimed, with any wire coding. Null where none is, or where the groups have rules of their own.</summary>
    public Rule? Rule { get; }

    /// <summary>The checks that fit beyond chance: those of the rule, best first, and then their rivals.</summary>
    public IReadOnlyList<CheckCandidate> Candidates { get; }

    /// <summary>Where there is no candidate: checks that fit every frame, but with too little evidence to claim.</summary>
    public IReadOnlyList<CheckCandidate> Leads { get; }

    /// <summary>Where the frames belong to several groups: the rule of each.</summary>
    public IReadOnlyList<GroupResult> Groups { get; private init; } = [];

    /// <summary>False where the time limit ended the search.</summary>
    public bool IsComplete { get; }

    /// <summary>Sentences on what is still open, and which further frames would settle it.</summary>
    public IReadOnlyList<string> Advice { get; }

    internal IdentificationResult With(IReadOnlyList<GroupResult> groups, bool isComplete) =>
        new(Rule, Candidates, Leads, isComplete, Advice) { Groups = groups };
}

/// <summary>What was found for one group of a capture, such as a CAN id or a direction.</summary>
public sealed class GroupResult
{
    internal GroupResult(string? name, IReadOnlyList<int> frames, Rule? rule, IdentificationResult? result)
    {
        Name = name;
        Frames = frames;
        Rule = rule;
        Result = result;
    }

    /// <summary>The label of the frames, or null for those that have none.</summary>
    public string? Name { get; }

    /// <summary>The group's frames, counted from 0 in the whole capture.</summary>
    public IReadOnlyList<int> Frames { get; }

    /// <summary>The group's rule, or null where none is claimed.</summary>
    public Rule? Rule { get; }

    /// <summary>The search of this group alone, whose misfits count within it. Null where the rule of the whole capture serves.</summary>
    public IdentificationResult? Result { get; }
}
