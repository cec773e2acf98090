namespace Syndrome.Practice;

internal enum Grade
{
    Empty,

    /// <summary>Too short so far, which says nothing about whether it starts well.</summary>
    Unfinished,

    /// <summary>Not the kind of thing that was asked for.</summary>
    Unreadable,
    Wrong,
    Right,

    /// <summary>A step after the first wrong one, whose mistake it may only be carrying on.</summary>
    Unchecked,
}

/// <summary>What a student is told about one thing that they typed.</summary>
internal sealed record Mark(Grade Grade, string Message = "")
{
    public static Mark Empty { get; } = new(Grade.Empty);

    public static Mark Right { get; } = new(Grade.Right, "Right.");

    public bool IsFault => Grade is Grade.Wrong or Grade.Unreadable;
}
