namespace Syndrome.Identification;

/// <summary>A field and a family's choice for it, which only lack a range.</summary>
/// <param name="Field">The field.</param>
/// <param name="Choice">What the family has chosen.</param>
/// <param name="Cost">What both cost.</param>
/// <param name="MostCost">The cost, with a range, past which the frames could not pay for it.</param>
internal sealed record Prospect<T>(Field Field, T Choice, double Cost, double MostCost);

/// <summary>Fields times ranges grow with the square of a frame's length. So a family tries them from the likeliest, up to an allowance.</summary>
internal static class Agenda
{
    /// <summary>The prospects with their ranges, in bands of one bit of cost.</summary>
    public static IEnumerable<(Prospect<T> Prospect, ArraySegment<Reach> Reaches)> Likeliest<T>(Places places, IEnumerable<Prospect<T>> prospects, int allowance)
    {
        PriorityQueue<(Prospect<T> Prospect, int Done), (int Band, int Order)> waiting = new();
        int order = 0;
        foreach (Prospect<T> prospect in prospects.Where(prospect => prospect.Cost < prospect.MostCost))
        {
            waiting.Enqueue((prospect, 0), ((int)prospect.Cost + 1, order++));
        }

        while (allowance > 0 && waiting.TryDequeue(out var entry, out var priority))
        {
            var (prospect, done) = entry;
            Reach[] reaches = places.Reaches(prospect.Field);
            bool IsAffordable(int index) => index < reaches.Length && prospect.Cost + reaches[index].Cost < prospect.MostCost;

            int end = done;
            while (IsAffordable(end) && prospect.Cost + reaches[end].Cost < priority.Band + 1)
            {
                end++;
            }

            if (IsAffordable(end))
            {
                waiting.Enqueue((prospect, end), ((int)(prospect.Cost + reaches[end].Cost), priority.Order));
            }

            allowance -= end - done;
            if (end > done)
            {
                yield return (prospect, new(reaches, done, end - done));
            }
        }
    }
}

/// <summary>Of proposals that the frames cannot tell apart, only one that is cheaper than those before it need be judged.</summary>
internal sealed class Cheapest<TKey>
    where TKey : notnull
{
    private readonly Dictionary<TKey, double> _costs = [];

    public bool Admits(TKey likeness, Proposal proposal)
    {
        if (_costs.TryGetValue(likeness, out double cost) && cost <= proposal.Cost)
        {
            return false;
        }

        _costs[likeness] = proposal.Cost;
        return true;
    }
}
