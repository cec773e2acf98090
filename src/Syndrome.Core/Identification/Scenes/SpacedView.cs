using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>Bytes with other bits between them, such as a UART's start and stop bits, in frames of one length.</summary>
/// <param name="first">Where the first byte starts.</param>
/// <param name="period">The bits from one byte's start to the next's.</param>
/// <param name="count">The number of bytes.</param>
/// <param name="length">The bits in a frame.</param>
internal sealed class SpacedView(int first, int period, int count, int length) : View(cost: 8)
{
    private const int LeastBytes = 4, MostViews = 3;

    /// <summary>The spacings at which the last bit before each byte is the same everywhere.</summary>
    public static IEnumerable<View> For(Scene plain)
    {
        if (!plain.HasOneLength || plain.Sample.Length < 4)
        {
            return [];
        }

        List<(SpacedView View, int Filled)> views = [];
        for (int period = 9; period <= 12; period++)
        {
            for (int first = 0; first < 3 * period; first++)
            {
                int count = (plain.Shortest - first + period - 8) / period;
                if (count >= LeastBytes && HasSeparators(plain, first, period, count))
                {
                    int filled = Enumerable.Range(0, count).Sum(i => plain.Variation.CountIn(first + (i * period), 8));
                    views.Add((new(first, period, count, plain.Shortest), filled));
                }
            }
        }

        // Frames that are mostly constant have such spacings by chance.
        return views.Where(entry => entry.Filled >= 4 * LeastBytes).OrderByDescending(entry => entry.Filled).Take(MostViews).Select(entry => entry.View);
    }

    public override Capture Apply(Capture capture) => capture.Map(Gather, isBits: false);

    public override Rule? RuleOf(IEnumerable<Check> checks)
    {
        Check?[] spread = [.. checks.Select(Spread)];
        return Array.Exists(spread, check => check is null) ? null : new(spread.OfType<Check>());
    }

    private static bool HasSeparators(Scene plain, int first, int period, int count)
    {
        ulong usual = plain.Sample[0].Read(first + period - 1, 1);
        int between = 0;
        for (int i = 1; i < count; i++)
        {
            int separator = first + (i * period) - 1;
            if (plain.Variation.Varies(separator) || plain.Sample[0].Read(separator, 1) != usual)
            {
                return false;
            }

            between += plain.Variation.Varies(separator - period + 8) ? 1 : 0;
        }

        // A separator that follows a varying bit shows that it is one, and not the top of a small number.
        return between >= 2;
    }

    private FrameBits Gather(Frame frame) =>
        new(frame.Length == length ? [.. Enumerable.Range(0, count).Select(i => (byte)frame.Read(first + (i * period), 8))] : []);

    private int OnWire(int position) => first + (position / 8 * period) + (position % 8);

    private Check? Spread(Check check)
    {
        int start = check.Storage.StartIn(8 * count);
        bool isInOneByte = (start % 8) + check.Storage.FieldBits <= 8;
        if (!isInOneByte || check.Repetition is not null || check.Coverage.Parts.OfType<TablePart>().Any())
        {
            return null;
        }

        Coverage coverage = check.Coverage with { Parts = [.. check.Coverage.Parts.SelectMany(Spread)] };
        return new(check.Algorithm, coverage, check.Storage with { Position = OnWire(start) });
    }

    private IEnumerable<Part> Spread(Part part)
    {
        if (part is not FramePart range || !range.Extent.TryResolve(8 * count, out int start, out int end))
        {
            yield return part;
            yield break;
        }

        while (start < end)
        {
            int bits = Math.Min(end - start, 8 - (start % 8));
            yield return new FramePart(new(OnWire(start), OnWire(start) + bits));
            start += bits;
        }
    }
}
