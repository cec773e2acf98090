namespace Syndrome.Images;

/// <summary>Gathers the data of records in one buffer. Records that follow each other in memory become one run.</summary>
internal sealed class RecordData(int textLength)
{
    private readonly byte[] _buffer = GC.AllocateUninitializedArray<byte>(textLength / 2);
    private readonly List<ImageSegment> _runs = [];
    private ulong _nextAddress;
    private int _runOffset, _count;

    public void Add(ulong address, ReadOnlySpan<byte> data)
    {
        if (address != _nextAddress)
        {
            EndRun();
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

    private void EndRun()
    {
        int length = _count - _runOffset;
        _runs.Add(new(_nextAddress - (ulong)length, _buffer.AsMemory(_runOffset, length)));
        _runOffset = _count;
    }
}
