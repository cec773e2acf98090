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
        if (margins.Skip > 0 && draw.AgreesAt(margins.Skip - 1))
        {
            return [];
        }

        List<CrcFit> found = [];
        foreach (Arrangement arrangement in Arrangements.For(capture, margins, draw, crossedToo))
        {
            if (draw.CommonFactor(arrangement, _goOn) is { } common && IsWorthTrying(common.Degree, arrangement.Layout))
            {
                TryDivisors(found, draw, arrangement, Narrowed(common, draw, arrangement));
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
            foreach (var (isLittle, isReflected) in new[] { (false, false), (false, true), (true, false), (true, true) })
            {
                var layout = new Layout(default, generator.Degree, IsPacked: false, isLittle && generator.Degree > 8);
                Try(found, draw, generator, new(layout, isReflected, isReflected));
            }
        }

        return found;
    }

    private static bool IsBeyondDoubt(CrcFit fit) =>
        fit is { Misfits: [], Layout: { IsPacked: false, Bits: >= 16 }, Evidence.HasFixedByte: false, EvidenceBits: > 64 };

    private static List<Polynomial> Divisors(Polynomial value, int mostDegree)
    {
        List<Polynomial> divisors = [Polynomial.One];
        foreach (IGrouping<Polynomial, Polynomial> copies in Factoring.Factors(value, mostDegree).GroupBy(factor => factor).Reverse())
        {
            Polynomial factor = copies.Key;
            Polynomial[] last = [.. divisors];
            for (int power = 0; power < copies.Count() && divisors.Count < 4 * MostDivisors; power++)
            {
                last = [.. last.Where(divisor => divisor.Degree + factor.Degree <= mostDegree).Select(divisor => divisor * factor)];
                divisors.AddRange(last);
            }
        }

        return divisors;
    }

    private void TryDivisors(List<CrcFit> found, Draw draw, Arrangement arrangement, Polynomial common)
    {
        foreach (Polynomial generator in Generators(common, arrangement.Layout.Bits, draw))
        {
            int before = found.Count;
            Try(found, draw, generator, WithWidth(arrangement, generator.Degree));

            // The divisors of a generator that fits can only be its shadows.
            CrcFit? fit = found.ElementAtOrDefault(before);
            if (fit is { Misfits: [], Evidence.HasFixedByte: false } && fit.Layout.IsPacked == capture.IsBits)
            {
                return;
            }
        }
    }

    private bool IsWorthTrying(int degree, Layout layout)
    {
        if (degree < Math.Max(FrameIdentifier.MinWidth, layout.Bits))
        {
            return false;
        }

        // Most chance factors are so short that all the frames together could not pay for them.
        double cost = CrcCost.Of(layout.Margins) + CrcCost.OfPacked(capture.IsBits);
        return layout.Bits > 0 || degree >= 8 || degree * (capture.Frames.Length - 1) > FrameIdentifier.ClaimBits + cost;
    }

    private Arrangement WithWidth(Arrangement arrangement, int degree)
    {
        if (arrangement.Layout.Bits > 0)
        {
            return arrangement;
        }

        bool isPacked = capture.IsBits || degree % 8 != 0;
        bool isLittle = arrangement.ReflectIn && (isPacked || degree > 8);
        return arrangement with { Layout = new(arrangement.Layout.Margins, degree, isPacked, isLittle) };
    }

    // Frames that differ in a counter alone share far more than the generator. A frame that would leave too little is taken for bad.
    private Polynomial Narrowed(Polynomial common, Draw draw, Arrangement arrangement)
    {
        int bits = arrangement.Layout.Bits;
        int enough = (bits == 0 ? 8 : bits) + Slack;
        int leastOdd = bits == 0 ? Math.Min(width ?? 7, 7) : bits - 7;
        foreach (Frame frame in capture.Sample.TakeWhile(_ => common.Degree > enough))
        {
            if (Array.Find(draw.Frames, other => other.Length == frame.Length) is not { } partner)
            {
                continue;
            }

            Polynomial? less = Polynomial.Gcd(common, arrangement.Codeword(frame) + arrangement.Codeword(partner), _goOn);
            if (less is not null && less.Degree - less.TrailingZeros >= leastOdd && less.Degree >= bits)
            {
                common = less;
            }
        }

        return common;
    }

    /// <summary>The divisors that could be the generator, widest first. A degree of 0 stands for any.</summary>
    private IEnumerable<Polynomial> Generators(Polynomial common, int degree, Draw draw)
    {
        int zeros = common.TrailingZeros;
        Polynomial odd = common >> zeros;
        if (odd.Degree > LongestToFactor || odd.Degree < Math.Max(FrameIdentifier.MinWidth, degree - 7))
        {
            return [];
        }

        // A CRC at the top of its bytes, above fixed bits, is the same as one of whole bytes whose generator ends in zeros.
        Polynomial[] WithPadding(Polynomial divisor)
        {
            int padding = -divisor.Degree & 7;
            return padding > 0 && padding <= zeros && !capture.IsBits ? [divisor << padding, divisor] : [divisor];
        }

        // One relation alone has divisors of most degrees, so it is asked only about the plainest frames.
        int most = degree > 0 ? degree : FrameIdentifier.MaxWidth;
        bool isLoose = odd.Degree > most + Slack || draw.RelationCount < 2;
        bool Suits(Polynomial divisor) => degree > 0
            ? divisor.Degree == degree && (divisor[0] || degree % 8 == 0)
            : !isLoose || capture.IsBits || divisor.Degree % 8 == 0;

        return Divisors(odd, most)
            .Where(divisor => divisor.Degree >= FrameIdentifier.MinWidth)
            .SelectMany(WithPadding)
            .Where(Suits)
            .OrderByDescending(divisor => divisor.Degree)
            .ThenBy(divisor => divisor.TrailingZeros)
            .Take(MostDivisors);
    }

    private void Try(List<CrcFit> found, Draw draw, Polynomial generator, Arrangement arrangement)
    {
        var (layout, reflectIn, reflectOut) = arrangement;
        int zeros = generator.TrailingZeros;
        bool hasWidth = width is null || width == generator.Degree || width == generator.Degree - zeros;
        if (!hasWidth || !Array.TrueForAll(draw.Frames, layout.Holds))
        {
            return;
        }

        // Mirrored, the fixed bits are the top ones. Where they are zero, the number is simply a narrower CRC.
        if (reflectOut && width != generator.Degree && zeros > 0 && layout.Stored(draw.Frames[0], reflectIn) >> (layout.Bits - zeros) == 0)
        {
            generator >>= zeros;
            layout = layout with { Bits = layout.Bits - zeros };
        }

        var model = new CrcModel(generator, 0, reflectIn, reflectOut);
        if (!budget.Spend(1 << 10) || !_tried.Add((model, layout)))
        {
            return;
        }

        var crc = new Crc(model);
        int skip = layout.Margins.Skip;
        while (InitSolver.Fit(capture, crc, layout with { Margins = layout.Margins with { Skip = skip } }, draw.Frames) is { } fit)
        {
            found.Add(fit);
            if (skip == Margins.MaxSkipBytes || !draw.AgreesAt(skip))
            {
                return;
            }

            skip++;
        }
    }
}
