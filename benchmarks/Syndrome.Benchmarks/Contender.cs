namespace Syndrome.Benchmarks;

/// <summary>A named side, whose type no longer matters.</summary>
/// <param name="Name">What the tables call it.</param>
/// <param name="Result">Its result for a size.</param>
/// <param name="Repeated">Its loop for a size and a number of calls.</param>
internal sealed record Contender(string Name, Func<int, ulong> Result, Func<int, long, Action> Repeated)
{
    public static Contender Of<T>(string name, T side)
        where T : struct, ISide => new(name, side.Run, (size, calls) => Loop.Of(side, size, calls));

    /// <summary>A race against the fastest of some peers at this size, whose results must all agree with ours.</summary>
    public Race Against(Contender[] peers, int size, double? target, int bytesPerRound = 4 << 20)
    {
        foreach (Contender peer in peers)
        {
            Race.Require(Result(size) == peer.Result(size), $"{Name} and {peer.Name}, on {size} bytes");
        }

        long calls = Loop.Calls(size, bytesPerRound);
        Action[] loops = [.. peers.Select(peer => peer.Repeated(size, calls))];
        int fastest = Race.IndexOfFastest(loops);
        return new($"{Name}, {Loop.Amount(size)}", Repeated(size, calls), peers[fastest].Name, loops[fastest], target, calls * size);
    }
}
