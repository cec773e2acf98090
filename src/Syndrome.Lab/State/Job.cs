using System.Diagnostics;

namespace Syndrome.Lab.State;

/// <summary>Long work on the browser's one thread. It runs in slices, between which the page can draw and take input.</summary>
public sealed class Job(Action redraw)
{
    private const int SliceMilliseconds = 40;

    private Func<IEnumerable<double>>? _work;
    private int _run;

    public bool IsRunning { get; private set; }

    public bool WasCancelled { get; private set; }

    public double Done { get; private set; }

    public string? Fault { get; private set; }

    /// <summary>Draws the progress alone, which is much quicker than drawing the page.</summary>
    public Action? Progressed { get; set; }

    /// <summary>Starts work that yields the fraction that is done. A pause first lets further typing replace it.</summary>
    public void Start(Func<IEnumerable<double>> work, int pauseMilliseconds = 0)
    {
        Reset();
        (_work, IsRunning) = (work, true);

        // A prerendered page shows its job as just begun, as the live page will.
        if (OperatingSystem.IsBrowser())
        {
            _ = RunAsync(work, _run, pauseMilliseconds);
        }
    }

    public void Restart() => Start(_work!);

    public void Cancel()
    {
        Reset();
        WasCancelled = true;
    }

    public void Reset() => (_run, IsRunning, WasCancelled, Done, Fault) = (_run + 1, false, false, 0, null);

    private async Task RunAsync(Func<IEnumerable<double>> work, int run, int pauseMilliseconds)
    {
        await Task.Delay(pauseMilliseconds);
        try
        {
            using IEnumerator<double> steps = work().GetEnumerator();
            for (var slice = Stopwatch.StartNew(); run == _run && steps.MoveNext();)
            {
                if (slice.ElapsedMilliseconds > SliceMilliseconds)
                {
                    Done = steps.Current;
                    Progressed?.Invoke();
                    await Task.Delay(1);
                    slice.Restart();
                }
            }
        }
        catch (Exception exception)
        {
            // Nobody awaits this task, so a fault would otherwise leave the page waiting for ever.
            Fault = exception is ArgumentException argument ? Cause(argument) : exception.Message;
        }

        if (run == _run)
        {
            IsRunning = false;
            redraw();
        }
    }
}
