using Syndrome.Analysis;

namespace Syndrome.Identification;

/// <summary>Finds generators as divisors of a GCD of frames, for each way that a frame may hold its CRC.</summary>
internal sealed class AlgebraicSearch(Capture capture, int? width, Budget budget)
{
    /// <summary>A GCD may pass the CRC's width by this much before more frames are brought in to cut it down.</summary>
    private const int Slack = 16;

    private const int LongestToFactor = 1 << 13, MostDivisors = 256;

    private readonly HashSet<(CrcModel, Layout)> _tried = [];
    private readonly Func<long, bool> _goOn = budget.Spend;

    public List<CrcFit> At(Margins margins, Draw draw, bool crossedToo)
    {
        // Skipping a byte that the frames share changes only init, so the same GCD serves a run of skips.
        List<CrcFit> found = [];
        foreach (var (layout, reflectIn, reflectOut) in margins.Skip > 0 && draw.AgreesAt(margins.Skip - 1) ? [] : Layouts(margins, draw, crossedToo))
        {
            if (draw.CommonFactor(layout, reflectIn, reflectOut, _goOn) is not { } common || !IsWorthTrying(common.Degree, layout))
            {
                continue;
            }

            foreach (Polynomial generator in Generators(Narrowed(common, draw, layout, reflectIn, reflectOut), layout.Bits, draw))
            {
                int before = found.Count;
                Try(found, draw, generator, layout.Bits == 0 ? Natural(margins, generator.Degree, reflectIn) : layout, reflectIn, reflectOut);
                if (found.Count > before && found[before] is { Misfits: [], Evidence.HasFixedByte: false } fit && fit.Layout.IsPacked == capture.IsBits)
                {
                    break;
                }
            }

            // Long frames make each GCD slow, and the likeliest layouts come first.
            if (draw.Frames[^1].Length > LongestToFactor && found.Exists(IsBeyondDoubt))
            {
                break;
            }
        }

        return found;
    }

    /// <summary>The catalogue's generators with any init and xorout. They need no GCD, which is slow for very long frames.</summary>
    public List<CrcFit> Known(Draw draw)
    {
        List<CrcFit> found = [];
        foreach (Polynomial generator in CrcCatalogue.All.Where(model => model.Width % 8 == 0).Select(model => model.Generator).Distinct())
        {
            foreach (var (isLittle, reflected) in new[] { (false, false), (false, true), (true, false), (true, true) })
            {
                Try(found, draw, generator, new(default, generator.Degree, IsPacked: false, isLittle && generator.Degree > 8), reflected, reflected);
            }
        }

        return found;
    }

    private static bool IsBeyondDoubt(CrcFit fit) =>
        fit is { Misfits: [], Layout: { IsPacked: false, Bits: >= 16 }, Evidence.HasFixedByte: false, EvidenceBits: > 64 };

    // Most chance factors are so short that all the frames together could not pay for them.
    private bool IsWorthTrying(int degree, Layout layout) => degree >= Math.Max(FrameIdentifier.MinWidth, layout.Bits)
        && (layout.Bits > 0 || degree >= 8 || degree * (capture.Frames.Length - 1) > FrameIdentifier.ClaimBits + CrcCost.Of(layout.Margins) + CrcCost.OfPacked(capture.IsBits));

    private Layout Natural(Margins margins, int degree, bool reflected) =>
        capture.IsBits || degree % 8 != 0 ? new(margins, degree, IsPacked: true, reflected) : new(margins, degree, IsPacked: false, reflected && degree > 8);

    // Where the CRC simply follows on from the message, one GCD serves every width. A layout of 0 bits stands for those.
    private IEnumerable<(Layout Layout, bool ReflectIn, bool ReflectOut)> Layouts(Margins margins, Draw draw, bool crossedToo)
    {
        for (int orders = 0; orders < (crossedToo ? 4 : 2); orders++)
        {
            bool reflectIn = orders % 2 == 1, reflectOut = orders is 1 or 2;
            if (orders < (capture.IsBits ? 1 : 2))
            {
                yield return (new(margins, 0, IsPacked: true, reflectOut), reflectIn, reflectOut);
            }

            for (int bits = FrameIdentifier.MinWidth; capture.IsBits && orders == 2 && margins.Trailer == 0 && bits <= FrameIdentifier.MaxWidth; bits++)
            {
                yield return (new(margins, bits, IsPacked: true, IsLittle: true), false, false);
            }

            for (int shape = 1; capture.HasWholeBytes && shape < 16; shape++)
            {
                var whole = new Layout(margins, 8 * ((shape / 2) + 1), IsPacked: false, IsLittle: shape % 2 == 0);
                if (!whole.Holds(draw.Frames[0]))
                {
                    break;
                }

                if (orders > 1 || (capture.IsBits && reflectIn) || (whole.Bits > 8 && whole.IsLittle != reflectOut))
                {
                    yield return (whole, reflectIn, reflectOut);
                }

                // A narrower CRC leaves the bits at one end of its bytes the same in every frame.
                var (top, bottom) = draw.FixedBits(whole);
                for (int unused = 1; unused <= Math.Min(top, whole.Bits - FrameIdentifier.MinWidth); unused++)
                {
                    yield return (whole with { Bits = whole.Bits - unused }, reflectIn, reflectOut);
                }

                // Unmirrored, fixed low bits are a generator that ends in zeros, which the whole field has found.
                for (int unused = 1; reflectOut && unused <= Math.Min(bottom, whole.Bits - FrameIdentifier.MinWidth); unused++)
                {
                    yield return (whole with { Bits = whole.Bits - unused, Shift = unused }, reflectIn, reflectOut);
                }
            }
        }
    }

