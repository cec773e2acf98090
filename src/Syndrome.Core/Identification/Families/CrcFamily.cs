namespace Syndrome.Identification;

/// <summary>Any CRC of 3 to 64 bits that follows its message, between a header and a trailer. The solvers are in the folder Crc.</summary>
internal sealed class CrcFamily(Scene scene) : IFamily
{
    /// <summary>Past this, one GCD takes longer than trying all the catalogue's generators.</summary>
    private const int LongFrameBits = 1 << 16;

    /// <summary>A GCD's time grows with the square of the length. Past this length, the tries are cut in proportion, so that the total is linear.</summary>
    public const int FullSearchBits = 1 << 13;

    /// <summary>The draws that every layout gets. The likelier layouts get them all.</summary>
    private const int ShallowDraws = 3;

    private readonly Capture _capture = scene.Capture;
    private readonly CatalogueSearch _catalogue = new(scene.Capture, scene.Width);
    private readonly AlgebraicSearch _algebra = new(scene.Capture, scene.Width, scene.Budget);
    private readonly List<CrcFit> _fits = [];
    private List<Draw>? _draws;
    private CrcFit? _best;

    public string Tries => Invariant($"the catalogue's CRCs, whole or cut to one byte, and any other of {Widths} bits, ")
        + Invariant($"behind up to {Margins.MaxSkipBytes} bytes and before up to {Margins.MaxTrailerBytes}");

    private string Widths => scene.Width is { } width ? Invariant($"{width}") : Invariant($"{FrameIdentifier.MinWidth} to {FrameIdentifier.MaxWidth}");

    private List<Draw> Draws => _draws ??= Draw.From(_capture.Sample);

    private bool IsNamed => IsDecided(withMisfits: false) && _best is { Layout.Bits: >= 16, Model.Name: not null };

    /// <summary>The model, once a generator outside the catalogue is beyond doubt.</summary>
    private CrcModel? Settled => IsDecided(withMisfits: false) && _best is { Model.Name: null } ? _best.Model : null;

    public IEnumerable<IEnumerable<Proposal>> Propose(Effort effort)
    {
        int known = _fits.Count;
        IEnumerable<List<CrcFit>> steps = effort switch
        {
            Effort.Quick => Likely(),
            Effort.Thorough => AllMargins().Concat(GoodFramesOnly()),
            _ => [],
        };
        foreach (List<CrcFit> found in steps)
        {
            _fits.AddRange(found.Where(fit => fit.EvidenceBits > 0));
            _best = found.Append(_best).OfType<CrcFit>().Where(fit => fit.EvidenceBits > 0).MaxBy(fit => (fit.EvidenceBits, fit == _best));
            yield return [];
        }

        yield return _fits.Count == known ? [] : Ranking.Rank(_fits).Select(fit => fit.ToProposal(_capture));
    }

    private static bool IsShort(Draw draw) => draw.Frames[^1].Length <= 2048;

    // Long frames get fewer of the unlikely tries.
    private static bool IsWorthwhile(Margins margins, Draw draw, int index)
    {
        bool hasBothMargins = margins.Skip > 0 && margins.Trailer > 0;
        int draws = (hasBothMargins, IsLong: !IsShort(draw)) switch
        {
            (false, false) => int.MaxValue,
            (true, true) => ShallowDraws,
            _ => 3 * ShallowDraws,
        };
        return margins == default || (draw.RelationCount > 1 && index < draws);
    }

    private bool IsDecided(bool withMisfits) =>
        _best is { EvidenceBits: >= Finding.DecisiveBits } best && (withMisfits || best.Misfits.Count == 0) && !best.MayBeShadow(_capture);

    /// <summary>The catalogue with any margins, and one GCD for the plainest layout.</summary>
    private IEnumerable<List<CrcFit>> Likely()
    {
        yield return _catalogue.At(default, like: null);
        if (!IsNamed && Draws is [var first, ..])
        {
            bool isLong = first.Frames[^1].Length > LongFrameBits;
            yield return isLong ? _algebra.Known(first) : _algebra.At(default, first, crossedToo: true);
        }

        // Once the generator is known, only its own catalogue models can do better, by skipping a header.
        CrcModel? settled = Settled;
        foreach (Margins margins in Margins.All.Skip(1).TakeWhile(_ => !IsNamed))
        {
            scene.Budget.Spend(_capture.Sample[0].Length);
            yield return _catalogue.At(margins, settled);
        }
    }

    private IEnumerable<List<CrcFit>> AllMargins()
    {
        if (Settled is not null || IsNamed || Draws.Count == 0)
        {
            yield break;
        }

        // The plainest layout gets all its draws first, as bad frames are more common than headers and trailers.
        (Margins Margins, int Draw)[] tries = [.. Margins.All
            .SelectMany(margins => Enumerable.Range(0, Draws.Count).Select(draw => (Margins: margins, Draw: draw)))
            .Where(pair => IsWorthwhile(pair.Margins, Draws[pair.Draw], pair.Draw))
            .OrderBy(pair => pair.Margins == default ? 0 : pair.Draw)];
        double share = Math.Min(1, (double)FullSearchBits / Draws[0].Frames[^1].Length);
        if (share < 1)
        {
            tries = [.. tries.OrderBy(pair => CrcCost.Of(pair.Margins) + (3 * Math.Log2(pair.Draw + 1))).Take((int)Math.Ceiling(share * share * tries.Length))];
        }

        foreach (var (margins, draw) in tries)
        {
            bool crossedToo = (margins == default && (share == 1 || draw == 0)) || (draw < ShallowDraws && IsShort(Draws[draw]));
            yield return _algebra.At(margins, Draws[draw], crossedToo);

            // A byte may be part of a wider CRC, so its own margins must have been solved too.
            bool hasTriedAllMargins = margins != default && draw > 0;
            if (IsDecided(withMisfits: hasTriedAllMargins)
                && (hasTriedAllMargins || _best!.Model.Name is null || CrcCost.Of(margins) >= CrcCost.Of(_best.Layout.Margins)))
            {
                yield break;
            }
        }
    }

    // Even the shadow of the true check tells the bad frames from the good, and a draw of good ones cannot miss the true layout.
    private IEnumerable<List<CrcFit>> GoodFramesOnly()
    {
        bool hasMisfits = _best is { Misfits.Count: > 0, EvidenceBits: >= FrameIdentifier.ClaimBits };
        if (!hasMisfits || Draws is not [var any, ..] || (!IsShort(any) && IsDecided(withMisfits: true)))
        {
            yield break;
        }

        HashSet<int> bad = [.. _best!.Misfits];
        Frame[] good = Array.FindAll(_capture.Sample, frame => !bad.Contains(frame.Indexes[0]));
        foreach (Draw draw in Draw.From(good).Where(draw => draw.RelationCount > 1).Take(2))
        {
            foreach (Margins margins in Margins.All)
            {
                yield return _algebra.At(margins, draw, crossedToo: IsShort(draw));
            }
        }
    }
}
