namespace Syndrome.Identification.Images;

/// <summary>Joins the hits of several images, and counts the evidence: the bits of the values, less the cost of all choices.</summary>
internal sealed class ImageJudge(Terrain[] terrains, bool isValueKnown)
{
    /// <summary>A later image makes the same choice as the first, or else pays this and the choice's own cost.</summary>
    private const double Agreement = 0.1, Disagreement = 4;

    /// <summary>Each way to explain all the images, with a hit in each.</summary>
    public IEnumerable<(Hit[] Hits, double EvidenceBits)> Join(List<Hit>[] hitsByImage)
    {
        ILookup<Settings, Hit>[] others = [.. hitsByImage.Skip(1).Select(hits => hits.ToLookup(hit => hit.Settings))];
        foreach (Hit first in hitsByImage[0])
        {
            List<Hit> hits = [first];
            foreach (ILookup<Settings, Hit> other in others)
            {
                Hit? filled = hits.Find(hit => hit.Arrangement.HasGaps);
                Hit? best = other[first.Settings]
                    .Where(hit => filled is null || !hit.Arrangement.HasGaps || hit.Fill == filled.Fill)
                    .MinBy(hit => CostAfter(first, hit));
                if (best is null)
                {
                    break;
                }

                hits.Add(best);
            }

            if (hits.Count == terrains.Length)
            {
                yield return ([.. hits], Evidence(hits));
            }
        }
    }

    private static double CostAfter(Mark first, Mark later) => first.AgreesWith(later) ? Agreement : Disagreement + later.Cost;

    private double CostAfter(Hit first, Hit later)
    {
        (Arrangement one, Arrangement other) = (first.Arrangement, later.Arrangement);
        double place = isValueKnown && one.Hole == Hole.Outside ? 0 : CostAfter(one.At, other.At);
        return place + CostAfter(one.Start, other.Start) + CostAfter(one.End, other.End);
    }

    private double Evidence(List<Hit> hits)
    {
        double evidence = -hits[0].Cost - hits.Max(hit => hit.FillCost) - hits.Skip(1).Sum(hit => CostAfter(hits[0], hit));

        // A value that an earlier image had too says nothing new: what it covers has not changed.
        HashSet<uint> seen = [];
        for (int i = 0; i < hits.Count; i++)
        {
            if (seen.Add(hits[i].Value))
            {
                evidence += Surprise(hits[i], terrains[i]);
            }
        }

        return evidence;
    }

    // A CRC takes all values equally often. A sum does not: it may be small, like a count, or a copy of a word that it covers.
    private double Surprise(Hit hit, Terrain terrain)
    {
        Suspect suspect = hit.Settings.Suspect;
        int width = suspect.Algorithm.Width;
        if (ValuePlaces.IsBlank(hit.Value, suspect.Bytes))
        {
            return 0;
        }

        if (suspect.Algorithm.Model is not null)
        {
            return width;
        }

        if (!isValueKnown && width == 32 && terrain.IsRepeated(hit.Arrangement.At.Address, suspect.Bytes))
        {
            return 0;
        }

        uint magnitude = Math.Min(hit.Value, ~hit.Value & (uint.MaxValue >> (32 - width)));
        return Math.Min(width, Math.Log2(magnitude) + 2);
    }
}
