using Syndrome.Channels;
using Syndrome.Rules;

namespace Syndrome.Simulation;

/// <summary>Carries frames of data and an algorithm's value over a channel, one after the other, and counts their fates.</summary>
internal sealed class AlgorithmLink(Algorithm algorithm, ErrorSource errors)
{
    private readonly bool _sendsDataLowBitFirst = algorithm.Model?.ReflectIn ?? false;
    private readonly bool _sendsValueLowBitFirst = algorithm.Model?.ReflectOut ?? false;
    private long _position, _frames, _damaged, _undetected, _flipped;

    public TransmissionResult Result => new(_frames, _damaged, Corrected: 0, Miscorrected: 0, _undetected, _flipped);

    /// <exception cref="ArgumentException">A frame cannot have so many bits of data.</exception>
    public static int FrameBytes(int dataBits)
    {
        if (dataBits is < 8 or > MessageCode.MaxDataBits || dataBits % 8 != 0)
        {
            throw new ArgumentException(
                Invariant($"A frame takes whole bytes, from 8 to {MessageCode.MaxDataBits:N0} bits, not {dataBits}."),
                nameof(dataBits));
        }

        return dataBits / 8;
    }

    public static long SentBits(long dataLength, int frameBytes, Algorithm algorithm)
    {
        long frames = (dataLength + frameBytes - 1) / frameBytes;
        return (8 * dataLength) + (frames * algorithm.Width);
    }

    /// <summary>Turns a frame's data into what is received.</summary>
    public void Carry(Span<byte> data)
    {
        long start = _position;
        _position += (8 * data.Length) + algorithm.Width;
        _frames++;
        long error = errors.NextBefore(_position);
        if (error < 0)
        {
            return;
        }

        UInt128 stored = algorithm.Compute(data);
        for (; error >= 0; error = errors.NextBefore(_position))
        {
            Flip(data, ref stored, (int)(error - start));
            _flipped++;
        }

        _damaged++;
        if (algorithm.Accepts(stored, algorithm.Compute(data)))
        {
            _undetected++;
        }
    }

    private void Flip(Span<byte> data, ref UInt128 stored, int bit)
    {
        int inValue = bit - (8 * data.Length);
        if (inValue < 0)
        {
            data[bit / 8] ^= (byte)(_sendsDataLowBitFirst ? 1 << (bit % 8) : 0x80 >> (bit % 8));
        }
        else
        {
            stored ^= UInt128.One << (_sendsValueLowBitFirst ? inValue : algorithm.Width - 1 - inValue);
        }
    }
}
