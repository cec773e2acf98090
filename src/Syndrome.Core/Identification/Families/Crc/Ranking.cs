namespace Syndrome.Identification;

/// <summary>Orders the fits, and drops those that are only shadows of a better one.</summary>
internal static class Ranking
{
    /// <summary>A fit with this much less evidence than the best is a million times less likely.</summary>
    private const double Reach = 20;

    private const int Most = 10;

    public static List<CheckCandidate> Rank(IReadOnlyList<CheckCandidate> fits)
    {
        // A fixed header can always be folded into a custom init. The catalogue's model is the likelier story.
        CheckCandidate[] named = [.. fits.Where(fit => fit.Model?.Name is not null && fit.EvidenceBits >= FrameIdentifier.ClaimBits && fit.StoredBits == fit.Model.Width)];
        foreach (CheckCandidate custom in fits.Where(fit => fit.Model is { Name: null }))
        {
            custom.EvidenceBits = named.Where(fit => IsSameCode(fit, custom) && fit.Misfits.Count <= custom.Misfits.Count)
                .Select(fit => fit.EvidenceBits - 1).DefaultIfEmpty(double.MaxValue).Max() is var cap && cap < custom.EvidenceBits ? cap : custom.EvidenceBits;
        }

        List<CheckCandidate> ranked = [];
        foreach (CheckCandidate fit in fits.OrderByDescending(fit => fit.EvidenceBits))
        {
            if (ranked.Count < Most && (ranked.Count == 0 || fit.EvidenceBits > ranked[0].EvidenceBits - Reach) && !ranked.Exists(better => Shadows(better, fit)))
            {
                ranked.Add(fit);
            }
        }

        return ranked;
    }

    private static bool IsSameCode(CheckCandidate left, CheckCandidate right) =>
        left.Model?.Generator == right.Model?.Generator && left.TrailerBytes == right.TrailerBytes && left.Model?.ReflectIn == right.Model?.ReflectIn;

    private static bool Shadows(CheckCandidate better, CheckCandidate fit)
    {
        if (fit.Misfits.Count < better.Misfits.Count)
        {
            return false;
        }

        if (fit.Model is null || better.Model is null)
        {
            return (fit.Kind, fit.StoredBits, fit.WordBits, fit.IsLittleEndian) == (better.Kind, better.StoredBits, better.WordBits, better.IsLittleEndian);
        }

        if (fit.Model.Name is not null)
        {
            return fit.Model.Equals(better.Model) && fit.StoredBits == better.StoredBits && fit.FirstStoredBit == better.FirstStoredBit;
        }

        // Every divisor of a generator fits too, and so does the same generator with another header or other constants.
        Polynomial generator = fit.Model.Generator;
        bool isRivalInit = better.Model.Name is not null && better.SkipBytes != fit.SkipBytes && fit.SkipBytes == 0 && IsSameCode(better, fit);
        return !isRivalInit && (better.Model.Generator % (generator >> generator.TrailingZeros)).IsZero;
    }
}
