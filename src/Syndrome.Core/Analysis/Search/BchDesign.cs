namespace Syndrome.Analysis;

/// <summary>The roots of a cyclic code of an odd length, as exponents, and the distance that they prove.</summary>
internal sealed record BchDesign(UInt128 Length, UInt128[] Roots, int Distance)
{
    /// <summary>Up to the first length a run may start anywhere, and up to the second every odd length is tried.</summary>
    private const int AnyStart = 255, AnyLength = 1023;

    /// <summary>In a longer code, the cheap runs start at 1 or reach across 0, by no more than this.</summary>
    private const int FarthestBack = 16;

    public UInt128 DataBits => Length - (uint)Roots.Length;

    /// <summary>For each length and distance, the design with the fewest roots, where those are no more than the width.</summary>
    public static IEnumerable<BchDesign> Within(int width) => Lengths(width)
        .SelectMany(length => OfLength(length, width))
        .Concat(Zetterberg(width));

    private static IEnumerable<UInt128> Lengths(int width)
    {
        var small = Enumerable.Range(1, AnyLength / 2).Select(half => (UInt128)((2 * half) + 1));
        var powers = Enumerable.Range(2, width - 1).Select(exponent => UInt128.One << exponent);
        return small.Union(powers.SelectMany(power => new[] { power - 1, power + 1 }))
            .Where(length => CyclicCodes.Fits(length, width));
    }

    /// <summary>The exponents 1, 0, -1 and so on.</summary>
    private static IEnumerable<UInt128> Starts(UInt128 length) => Enumerable
        .Range(0, length <= AnyStart ? (int)length : FarthestBack + 2)
        .Select(back => (length + 1 - (uint)back) % length);

    private static Dictionary<int, BchDesign>.ValueCollection OfLength(UInt128 length, int width)
    {
        Dictionary<int, BchDesign> best = [];
        List<UInt128> roots = [];
        void Offer(int distance, bool addsParity)
        {
            int degree = roots.Count + (addsParity ? 1 : 0);
            bool isBest = !best.TryGetValue(distance, out BchDesign? rival) || degree < rival.Roots.Length;
            if (isBest && degree <= width && (uint)degree < length)
            {
                best[distance] = new(length, addsParity ? [.. roots, 0] : [.. roots], distance);
            }
        }

        foreach (UInt128 start in Starts(length))
        {
            roots.Clear();
            for (int run = 1; roots.Count <= width && (uint)roots.Count < length; run++)
            {
                UInt128 exponent = (start + (uint)run - 1) % length;
                if (!roots.Contains(exponent))
                {
                    roots.AddRange(CyclicCodes.Coset(exponent, length));
                }

                Offer(run + 1, addsParity: false);

                // The root 1, which is the factor x + 1, raises an odd distance to the next.
                if (run % 2 == 0)
                {
                    Offer(run + 2, addsParity: !roots.Contains(0));
                }
            }
        }

        return best.Values;
    }

    // At the length 4^j + 1, one coset holds the run -2, 1, 4 against weight 3, and all but 0 of -2 to 2 against even weights.
    private static IEnumerable<BchDesign> Zetterberg(int width) => Enumerable.Range(1, width / 4)
        .Select(j => (UInt128.One << (2 * j)) + 1)
        .Select(length => new BchDesign(length, [.. CyclicCodes.Coset(1, length)], Distance: 5));
}
