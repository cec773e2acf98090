namespace Syndrome;

/// <summary>What a receiver that can correct one error makes of a word. Enough errors can mimic none, or one.</summary>
public enum CheckOutcome
{
    /// <summary>Every parity check holds.</summary>
    Intact,

    /// <summary>One wrong bit explains the failing checks, and it was flipped back.</summary>
    Corrected,

    /// <summary>Checks fail, and they do not point to one bit.</summary>
    Uncorrectable,
}
