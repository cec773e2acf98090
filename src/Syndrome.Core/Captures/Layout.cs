namespace Syndrome.Captures;

/// <summary>One way in which lines make frames.</summary>
internal abstract class Layout
{
    public const int MaxFrameBytes = 1 << 20;

    /// <summary>A phrase that can follow "read as".</summary>
    public abstract string Description { get; }

    public virtual bool IsBinary => false;

    public virtual bool IsPlain => false;

    /// <summary>The time of the last row in seconds, where it has one.</summary>
    public virtual double? Time => null;

    public static FormatException Fault(long line, string cause) => new(Invariant($"Line {line:N0}: {cause}"));

    public static void RequireRoom(long bytes)
    {
        if (bytes > MaxFrameBytes)
        {
            throw new FormatException("A frame is longer than the limit of 1 MiB.");
        }
    }

    /// <summary>Takes the next line, and gives a frame if one is complete.</summary>
    /// <exception cref="FormatException">The line is damaged. The caller adds its number.</exception>
    public abstract CapturedFrame? Read(ReadOnlySpan<char> line, long number);

    /// <summary>The frame that the end of the input completes, if any.</summary>
    public virtual CapturedFrame? Finish() => null;
}

/// <summary>What a person should be told about a reading.</summary>
internal sealed class ReadingNotes
{
    private const int MostWarnings = 8;

    private readonly List<string> _warnings = [];

    public IReadOnlyList<string> Warnings => _warnings;

    public long SkippedLines { get; private set; }

    public void Skip() => SkippedLines++;

    public void Warn(string warning)
    {
        if (_warnings.Count <= MostWarnings)
        {
            _warnings.Add(_warnings.Count < MostWarnings ? warning : "Further warnings are left out.");
        }
    }
}