    // Frames that differ in a counter alone share far more than the generator. A frame that would leave too little is taken for bad.
    private Polynomial Narrowed(Polynomial common, Draw draw, Layout layout, bool reflectIn, bool reflectOut)
    {
        foreach (Frame frame in capture.Sample)
        {
            if (common.Degree > (layout.Bits == 0 ? 8 : layout.Bits) + Slack && Array.Find(draw.Frames, other => other.Length == frame.Length) is { } partner
                && Polynomial.Gcd(common, layout.Codeword(frame, reflectIn, reflectOut) + layout.Codeword(partner, reflectIn, reflectOut), _goOn) is { } less
                && less.Degree - less.TrailingZeros >= (layout.Bits == 0 ? Math.Min(width ?? 7, 7) : layout.Bits - 7) && less.Degree >= layout.Bits)
            {
                common = less;
            }
        }

        return common;
    }

    /// <summary>The divisors that could be the generator, widest first. A degree of 0 stands for any.</summary>
    private IEnumerable<Polynomial> Generators(Polynomial common, int degree, Draw draw)
    {
        int zeros = common.TrailingZeros, most = degree > 0 ? degree : FrameIdentifier.MaxWidth;
        Polynomial odd = common >> zeros;

        // One relation alone has divisors of most degrees, so it is asked only about the plainest frames.
        bool isLoose = odd.Degree > most + Slack || draw.RelationCount < 2;
        if (odd.Degree > LongestToFactor || odd.Degree < Math.Max(FrameIdentifier.MinWidth, degree - 7))
        {
            return [];
        }

        List<Polynomial> divisors = [Polynomial.One];
        foreach (var factor in Factoring.Factors(odd, most).GroupBy(factor => factor).Reverse())
        {
            Polynomial[] last = [.. divisors];
            for (int power = 0; power < factor.Count() && divisors.Count < 4 * MostDivisors; power++)
            {
                divisors.AddRange(last = [.. last.Where(divisor => divisor.Degree + factor.Key.Degree <= most).Select(divisor => divisor * factor.Key)]);
            }
        }

        // A CRC at the top of its bytes, above fixed bits, is the same as one of whole bytes whose generator ends in zeros.
        return divisors.Where(divisor => divisor.Degree >= FrameIdentifier.MinWidth)
            .SelectMany(divisor => (-divisor.Degree & 7) is > 0 and var pad && pad <= zeros && !capture.IsBits ? [divisor << pad, divisor] : new[] { divisor })
            .Where(divisor => degree > 0 ? divisor.Degree == degree && (divisor[0] || degree % 8 == 0) : !isLoose || capture.IsBits || divisor.Degree % 8 == 0)
            .OrderByDescending(divisor => divisor.Degree).ThenBy(divisor => divisor.TrailingZeros).Take(MostDivisors);
    }

    private void Try(List<CrcFit> found, Draw draw, Polynomial generator, Layout layout, bool reflectIn, bool reflectOut)
    {
        if (width is { } wanted && wanted != generator.Degree && wanted != generator.Degree - generator.TrailingZeros)
        {
            return;
        }

        if (!Array.TrueForAll(draw.Frames, layout.Holds))
        {
            return;
        }

        // Mirrored, the fixed bits are the top ones. Where they are zero, the number is simply a narrower CRC.
        if (reflectOut && width != generator.Degree && generator.TrailingZeros is > 0 and var zeros && layout.Stored(draw.Frames[0], reflectIn) >> (layout.Bits - zeros) == 0)
        {
            (generator, layout) = (generator >> zeros, layout with { Bits = layout.Bits - zeros });
        }

        var model = new CrcModel(generator, 0, reflectIn, reflectOut);
        if (!budget.Spend(1 << 10) || !_tried.Add((model, layout)))
        {
            return;
        }

        var crc = new Crc(model);
        for (int skip = layout.Margins.Skip; skip <= Margins.MaxSkipBytes && (skip == layout.Margins.Skip || draw.AgreesAt(skip - 1)); skip++)
        {
            if (InitSolver.Fit(capture, crc, layout with { Margins = layout.Margins with { Skip = skip } }, draw.Frames) is not { } candidate)
            {
                return;
            }

            found.Add(candidate);
        }
    }
}
