using System.Diagnostics;

namespace Syndrome.Analysis;

/// <summary>How much an analysis may spend. At a limit it returns what it has proven.</summary>
public sealed record AnalysisLimits
{
    /// <summary>The longest time, or <see cref="Timeout.InfiniteTimeSpan"/>. The default is 60 seconds.</summary>
    public TimeSpan Time
    {
        get;
        init => field = value >= TimeSpan.Zero || value == Timeout.InfiniteTimeSpan ? value : throw new ArgumentOutOfRangeException(nameof(value), "A time limit cannot be negative.");
    } = TimeSpan.FromSeconds(60);

    /// <summary>The most memory, in bytes. The default is 1 GB.</summary>
    public long Memory
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "A memory limit cannot be negative.");
    } = 1_000_000_000;

    /// <summary>Thirty years stand for no limit, so that shares of it are still times.</summary>
    internal double Seconds => Time == Timeout.InfiniteTimeSpan ? 1e9 : Math.Min(1e9, Time.TotalSeconds);
}

/// <summary>The time and memory that one piece of work has left.</summary>
internal sealed class Budget(AnalysisLimits? limits, IProgress<double>? progress, CancellationToken cancellationToken)
{
    private const int StepsPerLook = 1 << 16;

    private readonly long _start = Stopwatch.GetTimestamp();

    // Tables that were outgrown stay until they are collected, and can be as large again.
    private long _memory = (limits ?? new()).Memory / 2;
    private long _steps;

    public AnalysisLimits Limits { get; } = limits ?? new();

    public CancellationToken CancellationToken => cancellationToken;

    public double SecondsLeft => Math.Max(0, Limits.Seconds - Stopwatch.GetElapsedTime(_start).TotalSeconds);

    public long MemoryLeft => _memory;

    public bool IsSpent { get; private set; }

    /// <summary>A share of the time that is left.</summary>
    public Budget Part(double share) => new(Limits with { Time = TimeSpan.FromSeconds(SecondsLeft * share) }, progress, cancellationToken);

    /// <summary>Counts small steps, and looks at the clock now and then. False once the time is up.</summary>
    public bool Spend(long steps) => (_steps += steps) < StepsPerLook ? !IsSpent : Look();

    /// <summary>Reports progress, which is the share of the time used unless the work knows better. Any thread may call it.</summary>
    public bool Look(double done = 0)
    {
        _steps = 0;
        cancellationToken.ThrowIfCancellationRequested();
        progress?.Report(Math.Clamp(Math.Max(done, 1 - (SecondsLeft / Math.Max(1e-9, Limits.Seconds))), 0, 1));
        IsSpent = SecondsLeft <= 0;
        return !IsSpent;
    }

    public bool Reserve(long bytes)
    {
        bool fits = bytes <= _memory;
        _memory -= fits ? bytes : 0;
        return fits;
    }

    public void Release(long bytes) => _memory += bytes;
}
