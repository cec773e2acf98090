using System.Diagnostics;

namespace Syndrome.Benchmarks;

/// <summary>
/// One ratio: the peer's time over ours. The two take turns, and the median of the rounds' ratios counts,
/// so that a machine whose speed drifts slows both alike.
/// </summary>
/// <param name="Work">What is measured.</param>
/// <param name="Ours">Our side.</param>
/// <param name="PeerName">Who we race.</param>
/// <param name="Peer">Their side.</param>
/// <param name="Target">The least ratio that we want, if there is one.</param>
/// <param name="Bytes">The data that one call of either side handles, or 0 to print times.</param>
internal sealed record Race(string Work, Action Ours, string PeerName, Action Peer, double? Target, long Bytes = 0)
{
    private const int FewestRounds = 7;
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(0.4), Measuring = TimeSpan.FromSeconds(0.8);

    /// <summary>Runs before every call, outside its time.</summary>
    public Action? Reset { get; init; }

    public static void Require(bool agreement, string what)
    {
        if (!agreement)
        {
            throw new InvalidOperationException($"The results disagree: {what}.");
        }
    }

    /// <summary>The shortest of several runs, in seconds.</summary>
    public static double Fastest(Action action, int runs) => Enumerable.Range(0, runs).Min(_ => Seconds(action));

    public string Run()
    {
        Rounds(WarmUp, 1);
        List<(double Ours, double Peer)> rounds = Rounds(Measuring, FewestRounds);
        double Median(Func<(double Ours, double Peer), double> of) => rounds.Select(of).Order().ElementAt(rounds.Count / 2);
        double ratio = Median(round => round.Peer / round.Ours);
        string verdict = Target is { } target ? $"{target:0.##}×, {(ratio >= target ? "met" : "**missed**")}" : "";
        return $"| {Work} | {Show(Median(round => round.Ours))} | {PeerName} | {Show(Median(round => round.Peer))} | {ratio.ToString(ratio < 20 ? "F2" : "F0")}× | {verdict} |";
    }

    private List<(double Ours, double Peer)> Rounds(TimeSpan duration, int fewest)
    {
        List<(double, double)> rounds = [];
        for (long start = Stopwatch.GetTimestamp(); rounds.Count < fewest || Stopwatch.GetElapsedTime(start) < duration;)
        {
            rounds.Add((Time(Ours), Time(Peer)));
        }

        return rounds;
    }

    private double Time(Action action)
    {
        Reset?.Invoke();
        return Seconds(action);
    }

    private static double Seconds(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        action();
        return (Stopwatch.GetTimestamp() - start) / (double)Stopwatch.Frequency;
    }

    private string Show(double seconds) => Bytes > 0 ? $"{Bytes / seconds / 1e9:G3} GB/s" : seconds >= 1 ? $"{seconds:F2} s" : $"{seconds * 1e3:G3} ms";
}
