using Syndrome.Analysis;
using Syndrome.Channels;

namespace Syndrome.Simulation;

/// <summary>An experiment's exact values and its batches, which threads share out, or a browser runs between its other work.</summary>
internal sealed class ExperimentPlan
{
    private readonly Experiment _experiment;
    private readonly ProbabilityBounds?[] _theory;
    private readonly RareSampling? _sampling;

    public ExperimentPlan(Experiment experiment, Budget budget)
    {
        var (code, channel) = _experiment = experiment;
        ArgumentNullException.ThrowIfNull(code);
        ArgumentNullException.ThrowIfNull(channel);
        if (experiment.Messages is < 1 or > Experiment.MaxMessages || experiment.Threads is < 1 or > Experiment.MaxThreads)
        {
            throw new ArgumentException(Invariant($"An experiment needs from 1 to {Experiment.MaxMessages:N0} messages, and from 1 to {Experiment.MaxThreads:N0} threads."));
        }

        if (experiment.SamplesRareErrors && channel is not BitErrorChannel)
        {
            throw new ArgumentException("Rare errors are sampled by their number, which needs independent bit errors.");
        }

        // A channel that does not fit the codeword says so here, before any long work.
        channel.Open(new(0), 0, code.Length);
        (Plain, _theory) = (Batches.For(code, channel), Theory(code, channel, budget));
        if (experiment.SamplesRareErrors)
        {
            var (fewest, onlyEven) = code.Passable(budget);
            var errors = new RareErrors(code, ((BitErrorChannel)channel).ErrorRate, fewest, onlyEven);
            (Rare, _sampling) = errors.Probability > 0 ? (new FrameBatches(code, errors.Start), new RareSampling(fewest, onlyEven, errors.Probability)) : default;
        }
    }

    public Batches Plain { get; }

    public Batches? Rare { get; }

    /// <summary>What is known of the damaged, the detected and the undetected share without sampling.</summary>
    public static ProbabilityBounds?[] Theory(MessageCode code, NoisyChannel channel, Budget budget)
    {
        double damaged = Damaged(channel, code.Length);
        ProbabilityBounds? undetected = code.Undetected(channel, budget);
        return [new(damaged, damaged, true), undetected is { } missed ? new(Math.Max(0, damaged - missed.High), Math.Max(0, damaged - missed.Low), missed.IsExact) : null, undetected];
    }

    private static double Damaged(NoisyChannel channel, int length)
    {
        if (channel is not GilbertElliottChannel link)
        {
            return channel is BitErrorChannel errors ? Binomial.AtLeastOne(length, errors.ErrorRate) : channel.Open(new(0), 0, length).NextBefore(length) < 0 ? 0 : 1;
        }

        // The chances to be in each state with no error so far.
        double good = 1 - link.BadShare, bad = link.BadShare, damaged = 0;
        for (int bit = 0; bit < length; bit++)
        {
            damaged += (good * link.GoodErrorRate) + (bad * link.BadErrorRate);
            (good, bad) = (good * (1 - link.GoodErrorRate), bad * (1 - link.BadErrorRate));
            (good, bad) = ((good * (1 - link.GoodToBad)) + (bad * link.BadToGood), (bad * (1 - link.BadToGood)) + (good * link.GoodToBad));
        }

        return Math.Min(1, damaged);
    }

    public long CountOf(Batches batches) => ((_experiment.Messages - 1) / batches.Size) + 1;

    public Tally Run(Batches batches, long index) =>
        batches.Run(new(_experiment.Seed, batches == Plain ? index : ~index), (int)Math.Min(batches.Size, _experiment.Messages - (index * batches.Size)));

    public ExperimentResult Result(Tally plain, Tally rare) => new(
        plain.Messages,
        Share.Of(plain.Damaged, plain.Messages, _theory[0]),
        Share.Of(plain.Damaged - plain.Undetected, plain.Messages, _theory[1]),
        _sampling is null ? Share.Of(plain.Undetected, plain.Messages, _theory[2]) : Share.Of(rare.Undetected, rare.Messages, _theory[2], _sampling.Probability),
        _sampling);
}
