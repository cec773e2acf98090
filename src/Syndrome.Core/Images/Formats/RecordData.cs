namespace Syndrome.Images;

/// <summary>Gathers the data of records in one buffer. Records that follow each other in memory become one run.</summary>
internal sealed class RecordData(long textLength)
{
    private readonly List<ImageSegment> _runs = [];
    private byte[] _buffer = GC.AllocateUninitializedArray<byte>((int)(textLength / 2));
    private ulong _nextAddress;
    private int _runOffset, _count;

    public void Add(ulong address, ReadOnlySpan<byte> data)
    {
        if (address != _nextAddress)
        {
            EndRun();
        }

        if (data.Length > _buffer.Length - _count)
        {
            Grow();
        }

        data.CopyTo(_buffer.AsSpan(_count));
        _count += data.Length;
        _nextAddress = address + (ulong)data.Length;
    }

    public ImageSegment[] ToSegments()
    {
        EndRun();
        return SegmentList.Join(_runs);
    }

    // A pipe's length is unknown. Earlier runs keep the old buffer, and only the open one moves.
    private void Grow()
    {
        ReadOnlySpan<byte> run = _buffer.AsSpan(_runOffset.._count);
        _buffer = GC.AllocateUninitializedArray<byte>((2 * run.Length) + StreamBlocks.PreferredSize);
        run.CopyTo(_buffer);
        (_runOffset, _count) = (0, run.Length);
    }

    private void EndRun()
    {
        int length = _count - _runOffset;
        _runs.Add(new(_nextAddress - (ulong)length, _buffer.AsMemory(_runOffset, length)));
        _runOffset = _count;
    }
}
