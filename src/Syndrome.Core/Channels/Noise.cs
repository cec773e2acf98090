using System.Runtime.CompilerServices;

namespace Syndrome.Channels;

/// <summary>The positions of a channel's errors, in rising order.</summary>
internal abstract class ErrorSource
{
    /// <summary>The next error before <paramref name="limit"/>, or -1. A later call with a higher limit goes on from there.</summary>
    public abstract long NextBefore(long limit);
}

/// <summary>
/// Lays a channel's errors over consecutive pieces of data. Errors in the skipped bytes are drawn and dropped,
/// so that skipping a header does not move the other errors of a seed.
/// </summary>
internal sealed class Noise
{
    private readonly ErrorSource _errors;
    private readonly long _start;
    private long _position, _flipped;

    public Noise(NoisyChannel channel, long seed, long skipBytes, long? length)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(skipBytes);
        _start = 8 * Math.Min(skipBytes, Gap.Never / 8);
        _errors = channel.Open(new SeededRandom(seed), _start, 8 * length ?? Gap.Never);
    }

    public CorruptionResult Result => new(Math.Max(0, _position - _start), _flipped);

    [MethodImpl(Compile.Hot)]
    public void Apply(Span<byte> piece)
    {
        long end = _position + (8L * piece.Length);
        for (long error; (error = _errors.NextBefore(end)) >= 0;)
        {
            if (error >= _start)
            {
                piece[(int)((error - _position) >> 3)] ^= (byte)(0x80 >> (int)(error & 7));
                _flipped++;
            }
        }

        _position = end;
    }
}
