using Syndrome.Analysis;

namespace Syndrome.Identification;

/// <summary>Finds the CRC or checksum that captured frames carry, from nothing but the frames.</summary>
public sealed record FrameIdentifier
{
    /// <summary>The most frames, the longest frame, and the most bytes in all.</summary>
    public const int MaxFrames = 100_000, MaxFrameBytes = 1 << 20, MaxTotalBytes = 256 << 20;

    internal const int MinWidth = 3, MaxWidth = 64, MaxSkipBytes = 16, MaxTrailerBytes = 4;

    /// <summary>The evidence below which nothing is claimed, and from which the best candidate is beyond doubt.</summary>
    internal const double ClaimBits = 13, SureBits = 24;

    /// <summary>The width of the check, from 3 to 64, where it is known.</summary>
    public int? Width { get; init; }

    /// <summary>The time for the search. Only frames of many kilobytes come near the default.</summary>
    public AnalysisLimits Limits { get; init; } = new();

    /// <summary>Searches frames of bytes, each copied as it comes. Progress goes from 0 to 1.</summary>
    /// <exception cref="ArgumentException">There are no frames, or they pass a limit.</exception>
    public IdentificationResult Identify(IEnumerable<byte[]> frames, IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        Run(new(frames.Select(frame => (frame.ToArray(), 8 * frame.Length)), isBits: false), progress, cancellationToken);

    /// <summary>Searches frames of bits, given in the order in which they travel.</summary>
    /// <exception cref="ArgumentException">There are no frames, or they pass a limit.</exception>
    public IdentificationResult Identify(IEnumerable<BitString> frames, IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        Run(new(frames.Select(frame => (frame.ToBytes(), frame.Length)), isBits: true), progress, cancellationToken);

    internal IdentificationResult Run(Capture capture, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        if (Width is < MinWidth or > MaxWidth)
        {
            throw new ArgumentException(Invariant($"The width must be from {MinWidth} to {MaxWidth}, not {Width}."));
        }

        var investigation = new Investigation(capture, Width, new(Limits, progress, cancellationToken));
        foreach (double done in investigation.Steps())
        {
            cancellationToken.ThrowIfCancellationRequested();
            progress?.Report(done);
        }

        return investigation.Result();
    }
}
