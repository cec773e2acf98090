using Syndrome.Rules;

namespace Syndrome.Tests;

internal enum Grade
{
    /// <summary>The rule accepts every good frame and rejects every bad one.</summary>
    Right,

    /// <summary>It accepts every good frame, and some bad one too.</summary>
    Part,

    /// <summary>No rule is claimed.</summary>
    None,

    /// <summary>It rejects a good frame.</summary>
    Wrong,
}

/// <summary>Scores a rule that was found, on frames that the search has not seen.</summary>
internal static class Scoring
{
    public static Grade Of(Rule found, IEnumerable<BitString> good, IEnumerable<BitString> bad)
    {
        if (found is null)
        {
            return Grade.None;
        }

        if (!good.All(found.Verify))
        {
            return Grade.Wrong;
        }

        return bad.Any(found.Verify) ? Grade.Part : Grade.Right;
    }
}
