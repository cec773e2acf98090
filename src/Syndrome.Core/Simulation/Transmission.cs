using System.Numerics;
using Syndrome.Channels;
using Syndrome.Framing;
using Syndrome.Parity;
using Syndrome.Rules;

namespace Syndrome.Simulation;

/// <summary>
/// Encodes a stream, damages it and decodes it, going on past damage, in constant memory. The errors are those that
/// <see cref="NoisyChannel"/> gives the encoded file for the same seed. Progress counts the bytes read.
/// </summary>
public static class Transmission
{
    /// <summary>Sends a seekable stream as classic CRC codewords. The byte that counts the padding is spared.</summary>
    public static TransmissionResult SendWithCrc(
        Stream input, Stream output, ClassicCodec codec, NoisyChannel channel, long seed, IProgress<long>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(output);
        ArgumentNullException.ThrowIfNull(codec);
        ArgumentNullException.ThrowIfNull(channel);
        var layout = ClassicLayout.ForData(StreamBlocks.Remaining(input), codec.BitsPerByte);
        var link = new Link(new Noise(channel, seed, 1, layout.EncodedLength), codec.BlockGroups * codec.BitsPerByte, codec.CodewordBits);
        var data = new byte[codec.BlockGroups * ClassicLayout.GroupSize];

        input.ReadExactly(data, 0, layout.HeadData);
        Span<byte> head = codec.EncodeHead(layout, data.AsSpan(0, layout.HeadData), link.Sent);
        long detected = codec.DecodeHead(layout, link.Carry(head.Length, 8 + layout.Padding), data);
        output.Write(data, 0, layout.HeadData);

        var blocks = new StreamBlocks(input, data.Length, progress, cancellationToken) { BytesRead = layout.HeadData };
        while (blocks.Next(out Span<byte> block))
        {
            detected += codec.DecodeGroups(link.Carry(codec.EncodeGroups(block, link.Sent).Length), data);
            output.Write(data, 0, block.Length);
        }

        blocks.RequireLength(layout.DataLength);
        return new(layout.DataLength * (8 / codec.DataBits), link.Damaged, 0, 0, link.Damaged - detected, link.Flipped);
    }

    /// <summary>Sends a stream as blocks with two-dimensional parity.</summary>
    public static TransmissionResult SendWithParity(
        Stream input, Stream output, NoisyChannel channel, long seed, IProgress<long>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(output);
        ArgumentNullException.ThrowIfNull(channel);
        long? length = channel.NeedsLength ? StreamBlocks.Remaining(input) : null;
        var noise = new Noise(channel, seed, 0, length is null ? null : ParityCodec.GetEncodedLength(length.Value));
        var link = new Link(noise, ParityCodec.StreamBlockCount * ParityBlock.EncodedSize, 8 * ParityBlock.EncodedSize);
        var data = new byte[ParityCodec.StreamBlockCount * ParityBlock.DataSize];
        var reports = new List<BlockReport>();
        long frames = 0, rejected = 0, corrected = 0, miscorrected = 0;

        var blocks = new StreamBlocks(input, data.Length, progress, cancellationToken);
        while (blocks.Next(out Span<byte> block))
        {
            reports.Clear();
            ParityDecodeResult result = ParityCodec.Decode(link.Carry(ParityCodec.Encode(block, link.Sent)), data, keepGoing: true, reports.Add);
            (frames, rejected) = (frames + result.Blocks, rejected + result.Uncorrectable);
            foreach (BlockReport report in reports.Where(report => report.IsAccepted))
            {
                int start = (int)report.Index * ParityBlock.DataSize, rows = Math.Min(ParityBlock.DataSize, block.Length - start);
                (block.Slice(start, rows).SequenceEqual(data.AsSpan(start, rows)) ? ref corrected : ref miscorrected)++;
            }

            output.Write(data, 0, block.Length);
        }

        blocks.RequireLength(length);
        return new(frames, link.Damaged, corrected, miscorrected, link.Damaged - rejected - corrected, link.Flipped);
    }

    /// <summary>Sends a stream as frames of data, each followed by its value under any algorithm. The last may be shorter.</summary>
    /// <remarks>
    /// A frame has <paramref name="dataBits"/> bits of data: whole bytes, up to <see cref="MessageCode.MaxDataBits"/> bits.
    /// No padding lies between frames. Bits are sent from the top, except that a CRC model has its own wire order.
    /// </remarks>
    /// <exception cref="ArgumentException">The frame size is not allowed, or the channel does not fit the data.</exception>
    public static TransmissionResult SendWithAlgorithm(
        Stream input,
        Stream output,
        Algorithm algorithm,
        int dataBits,
        NoisyChannel channel,
        long seed,
        IProgress<long>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(output);
        ArgumentNullException.ThrowIfNull(algorithm);
        ArgumentNullException.ThrowIfNull(channel);
        int frameBytes = AlgorithmLink.FrameBytes(dataBits);
        long? length = channel.NeedsLength ? StreamBlocks.Remaining(input) : null;
        long sentBits = length is { } known ? AlgorithmLink.SentBits(known, frameBytes, algorithm) : Gap.Never;
        var link = new AlgorithmLink(algorithm, channel.Open(new SeededRandom(seed), 0, sentBits));

        var blocks = new StreamBlocks(input, StreamBlocks.PreferredSize / frameBytes * frameBytes, progress, cancellationToken);
        while (blocks.Next(out Span<byte> block))
        {
            for (int start = 0; start < block.Length; start += frameBytes)
            {
                link.Carry(block.Slice(start, Math.Min(frameBytes, block.Length - start)));
            }

            output.Write(block);
        }

        blocks.RequireLength(length);
        return link.Result;
    }

    // The link as only its owner sees it: both ends at once.
    private sealed class Link(Noise noise, int capacity, int frameBits)
    {
        private readonly byte[] _received = new byte[capacity];

        public byte[] Sent { get; } = new byte[capacity];

        public long Damaged { get; private set; }

        public long Flipped => noise.Result.Flipped;

        /// <summary>Damages the start of <see cref="Sent"/>, where whole frames follow <paramref name="firstFrameBit"/> other bits.</summary>
        public Span<byte> Carry(int length, int firstFrameBit = 0)
        {
            Span<byte> sent = Sent.AsSpan(0, length), received = _received.AsSpan(0, length);
            sent.CopyTo(received);
            noise.Apply(received);

            int lastFrame = -1;
            for (int i = 0; (i += sent[i..].CommonPrefixLength(received[i..])) < length; i++)
            {
                for (uint errors = (uint)(sent[i] ^ received[i]); errors != 0; errors ^= 1u << BitOperations.Log2(errors))
                {
                    int bit = (8 * i) + 7 - BitOperations.Log2(errors) - firstFrameBit;
                    if (bit >= 0 && bit / frameBits != lastFrame)
                    {
                        lastFrame = bit / frameBits;
                        Damaged++;
                    }
                }
            }

            return received;
        }
    }
}
