using System.Runtime.ExceptionServices;

namespace Syndrome.Cli.Input;

/// <summary>
/// Hands out items in their order, while all cores attempt those that follow. An attempt must print and change nothing.
/// It gives null to leave an item to the caller, who then deals with it in its turn.
/// No more than <paramref name="window"/> results wait in memory.
/// </summary>
internal sealed class ReadAhead<TItem, TResult>(IEnumerable<TItem> items, Func<TItem, TResult?> attempt, int window = 1024)
    : IDisposable
    where TResult : class
{
    /// <summary>More threads than this only wait for the one that prints.</summary>
    private const int MostThreads = 32;

    private readonly IEnumerator<TItem> _source = items.GetEnumerator();
    private readonly Slot[] _ring = new Slot[window];
    private readonly object _gate = new();
    private ExceptionDispatchInfo? _sourceFault;
    private bool _hasEnded;
    private int _helpers;

    // Items are numbered from 0, and _taken <= _claimed <= _added <= _taken + _ring.Length.
    private long _taken, _claimed, _added;
    private long _firstTrusted;

    /// <summary>Gets the next item, and what its attempt gave. A fault of the source is thrown in its turn.</summary>
    public bool Next(out TItem item, out TResult? result)
    {
        if (!_hasEnded && _added - _taken <= _ring.Length / 2)
        {
            Refill();
        }

        if (_taken == _added)
        {
            _sourceFault?.Throw();
            (item, result) = (default!, null);
            return false;
        }

        Slot slot = _ring[_taken % _ring.Length];
        WorkUntilDone(slot);
        item = slot.Item;
        result = _taken >= _firstTrusted ? slot.Result : null;
        _taken++;
        slot.Fault?.Throw();
        return true;
    }

    /// <summary>Drops the results so far, for a caller who waits on another program that may yet write the files.</summary>
    public void Forget() => _firstTrusted = _added;

    public void Dispose()
    {
        Interlocked.Exchange(ref _claimed, long.MaxValue);
        Announce(hasEnded: true);
        _source.Dispose();
    }

    private void Refill()
    {
        bool hasMore = true;
        try
        {
            while (_added - _taken < _ring.Length && (hasMore = _source.MoveNext()))
            {
                _ring[_added % _ring.Length] = new(_source.Current);
                Volatile.Write(ref _added, _added + 1);
            }
        }
        catch (Exception exception)
        {
            _sourceFault = ExceptionDispatchInfo.Capture(exception);
            hasMore = false;
        }

        Announce(hasEnded: !hasMore);
        long threads = Math.Min(Math.Min(Environment.ProcessorCount, MostThreads), _added - _taken);
        for (; _helpers < threads - 1; _helpers++)
        {
            new Thread(Help) { IsBackground = true }.Start();
        }
    }

    private void Announce(bool hasEnded)
    {
        lock (_gate)
        {
            _hasEnded = hasEnded;
            Monitor.PulseAll(_gate);
        }
    }

    private void WorkUntilDone(Slot slot)
    {
        var spinner = default(SpinWait);
        while (!slot.IsDone)
        {
            if (!AttemptOne())
            {
                spinner.SpinOnce();
            }
        }
    }

    private void Help()
    {
        while (AttemptOne() || WaitForItems())
        {
        }
    }

    /// <summary>Returns false once no more will come.</summary>
    private bool WaitForItems()
    {
        lock (_gate)
        {
            while (Volatile.Read(ref _claimed) >= Volatile.Read(ref _added))
            {
                if (_hasEnded)
                {
                    return false;
                }

                Monitor.Wait(_gate);
            }

            return true;
        }
    }

    /// <summary>Attempts the first item that no thread has claimed. Returns false if there is none.</summary>
    private bool AttemptOne()
    {
        long number;
        do
        {
            number = Volatile.Read(ref _claimed);
            if (number >= Volatile.Read(ref _added))
            {
                return false;
            }
        }
        while (Interlocked.CompareExchange(ref _claimed, number + 1, number) != number);

        _ring[number % _ring.Length].Fill(attempt);
        return true;
    }

    private sealed class Slot(TItem item)
    {
        private volatile bool _isDone;

        public TItem Item => item;

        public TResult? Result { get; private set; }

        public ExceptionDispatchInfo? Fault { get; private set; }

        public bool IsDone => _isDone;

        public void Fill(Func<TItem, TResult?> attempt)
        {
            try
            {
                Result = attempt(item);
            }
            catch (Exception exception)
            {
                Fault = ExceptionDispatchInfo.Capture(exception);
            }

            _isDone = true;
        }
    }
}
