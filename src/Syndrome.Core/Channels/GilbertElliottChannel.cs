namespace Syndrome.Channels;

/// <summary>
/// A link with a good and a bad state, each with its own error rate. The state may change after every bit.
/// It starts in the long-run mix of the two, or in the good state if it never changes.
/// </summary>
/// <param name="goodToBad">The probability of leaving the good state.</param>
/// <param name="badToGood">The probability of leaving the bad state.</param>
/// <param name="goodErrorRate">The bit error rate in the good state.</param>
/// <param name="badErrorRate">The bit error rate in the bad state.</param>
public sealed class GilbertElliottChannel(double goodToBad, double badToGood, double goodErrorRate, double badErrorRate) : NoisyChannel
{
    private readonly (Gap Stay, Gap Error) _good = (new(goodToBad), new(goodErrorRate)), _bad = (new(badToGood), new(badErrorRate));

    /// <summary>The probability of leaving the good state.</summary>
    public double GoodToBad { get; } = RequireProbability(goodToBad, nameof(goodToBad));

    /// <summary>The probability of leaving the bad state.</summary>
    public double BadToGood { get; } = RequireProbability(badToGood, nameof(badToGood));

    /// <summary>The bit error rate in the good state.</summary>
    public double GoodErrorRate { get; } = RequireProbability(goodErrorRate, nameof(goodErrorRate));

    /// <summary>The bit error rate in the bad state.</summary>
    public double BadErrorRate { get; } = RequireProbability(badErrorRate, nameof(badErrorRate));

    /// <summary>The long-run bit error rate.</summary>
    public double MeanErrorRate => (BadShare * BadErrorRate) + ((1 - BadShare) * GoodErrorRate);

    internal double BadShare => GoodToBad == 0 ? 0 : GoodToBad / (GoodToBad + BadToGood);

    /// <inheritdoc/>
    public override string ToString() =>
        Invariant($"Gilbert-Elliott {GoodToBad:g6},{BadToGood:g6},{GoodErrorRate:g6},{BadErrorRate:g6} (mean bit error rate {MeanErrorRate:g3})");

    internal override ErrorSource Open(SeededRandom random, long start, long end) => new Errors(this, random);

    // Draws a whole stay in one state, and the gaps between the errors within it. Gaps have no memory, so one that overshoots is dropped.
    private sealed class Errors(GilbertElliottChannel channel, SeededRandom random) : ErrorSource
    {
        // The first step enters the other state.
        private bool _isBad = random.NextUnit() > channel.BadShare;
        private long _stayEnd, _next;

        private (Gap Stay, Gap Error) State => _isBad ? channel._bad : channel._good;

        public override long NextBefore(long limit)
        {
            while (_next >= _stayEnd && _stayEnd < limit)
            {
                _isBad = !_isBad;
                _next = _stayEnd + State.Error.Draw(random);
                _stayEnd += 1 + State.Stay.Draw(random);
            }

            long error = _next;
            if (error >= limit)
            {
                return -1;
            }

            _next += 1 + State.Error.Draw(random);
            return error;
        }
    }
}
