namespace Syndrome.Analysis;

/// <summary>Measures one generator against a search's goal.</summary>
internal static class GeneratorJudge
{
    /// <summary>Null as soon as the generator is known to fall short of the worst that is kept.</summary>
    public static FoundGenerator? Judge(Polynomial generator, SearchGoal goal, FoundGenerator? worst, Budget budget, bool isSeed)
    {
        if (generator.Weight < LeastDistance(goal, worst))
        {
            return null;
        }

        var search = new DistanceSearch(generator, budget);
        if (!isSeed)
        {
            return Measure(generator, search, goal, worst);
        }

        search.StartFrom(new(generator, Factoring.Factors(generator)));
        return Measure(generator, search, goal, worst) is { } found ? WithPublished(found, goal) : null;
    }

    private static int LeastDistance(SearchGoal goal, FoundGenerator? worst) => goal.Distance ?? worst?.Distance ?? 2;

    private static FoundGenerator? Measure(Polynomial generator, DistanceSearch search, SearchGoal goal, FoundGenerator? worst)
    {
        int distance = LeastDistance(goal, worst);
        bool isExact = true;
        if (goal.Distance is null)
        {
            search.Resolve(distance, goal.DataBits, goal.DataBits);
            if (search.At(goal.DataBits).Lightest.Count < distance)
            {
                return null;
            }

            search.Resolve(search.Terms, goal.DataBits);
            (distance, IReadOnlyList<UInt128> lightest) = search.At(goal.DataBits);
            isExact = distance == lightest.Count;
        }

        if (distance == 2)
        {
            search.Resolve(3, UInt128.MaxValue);
            return new(generator, 2, null, isExact) { Reach = search.Terms > 2 ? search.StepAt(3).MaxDataBits : 0 };
        }

        UInt128 floor = isExact && distance == worst?.Distance ? worst.MaxDataBits ?? 0 : 0;
        search.ResolveOnly(distance, floor);
        DistanceStep step = search.StepAt(distance);
        bool fallsShort = step.Error?[0] - (uint)generator.Degree < floor;
        return fallsShort ? null : new(generator, distance, step.MaxDataBits, step.IsProven && isExact);
    }

    private static FoundGenerator WithPublished(FoundGenerator found, SearchGoal goal)
    {
        if (PublishedGenerators.Find(found.Generator, goal) is not { } record)
        {
            return found;
        }

        var (distance, dataBits) = goal.Merit(record.Distance, record.MaxDataBits);
        bool saysMore = (distance, dataBits).CompareTo((found.Distance, found.Reach)) > 0;
        return saysMore ? found with { PublishedDistance = distance, PublishedDataBits = dataBits } : found;
    }
}
