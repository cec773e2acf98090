using Syndrome.Channels;
using Syndrome.Framing;
using Syndrome.Rules;
using Syndrome.Simulation;

namespace Syndrome.Cli.Commands;

/// <summary>A code that <c>transmit</c> can send a file with, and the words for it.</summary>
internal sealed class LinkCode
{
    public static LinkCode Parity => new()
    {
        Name = "parity",
        Description = "2-D parity",
        Frames = "blocks of 8 bytes",
        Repairs = true,
        Send = (job, channel, seed) => Transmission.SendWithParity(job.Input, job.Output, channel, seed, job.Progress),
    };

    public required string Name { get; init; }

    public required string Description { get; init; }

    /// <summary>What the frames are, as in "codewords".</summary>
    public required string Frames { get; init; }

    /// <summary>Sends a job's input over a channel with a seed.</summary>
    public required Func<FileJob, NoisyChannel, long, TransmissionResult> Send { get; init; }

    public Polynomial? Generator { get; private init; }

    public bool Repairs { get; private init; }

    public bool NeedsLength { get; private init; }

    public static LinkCode For(Algorithm algorithm, int dataBits) => new()
    {
        Name = AlgorithmCode.NameOf(algorithm),
        Description = $"{AlgorithmCode.NameOf(algorithm)} on frames of {Count(dataBits / 8, "byte")}",
        Frames = $"each with {Count(algorithm.Width, "check bit")}",
        Generator = algorithm.Model?.Generator,
        Send = (job, channel, seed) =>
            Transmission.SendWithAlgorithm(job.Input, job.Output, algorithm, dataBits, channel, seed, job.Progress),
    };

    public static LinkCode Classic(ClassicCodec codec) => new()
    {
        Name = "crc",
        Description = CodecOptions.Describe(codec),
        Frames = "codewords",
        Generator = codec.Generator,
        NeedsLength = true,
        Send = (job, channel, seed) => Transmission.SendWithCrc(job.Input, job.Output, codec, channel, seed, job.Progress),
    };
}
