using Syndrome.Analysis;

namespace Syndrome.Identification;

/// <summary>One search, from the likeliest hypotheses to the least likely, in steps short enough for a browser.</summary>
internal sealed class Investigation(Capture capture, int? width, Budget budget)
{
    /// <summary>With this much evidence, a less likely hypothesis cannot come first.</summary>
    private const double DecisiveBits = 28;

    /// <summary>Past this, one GCD takes longer than trying all the catalogue's generators.</summary>
    private const int LongFrameBits = 1 << 16;

    /// <summary>The draws that every layout gets. The likelier layouts get them all.</summary>
    private const int ShallowDraws = 3;

    private readonly List<CheckCandidate> _fits = [];
    private CheckCandidate? _best;

    private bool IsNamed => IsDecided(withMisfits: false) && _best is { StoredBits: >= 16, Model.Name: not null };

    /// <summary>Does the work as it is enumerated, and yields the share that is done.</summary>
    public IEnumerable<double> Steps()
    {
        foreach (var (done, found) in Search().TakeWhile(_ => budget.Spend(1 << 10)))
        {
            foreach (CheckCandidate fit in found.Where(fit => fit.EvidenceBits > 0))
            {
                _fits.Add(fit);
                _best = fit.EvidenceBits > (_best?.EvidenceBits ?? 0) ? fit : _best;
            }

            yield return done;
        }
    }

    public IdentificationResult Result()
    {
        List<CheckCandidate> ranked = Ranking.Rank(_fits), claimed = ranked.FindAll(fit => fit.EvidenceBits >= FrameIdentifier.ClaimBits);
        List<CheckCandidate> leads = claimed.Count > 0 ? [] : [.. ranked.Where(fit => fit is { Misfits: [], EvidenceBits: >= 3 }).Take(3)];
        return new(claimed, leads, !budget.IsSpent, [.. Advice.For(capture, claimed, leads, width, !budget.IsSpent)]);
    }

    // A GCD's time grows with the square of the length, so long frames get fewer of the unlikely tries.
    private static bool IsShort(Draw draw) => draw.Frames[^1].Length <= 2048;

    private static bool IsWorthwhile(Margins margins, Draw draw, int index) =>
        draw.RelationCount > 1 && (HasBothMargins: margins.Skip > 0 && margins.Trailer > 0, IsLong: !IsShort(draw)) switch
        {
            (false, false) => true,
            (true, true) => index < ShallowDraws,
            _ => index < 3 * ShallowDraws,
        };

    // A CRC that starts inside a byte, or has a byte that never changes, may be the shadow of one with another layout.
    private bool IsDecided(bool withMisfits) => _best is { EvidenceBits: >= DecisiveBits, Evidence.HasFixedByte: false } best
        && (withMisfits || best.Misfits.Count == 0) && (capture.IsBits || !best.IsPacked || best.Model?.Name is not null);

    private IEnumerable<(double Done, IEnumerable<CheckCandidate> Found)> Search()
    {
        var (catalogue, sums, algebra) = (new CatalogueSearch(capture, width), new SumSearch(capture, width), new AlgebraicSearch(capture, width, budget));
        yield return (0, catalogue.At(default, null).Concat(sums.At(default)));
        if (IsNamed)
        {
            yield break;
        }

        List<Draw> draws = Draw.From(capture.Sample);
        bool areLong = draws is [{ Frames: [.., { Length: > LongFrameBits }] }, ..];
        if (draws is [var first, ..])
        {
            yield return (0, areLong ? algebra.Known(first) : algebra.At(default, first, crossedToo: true));
        }

        // Once the generator is known, only its own catalogue models can do better, by skipping a header.
        CrcModel? settled = IsDecided(withMisfits: false) && _best is { Kind: CheckKind.Crc, Model.Name: null } ? _best.Model : null;
        for (int i = 1; i < Margins.All.Length && !IsNamed; i++)
        {
            budget.Spend(capture.Sample[0].Length);
            yield return (0.2 * i / Margins.All.Length, catalogue.At(Margins.All[i], settled).Concat(settled is { Width: > 16 } ? [] : sums.At(Margins.All[i])));
        }

        // The plainest layout gets all its draws first, as bad frames are more common than headers and trailers.
        (Margins Margins, int Draw)[] tasks = settled is not null || IsNamed ? [] : [.. Margins.All
            .SelectMany(margins => Enumerable.Range(0, draws.Count).Select(draw => (Margins: margins, Draw: draw)))
            .Where(task => task.Margins == default || IsWorthwhile(task.Margins, draws[task.Draw], task.Draw))
            .OrderBy(task => task.Margins == default ? 0 : task.Draw)];
        foreach (var (index, (margins, draw)) in tasks.Index())
        {
            yield return (0.2 + (0.8 * index / tasks.Length), algebra.At(margins, draws[draw], crossedToo: margins == default || (draw < ShallowDraws && IsShort(draws[draw]))));

            // A byte or a sum may be part of a wider CRC, so its own margins must have been solved too.
            bool hasTriedAllMargins = margins != default && draw > 0;
            if (IsDecided(withMisfits: hasTriedAllMargins) && (hasTriedAllMargins || Cost.Of(margins) >= Cost.Of(_best!.Layout.Margins) || _best is { Kind: CheckKind.Crc, Model.Name: null }))
            {
                break;
            }
        }

        // Even the shadow of the true check tells the bad frames from the good, and a draw of good ones cannot miss the true layout.
        if (_best is { Misfits: [_, ..] and var misfits, EvidenceBits: >= FrameIdentifier.ClaimBits } && draws is [var any, ..] && (IsShort(any) || !IsDecided(withMisfits: true)))
        {
            HashSet<int> bad = [.. misfits];
            foreach (Draw good in Draw.From(Array.FindAll(capture.Sample, frame => !bad.Contains(frame.Indexes[0]))).Where(draw => draw.RelationCount > 1).Take(2))
            {
                foreach (Margins margins in Margins.All)
                {
                    yield return (1, algebra.At(margins, good, crossedToo: IsShort(good)));
                }
            }
        }
    }
}
