namespace Syndrome.Cli.Platform;

/// <summary>A regular file on Unix, read from start to end with none of the extra system calls of a FileStream.</summary>
internal sealed class DescriptorStream : ForwardStream
{
    private const int Closed = -1;

    /// <summary>Files under /proc and /sys claim a length of 0 or of whole pages, whatever they hold.</summary>
    private const int Page = 4096;

    private readonly long _claimedLength;
    private int _descriptor;
    private long _position;
    private bool _hasEnded;

    private DescriptorStream(int descriptor, long claimedLength)
    {
        _descriptor = descriptor;
        _claimedLength = claimedLength;
    }

    /// <summary>Null where the system refuses. <paramref name="claimedLength"/> is what stat said.</summary>
    public static DescriptorStream? Open(string path, long claimedLength)
    {
        int descriptor = Unix.OpenForReading(path);
        return descriptor < 0 ? null : new(descriptor, claimedLength);
    }

    public override int Read(Span<byte> buffer)
    {
        if (_hasEnded || buffer.IsEmpty)
        {
            return 0;
        }

        int count = Unix.Read(_descriptor, buffer);
        if (count < 0 || (count == 0 && _position < _claimedLength))
        {
            throw new IOException("The file could not be read to its end.");
        }

        // A short read that stops just where stat said saves asking again.
        _position += count;
        _hasEnded = count == 0 || (count < buffer.Length && _position == _claimedLength && _claimedLength % Page != 0);
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (_descriptor != Closed)
        {
            Unix.Close(_descriptor);
            _descriptor = Closed;
        }

        base.Dispose(disposing);
    }
}
