using System.Runtime.CompilerServices;

namespace Syndrome.Channels;

/// <summary>Flips each bit independently: the binary symmetric channel.</summary>
/// <param name="errorRate">The probability that a bit flips.</param>
public sealed class BitErrorChannel(double errorRate) : NoisyChannel
{
    /// <summary>The probability that a bit flips.</summary>
    public double ErrorRate { get; } = RequireProbability(errorRate, nameof(errorRate));

    /// <inheritdoc/>
    public override string ToString() => Invariant($"bit error rate {ErrorRate:g6}");

    internal override ErrorSource Open(SeededRandom random, long start, long end) => new Errors(new Gap(ErrorRate), random);

    private sealed class Errors(Gap gap, SeededRandom random) : ErrorSource
    {
        private long _next = gap.Draw(random);

        [MethodImpl(Compile.Hot)]
        public override long NextBefore(long limit)
        {
            long error = _next;
            if (error >= limit)
            {
                return -1;
            }

            _next += 1 + gap.Draw(random);
            return error;
        }
    }
}
