using Syndrome.Analysis;
using Syndrome.Captures;
using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>Finds the CRCs and checksums that captured frames carry, from nothing but the frames.</summary>
public sealed record FrameIdentifier
{
    /// <summary>The most frames, the longest frame, and the most bytes in all.</summary>
    public const int MaxFrames = 100_000, MaxFrameBytes = 1 << 20, MaxTotalBytes = 256 << 20;

    internal const int MinWidth = 3, MaxWidth = 64;

    /// <summary>The evidence from which a fit is shown as a lead, from which it is claimed, and from which it is beyond doubt.</summary>
    internal const double LeadBits = 3, ClaimBits = 13, SureBits = 24;

    /// <summary>The width of the check, from 3 to 64, where it is known.</summary>
    public int? Width { get; init; }

    /// <summary>The time for the search. Only frames of many kilobytes, or hundreds of groups, come near the default.</summary>
    public AnalysisLimits Limits { get; init; } = new();

    /// <summary>Searches frames of bytes, each copied as it comes. Progress goes from 0 to 1.</summary>
    /// <exception cref="ArgumentException">There are no frames, or they pass a limit.</exception>
    public IdentificationResult Identify(IEnumerable<byte[]> frames, IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        Run(new Capture(frames.Select(frame => new FrameBits([.. frame])), isBits: false), progress, cancellationToken);

    /// <summary>Searches frames of bits, given in the order in which they travel.</summary>
    /// <exception cref="ArgumentException">There are no frames, or they pass a limit.</exception>
    public IdentificationResult Identify(IEnumerable<BitString> frames, IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        Run(new Capture(frames.Select(frame => new FrameBits(frame.ToBytes(), frame.Length)), isBits: true), progress, cancellationToken);

    /// <summary>Searches the frames of a <see cref="CaptureReader"/> whole, and then group by group.</summary>
    /// <exception cref="FormatException">There are no frames, or they pass a limit.</exception>
    public IdentificationResult IdentifyCapture(
        IEnumerable<CapturedFrame> frames, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(frames);
        return Run(new FrameList(FrameList.Collect(frames), IsBinary: false), progress, cancellationToken);
    }

    internal IdentificationResult Run(FrameList frames, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        var investigation = new GroupedInvestigation(frames, ValidWidth(), new(Limits, progress, cancellationToken));
        Work(investigation.Steps(), progress, cancellationToken);
        return investigation.Result();
    }

    private static void Work(IEnumerable<double> steps, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        double reported = -1;
        foreach (double done in steps)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (done > reported)
            {
                reported = done;
                progress?.Report(done);
            }
        }
    }

    private IdentificationResult Run(Capture capture, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        var investigation = new Investigation(capture, ValidWidth(), new(Limits, progress, cancellationToken));
        Work(investigation.Steps(), progress, cancellationToken);
        return investigation.Result();
    }

    private int? ValidWidth()
    {
        if (Width is < MinWidth or > MaxWidth)
        {
            throw new ArgumentException(Invariant($"The width must be from {MinWidth} to {MaxWidth}, not {Width}."));
        }

        return Width;
    }
}
