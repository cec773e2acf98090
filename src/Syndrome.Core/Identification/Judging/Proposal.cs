using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>How far the frames alone can vouch for a kind of check.</summary>
internal enum Standing
{
    /// <summary>An algorithm with a few parameters.</summary>
    Structured,

    /// <summary>A relation that data may also have by its meaning, such as one field that repeats another.</summary>
    Relation,

    /// <summary>A relation whose every weight was solved for, and is paid for in its cost.</summary>
    Solved,

    /// <summary>A check that is too regular to surprise, and is believed only beside another one.</summary>
    Companion,
}

/// <summary>A check that a family puts before the judge.</summary>
/// <param name="Check">The check.</param>
/// <param name="Cost">What all the choices in it cost, in bits.</param>
internal sealed record Proposal(Check Check, double Cost)
{
    public Standing Standing { get; init; }

    /// <summary>The family's own bound on the evidence, where it knows more than the judge.</summary>
    public double? MostEvidence { get; init; }

    /// <summary>Whether the check looks like the shadow of a better one, so that the search must go on.</summary>
    public bool IsProvisional { get; init; }

    /// <summary>Whether the frames fix every parameter. One that is not complete is never more than a lead.</summary>
    public bool IsComplete { get; init; } = true;

    /// <summary>Whether the check holds for frames of other lengths too.</summary>
    public bool IsDetermined { get; init; } = true;

    /// <summary>Its description as a CRC between a header and a trailer, where it is one.</summary>
    public CrcFit? Crc { get; init; }
}

/// <summary>A proposal that most frames fit, and the evidence for it.</summary>
/// <param name="Proposal">The proposal.</param>
/// <param name="Score">The surprise in the frames that fit, less the cost of the check and of its misfits. It ranks the findings.</param>
/// <param name="Evidence">As much of the score as independent frames vouch for. It decides whether a finding is claimed.</param>
/// <param name="Misfits">The distinct frames that do not fit.</param>
internal sealed record Finding(Proposal Proposal, double Score, double Evidence, Frame[] Misfits)
{
    /// <summary>With this much evidence, a less likely hypothesis cannot come first.</summary>
    public const double DecisiveBits = 28;

    public Check Check => Proposal.Check;

    /// <summary>Whether the frames that fail have something in common, as they do where a rule is only nearly right.</summary>
    public bool IsSuspect { get; init; }

    public bool IsDecisive => Evidence >= DecisiveBits && Misfits.Length == 0 && !Proposal.IsProvisional;
}
