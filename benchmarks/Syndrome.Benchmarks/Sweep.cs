namespace Syndrome.Benchmarks;

/// <summary>Short races at every length from 1 to 4,096 bytes, summed up as geometric means.</summary>
internal sealed class Sweep(Contender ours, Contender[] peers) : IRow
{
    private const int Longest = 4096, ShortestWithTarget = 8;
    private const int Rounds = 9, BytesPerRound = 128 << 10;
    private const double Target = 1.1;

    public string Run()
    {
        WarmUp();
        double[] ratios = [.. Enumerable.Range(1, Longest).Select(size => RaceAt(size).Ratio(Rounds))];
        string[] rows =
        [
            Row(ratios, 1, ShortestWithTarget - 1, target: null),
            Row(ratios, ShortestWithTarget, 256, target: null),
            Row(ratios, ShortestWithTarget, Longest, Target),
        ];
        return string.Join('\n', rows);
    }

    private Race RaceAt(int size) => ours.Against(peers, size, target: null, BytesPerRound);

    // The compiler lays the loop out for the lengths that it has seen, so it is shown all kinds.
    private void WarmUp()
    {
        for (int pause = 0; pause < 5; pause++)
        {
            for (int i = 0; i < 200; i++)
            {
                int size = ShortestWithTarget << (i % 10);
                ours.Repeated(size, 20)();
                Array.ForEach(peers, peer => peer.Repeated(size, 20)());
            }

            Thread.Sleep(150);
        }
    }

    private string Row(double[] ratios, int shortest, int longest, double? target)
    {
        double[] chosen = ratios[(shortest - 1)..longest];
        double mean = Math.Exp(chosen.Average(Math.Log));
        return $"| {ours.Name}, geometric mean of {shortest} to {longest} B | | The fastest at each length | | {Race.Judge(mean, target)} |";
    }
}
