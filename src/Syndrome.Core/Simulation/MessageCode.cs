using Syndrome.Analysis;
using Syndrome.Channels;
using Syndrome.Parity;
using Syndrome.Rules;

namespace Syndrome.Simulation;

/// <summary>What a receiver made of a frame.</summary>
internal enum Reception
{
    Accepted,

    /// <summary>It saw damage, and either refused the frame or delivered the right data.</summary>
    Detected,
}

/// <summary>A code that protects messages of one length, for an <see cref="Experiment"/>.</summary>
public abstract class MessageCode
{
    /// <summary>The longest message, in bits.</summary>
    public const int MaxDataBits = 1 << 16;

    private protected MessageCode(int dataBits) => DataBits = GeneratorAnalysis.RequireDataBits(dataBits, MaxDataBits);

    /// <summary>The bits in a message.</summary>
    public int DataBits { get; }

    /// <summary>The bits that are sent for a message.</summary>
    public abstract int Length { get; }

    /// <summary>The zero bits in front of a frame that make its message end with a byte. They are not sent.</summary>
    internal int Padding => -DataBits & 7;

    internal int DataBytes => (DataBits + 7) / 8;

    internal int FrameBytes => (Padding + Length + 7) / 8;

    /// <summary>The message followed by its remainder, for a generator of degree 1 to 128.</summary>
    public static MessageCode Crc(Polynomial generator, int dataBits) => new CrcCode(generator, dataBits);

    /// <summary>The message followed by its one's-complement checksum. Zeros complete the last word, and are not sent.</summary>
    public static MessageCode Checksum(int dataBits, int wordBits = 16) => new ChecksumCode(dataBits, wordBits);

    /// <summary>A message of whole bytes in blocks with 2-D parity. A wrong repair counts as undetected.</summary>
    public static MessageCode Parity(int dataBits) => new ParityCode(dataBits);

    /// <summary>The message followed by its value under any algorithm, from the value's top bit.</summary>
    /// <remarks>
    /// A CRC model is sent in wire order. Its init, reflection and xorout then have no bearing on which errors pass,
    /// so it has the counts and the exact values of its generator.
    /// </remarks>
    public static MessageCode For(Algorithm algorithm, int dataBits)
    {
        ArgumentNullException.ThrowIfNull(algorithm);
        return algorithm.Model is { } model
            ? new CrcCode(model.Generator, dataBits) { Name = algorithm.ToString() }
            : new AlgorithmCode(algorithm, dataBits);
    }

    /// <summary>Fills the frame for a message, whose first <see cref="Padding"/> bits are zero.</summary>
    internal abstract void Encode(ReadOnlySpan<byte> message, Span<byte> frame);

    internal abstract Reception Receive(ReadOnlySpan<byte> frame, ReadOnlySpan<byte> sent);

    /// <summary>The exact share of undetected damage on a channel, or its bounds, where they are known.</summary>
    internal virtual ProbabilityBounds? Undetected(NoisyChannel channel, Budget budget) => null;

    /// <summary>The fewest errors that could pass, and whether only even numbers can.</summary>
    internal virtual (int Fewest, bool OnlyEven) Passable(Budget budget) => (2, false);

    /// <summary>Writes the check value behind the message, from its top bit.</summary>
    private protected void Append(ReadOnlySpan<byte> message, UInt128 check, Span<byte> frame)
    {
        message.CopyTo(frame);
        check <<= -(Length - DataBits) & 7;
        for (int i = frame.Length - 1; i >= message.Length; i--, check >>= 8)
        {
            frame[i] = (byte)check;
        }
    }

    private protected UInt128 StoredCheck(ReadOnlySpan<byte> frame)
    {
        UInt128 check = 0;
        foreach (byte value in frame[DataBytes..])
        {
            check = (check << 8) | value;
        }

        return check >> (-(Length - DataBits) & 7);
    }

    private sealed class ChecksumCode(int dataBits, int wordBits) : MessageCode(dataBits)
    {
        private readonly uint _mask = new OnesComplement(wordBits).Mask;

        public override int Length => DataBits + wordBits;

        public override string ToString() => Invariant($"one's-complement checksum of {wordBits}-bit words");

        internal override void Encode(ReadOnlySpan<byte> message, Span<byte> frame) => Append(message, Wrapped(message, 0) ^ _mask, frame);

        internal override Reception Receive(ReadOnlySpan<byte> frame, ReadOnlySpan<byte> sent) =>
            Wrapped(frame[..DataBytes], (uint)StoredCheck(frame)) == _mask ? Reception.Accepted : Reception.Detected;

        private uint Wrapped(ReadOnlySpan<byte> message, uint checksum)
        {
            var sum = new OnesComplement(wordBits);
            sum.Append(message, skipBits: Padding);
            sum.Add(checksum);
            return sum.Wrapped;
        }
    }

    private sealed class ParityCode(int dataBits)
        : MessageCode(dataBits % 8 == 0 ? dataBits : throw new ArgumentException(Invariant($"2-D parity takes whole bytes, and {dataBits} bits are not. One block is 64 bits."), nameof(dataBits)))
    {
        public override int Length => 8 * (int)ParityCodec.GetEncodedLength(DataBytes);

        public override string ToString() => "2-D parity";

        internal override void Encode(ReadOnlySpan<byte> message, Span<byte> frame) => ParityCodec.Encode(message, frame);

        internal override Reception Receive(ReadOnlySpan<byte> frame, ReadOnlySpan<byte> sent)
        {
            Span<byte> data = stackalloc byte[DataBytes];
            ParityDecodeResult result = ParityCodec.Decode(frame, data);
            return result.Uncorrectable > 0 || (result.Corrected > 0 && data.SequenceEqual(sent)) ? Reception.Detected : Reception.Accepted;
        }

        internal override ProbabilityBounds? Undetected(NoisyChannel channel, Budget budget) =>
            channel is BitErrorChannel errors && ParityOdds.Undetected(DataBytes, errors.ErrorRate) is var share ? new(share, share, true) : null;
    }
}
