namespace Syndrome.Images;

/// <summary>Reads a sequence of blocks as one stream. A block is used up before the next is asked for.</summary>
internal sealed class BlockStream(IEnumerable<ReadOnlyMemory<byte>> blocks) : ForwardStream
{
    private readonly IEnumerator<ReadOnlyMemory<byte>> _blocks = blocks.GetEnumerator();
    private ReadOnlyMemory<byte> _rest;

    public override int Read(Span<byte> buffer)
    {
        while (_rest.IsEmpty && _blocks.MoveNext())
        {
            _rest = _blocks.Current;
        }

        int count = Math.Min(buffer.Length, _rest.Length);
        _rest.Span[..count].CopyTo(buffer);
        _rest = _rest[count..];
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        _blocks.Dispose();
        base.Dispose(disposing);
    }
}
