namespace Syndrome;

/// <summary>Reads a stream in cache-sized blocks, which is how every stream operation keeps its memory constant.</summary>
internal sealed class StreamBlocks(Stream input, int blockSize, IProgress<long>? progress, CancellationToken cancellationToken)
{
    /// <summary>A block and its encoded form fit in a second-level cache together.</summary>
    public const int PreferredSize = 256 * 1024;

    private readonly byte[] _buffer = GC.AllocateUninitializedArray<byte>(blockSize);

    /// <summary>It starts at what the caller has read itself.</summary>
    public long BytesRead { get; set; }

    /// <summary>The bytes from a seekable stream's position to its end.</summary>
    public static long Remaining(Stream input) => input.CanSeek
        ? Math.Max(0, input.Length - input.Position)
        : throw new ArgumentException("The input's length is needed first, so the stream must be seekable.", nameof(input));

    /// <summary>Reads the next block. Only the last is short.</summary>
    public bool Next(out Span<byte> block)
    {
        cancellationToken.ThrowIfCancellationRequested();
        progress?.Report(BytesRead);
        block = _buffer.AsSpan(0, input.ReadAtLeast(_buffer, _buffer.Length, throwOnEndOfStream: false));
        BytesRead += block.Length;
        return !block.IsEmpty;
    }

    /// <summary>Fails where work was planned for another length than was read. Null stands for work that needs none.</summary>
    public void RequireLength(long? expected)
    {
        if (expected is not null && BytesRead != expected)
        {
            throw new IOException("The input changed its length while it was being read.");
        }
    }
}
