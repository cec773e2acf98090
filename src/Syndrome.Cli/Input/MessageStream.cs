namespace Syndrome.Cli.Input;

/// <summary>Reads all of a stream but its last bytes, the trailer, without knowing its length. It leaves the stream open.</summary>
internal sealed class MessageStream(Stream input, int trailerLength) : ForwardStream
{
    private readonly byte[] _buffer = new byte[StreamBlocks.PreferredSize];
    private int _start, _end;

    private int Held => _end - _start;

    /// <summary>Passes over the rest of the message. Null where the stream is shorter than a trailer.</summary>
    public byte[]? ReadTrailer()
    {
        CopyTo(Null);
        return Held == trailerLength ? _buffer[_start.._end] : null;
    }

    public override int Read(Span<byte> buffer)
    {
        while (Held <= trailerLength)
        {
            if (!Refill())
            {
                return 0;
            }
        }

        int count = Math.Min(buffer.Length, Held - trailerLength);
        _buffer.AsSpan(_start, count).CopyTo(buffer);
        _start += count;
        return count;
    }

    private bool Refill()
    {
        int held = Held;
        _buffer.AsSpan(_start, held).CopyTo(_buffer);
        int count = input.Read(_buffer.AsSpan(held));
        _start = 0;
        _end = held + count;
        return count > 0;
    }
}
