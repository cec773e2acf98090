using System.Runtime.ExceptionServices;

namespace Syndrome;

/// <summary>Runs a body on several threads. They are its own, because the pool takes longer to start than most of our work lasts.</summary>
internal static class Workers
{
    /// <summary>Worker 0 is the caller. The first exception cancels the token that the others got, and is thrown again once all have ended.</summary>
    public static void Run(int count, Action<int, CancellationToken> body, CancellationToken cancellationToken)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        Exception? fault = null;
        void Work(int index)
        {
            try
            {
                body(index, stop.Token);
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref fault, exception, null);
                stop.Cancel();
            }
        }

        var threads = new Thread[count - 1];
        for (int i = 0; i < threads.Length; i++)
        {
            int index = i + 1;
            (threads[i] = new(() => Work(index)) { IsBackground = true }).Start();
        }

        Work(0);
        Array.ForEach(threads, thread => thread.Join());
        if (fault is not null)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ExceptionDispatchInfo.Throw(fault);
        }
    }
}
