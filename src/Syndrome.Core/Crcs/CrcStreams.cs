using System.Buffers;

namespace Syndrome;

/// <summary>Feeds streams to an engine.</summary>
internal static class CrcStreams
{
    /// <summary>Below this, starting a thread costs more than it gains.</summary>
    private const long SmallestSlice = 4 << 20;

    /// <summary>More readers than this only queue for memory.</summary>
    private const int MostSlices = 32;

    /// <summary>The CRC and the length of the rest of a stream.</summary>
    public static (UInt128 Value, long Length) Measure(Crc crc, Stream input, IProgress<long>? progress, CancellationToken cancellationToken)
    {
        UInt128 value = crc.Empty;
        long done = 0;

        // A subclass may change what Read returns, so only a plain file is read behind its back.
        if (input.GetType() == typeof(FileStream) && input.CanSeek
            && Math.Min(Math.Min(Environment.ProcessorCount, MostSlices), StreamBlocks.Remaining(input) / SmallestSlice) is > 1 and var slices)
        {
            (value, done) = ComputeSlices(crc, (FileStream)input, (int)slices, progress, cancellationToken);
        }

        byte[] buffer = ArrayPool<byte>.Shared.Rent(StreamBlocks.PreferredSize);
        for (int count; (count = input.Read(buffer)) > 0;)
        {
            cancellationToken.ThrowIfCancellationRequested();
            value = crc.Append(value, buffer.AsSpan(0, count));
            done += count;
            progress?.Report(done);
        }

        ArrayPool<byte>.Shared.Return(buffer);
        return (value, done);
    }

    public static bool Verify(Crc crc, Stream input, IProgress<long>? progress, CancellationToken cancellationToken) =>
        Split(crc, input, progress, cancellationToken) is var (value, end) && crc.EndsRight(value, end);

    /// <summary>A codeword's last bytes, which should hold its CRC, and the CRC of the bytes before them. Null where it is too short.</summary>
    public static (UInt128 Value, byte[] End)? Split(Crc crc, Stream input, IProgress<long>? progress, CancellationToken cancellationToken)
    {
        // The last bytes so far may turn out to be the CRC, so they wait at the buffer's start.
        int size = crc.Model.Bytes, held = 0;
        long done = 0;
        UInt128 value = crc.Empty;
        var buffer = new byte[StreamBlocks.PreferredSize];
        for (int count; (count = input.Read(buffer.AsSpan(held))) > 0; progress?.Report(done += count))
        {
            cancellationToken.ThrowIfCancellationRequested();
            int ready = Math.Max(0, held + count - size);
            value = crc.Append(value, buffer.AsSpan(0, ready));
            held += count - ready;
            buffer.AsSpan(ready, held).CopyTo(buffer);
        }

        return held == size ? (value, buffer[..size]) : null;
    }

    internal static (UInt128 Value, long Length) ComputeSlices(Crc crc, FileStream file, int slices, IProgress<long>? progress, CancellationToken cancellationToken)
    {
        const int Block = StreamBlocks.PreferredSize;
        var handle = file.SafeFileHandle;
        long start = file.Position, length = (file.Length - start) / slices / Block * Block;
        var values = new UInt128[slices];
        Workers.Run(slices, (slice, stop) =>
        {
            Span<byte> buffer = Vectors.Isa.Aligned(Block);
            UInt128 value = crc.Empty;
            for (long done = 0, count; done < length; done += count)
            {
                stop.ThrowIfCancellationRequested();
                count = RandomAccess.Read(handle, buffer[..(int)Math.Min(Block, length - done)], start + (slice * length) + done);
                value = count > 0 ? crc.Append(value, buffer[..(int)count]) : throw new IOException("The file became shorter while it was being read.");
                (slice == 0 ? progress : null)?.Report(done * slices);
            }

            values[slice] = value;
        }, cancellationToken);

        progress?.Report(slices * length);
        file.Position = start + (slices * length);
        return (values.Aggregate((head, tail) => crc.Combine(head, tail, length)), slices * length);
    }
}
