namespace Syndrome.Cli.Output;

/// <summary>Whoever reads our output has gone away.</summary>
internal sealed class ClosedPipeException : Exception;

/// <summary>A stream whose faults say which file they happened in.</summary>
internal sealed class NamedStream(Stream inner, string name) : Stream
{
    private const int BrokenPipe = 32;
    private const int WindowsBrokenPipe = unchecked((int)0x8007006d), WindowsPipeClosing = unchecked((int)0x800700e8), WindowsPipeGone = unchecked((int)0x800700e9);

    /// <summary>Below this, a second thread costs more than it gains.</summary>
    private const long LongOutput = 16 << 20;

    private WriteBehind? _behind;
    private long _written;

    public Stream Inner => inner;

    /// <summary>For a stream that is only written, and whose owner ends with <see cref="Flush"/> to learn of any fault.</summary>
    public bool MayWriteBehind { get; init; }

    public override bool CanRead => inner.CanRead;

    public override bool CanSeek => inner.CanSeek;

    public override bool CanWrite => inner.CanWrite;

    public override long Length => inner.Length;

    public override long Position
    {
        get => inner.Position;
        set => inner.Position = value;
    }

    public override int Read(Span<byte> buffer)
    {
        try
        {
            return inner.Read(buffer);
        }
        catch (Exception exception) when (Failure.IsFileFault(exception))
        {
            throw Failure.OfFile("read", name, exception);
        }
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            if (MayWriteBehind && (_written += buffer.Length) > LongOutput)
            {
                (_behind ??= new(inner)).Write(buffer);
            }
            else
            {
                inner.Write(buffer);
            }
        }
        catch (Exception exception) when (Failure.IsFileFault(exception))
        {
            throw exception.HResult is BrokenPipe or WindowsBrokenPipe or WindowsPipeClosing or WindowsPipeGone
                ? new ClosedPipeException()
                : Failure.OfFile("write", name, exception);
        }
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush()
    {
        try
        {
            _behind?.Finish();
            _behind = null;
            inner.Flush();
        }
        catch (Exception exception) when (Failure.IsFileFault(exception))
        {
            throw Failure.OfFile("write", name, exception);
        }
    }

    public override long Seek(long offset, SeekOrigin origin) => inner.Seek(offset, origin);

    public override void SetLength(long value) => inner.SetLength(value);

    protected override void Dispose(bool disposing)
    {
        _behind?.Dispose();
        inner.Dispose();
        base.Dispose(disposing);
    }
}
