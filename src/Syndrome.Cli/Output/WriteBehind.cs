using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace Syndrome.Cli.Output;

/// <summary>
/// Hands blocks to a second thread, so that the next ones are read and coded while the system writes. A fault shows at a later
/// write, or at <see cref="Finish"/>.
/// </summary>
internal sealed class WriteBehind : IDisposable
{
    private const int Blocks = 4, BlockSize = StreamBlocks.PreferredSize;

    private readonly BlockingCollection<byte[]> _empty = [];
    private readonly BlockingCollection<(byte[] Block, int Length)> _full = [];
    private readonly Thread _writer;
    private volatile Exception? _fault;

    public WriteBehind(Stream output)
    {
        for (int i = 0; i < Blocks; i++)
        {
            _empty.Add(new byte[BlockSize]);
        }

        (_writer = new(() => Drain(output)) { IsBackground = true }).Start();
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        for (int length; !bytes.IsEmpty; bytes = bytes[length..])
        {
            byte[] block = _empty.Take();
            ThrowAnyFault();
            bytes[..(length = Math.Min(BlockSize, bytes.Length))].CopyTo(block);
            _full.Add((block, length));
        }
    }

    /// <summary>Waits until all is written.</summary>
    public void Finish()
    {
        Dispose();
        ThrowAnyFault();
    }

    public void Dispose()
    {
        _full.CompleteAdding();
        _writer.Join();
    }

    private void ThrowAnyFault()
    {
        if (_fault is { } fault)
        {
            ExceptionDispatchInfo.Throw(fault);
        }
    }

    private void Drain(Stream output)
    {
        foreach (var (block, length) in _full.GetConsumingEnumerable())
        {
            try
            {
                output.Write(block, 0, _fault is null ? length : 0);
            }
            catch (Exception exception)
            {
                _fault = exception;
            }

            _empty.Add(block);
        }
    }
}
