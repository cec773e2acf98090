namespace Syndrome.Identification;

/// <summary>Orders the CRCs that fit, and drops those that are only shadows of a better one.</summary>
internal static class Ranking
{
    /// <summary>A fit with this much less evidence than the best is a million times less likely.</summary>
    public const double Reach = 20;

    private const int Most = 10;

    public static List<CrcFit> Rank(IReadOnlyList<CrcFit> fits)
    {
        // A fixed header can always be folded into a custom init. The catalogue's model is the likelier story.
        CrcFit[] named = [.. fits.Where(IsWholeNamedClaim)];
        foreach (CrcFit custom in fits.Where(fit => fit.Model.Name is null))
        {
            CrcFit? rival = named.Where(fit => ExplainsAsMuch(fit, custom)).MaxBy(fit => fit.EvidenceBits);
            if (rival is not null)
            {
                custom.EvidenceBits = Math.Min(custom.EvidenceBits, rival.EvidenceBits - 1);
            }
        }

        List<CrcFit> ranked = [];
        foreach (CrcFit fit in fits.OrderByDescending(fit => fit.EvidenceBits))
        {
            if (ranked.Count < Most && !ranked.Exists(better => Shadows(better, fit)))
            {
                ranked.Add(fit);
            }
        }

        return ranked;
    }

    private static bool IsWholeNamedClaim(CrcFit fit) =>
        fit.Model.Name is not null && fit.EvidenceBits >= FrameIdentifier.ClaimBits && fit.Layout.Bits == fit.Model.Width;

    private static bool ExplainsAsMuch(CrcFit named, CrcFit custom) => IsSameCode(named, custom) && named.Misfits.Count <= custom.Misfits.Count;

    private static bool IsSameCode(CrcFit left, CrcFit right) => left.Model.Generator == right.Model.Generator
        && left.Layout.Margins.Trailer == right.Layout.Margins.Trailer
        && left.Model.ReflectIn == right.Model.ReflectIn;

    private static bool Shadows(CrcFit better, CrcFit fit)
    {
        if (fit.Misfits.Count < better.Misfits.Count)
        {
            return false;
        }

        if (fit.Model.Name is not null)
        {
            return fit.Model.Equals(better.Model) && fit.Layout.Bits == better.Layout.Bits && fit.FirstStoredBit == better.FirstStoredBit;
        }

        // Every divisor of a generator fits too, and so does the same generator with another header or other constants.
        Polynomial generator = fit.Model.Generator;
        bool isRivalInit = better.Model.Name is not null && better.Layout.Margins.Skip > 0 && fit.Layout.Margins.Skip == 0 && IsSameCode(better, fit);
        return !isRivalInit && (better.Model.Generator % (generator >> generator.TrailingZeros)).IsZero;
    }
}
