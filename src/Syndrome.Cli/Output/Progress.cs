namespace Syndrome.Cli.Output;

/// <summary>Shows how far work has come, on a terminal, once it has lasted a second. It counts bytes or takes a fraction.</summary>
internal sealed class Progress(string label, long? totalBytes = null) : IProgress<long>, IProgress<double>, IDisposable
{
    private const int Delay = 1000, Interval = 100, BarWidth = 24;

    private readonly long _start = Environment.TickCount64;
    private long _due = Environment.TickCount64 + Delay;

    /// <summary>Which of several equal parts of the work the fractions are about.</summary>
    public (int Index, int Count) Part { get; set; } = (0, 1);

    public void Report(long value)
    {
        if (totalBytes > 0)
        {
            Report((double)value / totalBytes.Value);
        }
        else if (IsDue())
        {
            Terminal.ShowStatus($"{label} {value >> 20:N0} MiB");
        }
    }

    public void Report(double value)
    {
        if (IsDue())
        {
            value = (Part.Index + Math.Clamp(value, 0, 1)) / Part.Count;
            Terminal.ShowStatus($"{label} [{new string('#', (int)(value * BarWidth)),-BarWidth}] {100 * value:F0}%{TimeLeft(value)}");
        }
    }

    public void Dispose() => Terminal.ClearStatus();

    private string TimeLeft(double done)
    {
        if (done <= 0)
        {
            return "";
        }

        double seconds = (Environment.TickCount64 - _start) / 1000.0 * (1 - done) / done;
        return seconds switch
        {
            < 90 => $", {Math.Ceiling(seconds)} s left",
            < 90 * 60 => $", {seconds / 60:F0} min left",
            _ => $", {seconds / 3600:N0} h left",
        };
    }

    private bool IsDue()
    {
        long now = Environment.TickCount64;
        if (now < Volatile.Read(ref _due))
        {
            return false;
        }

        Volatile.Write(ref _due, now + Interval);
        return Terminal.ShowsStatus;
    }
}
