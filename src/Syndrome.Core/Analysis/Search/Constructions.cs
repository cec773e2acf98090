using Syndrome.Channels;

namespace Syndrome.Analysis;

/// <summary>Builds generators of one width that are likely to serve a goal.</summary>
internal sealed class Constructions(int width, SearchGoal goal)
{
    private const int DesignsTried = 6, EquivalentsTried = 8, PaddingsTried = 8;

    /// <summary>Longer cyclic codes that pass their BCH bound could not be proven by a search.</summary>
    private const int LongestGuess = 255;

    private const int GuessesPerLength = 32, WidestPadding = 4;

    /// <summary>BCH codes, padded to the width, with the best first. Their roots prove what they promise.</summary>
    public IEnumerable<Polynomial> BchCodes() => BchDesign.Within(width)
        .Where(design => design.Distance > 2 && goal.Admits(design.Distance, design.DataBits))
        .OrderByDescending(design => (goal.Merit(design.Distance, design.DataBits), design.Distance))
        .DistinctBy(design => (design.Length, design.Roots.Length))
        .Take(DesignsTried)
        .SelectMany(Build)
        .Where(code => goal.Admits(code.Distance, code.DataBits))
        .OrderByDescending(code => goal.Merit(code.Distance, code.DataBits))
        .ThenBy(code => code.Generator.Weight)
        .Select(code => code.Generator);

    /// <summary>Narrower published generators, padded. Each bit of padding costs at most one data bit.</summary>
    public IEnumerable<Polynomial> PaddedRecords()
    {
        // Padding with x + 1 raises an odd distance to the next.
        SearchGoal lower = goal.Distance % 2 == 0 ? goal with { Distance = goal.Distance - 1 } : goal;
        return Enumerable.Range(1, WidestPadding)
            .SelectMany(padding => PublishedGenerators.For(width - padding, lower).Take(2))
            .SelectMany(record => Padded(record.Generator));
    }

    /// <summary>
    /// Short cyclic codes with roots chosen at random. Many, such as the quadratic residue codes, do better than their BCH bound.
    /// Only those that could pass <paramref name="rival"/> are made.
    /// </summary>
    public IEnumerable<Polynomial> OtherCyclicCodes(Func<FoundGenerator?> rival)
    {
        for (uint length = (uint)(width - WidestPadding) | 1; length <= LongestGuess; length += 2)
        {
            if (!CyclicCodes.Fits(length, width) || !CouldPass(length, rival()))
            {
                continue;
            }

            var codes = new CyclicCodes(length);
            foreach (UInt128[] roots in RandomRoots(length))
            {
                foreach (Polynomial generator in Padded(codes.Generator(roots)).Take(2))
                {
                    yield return generator;
                }
            }
        }
    }

    private IEnumerable<(Polynomial Generator, int Distance, UInt128 DataBits)> Build(BchDesign design) =>
        new CyclicCodes(design.Length).Equivalents(design.Roots)
            .Take(EquivalentsTried)
            .SelectMany(Padded)
            .Select(generator => (generator, design.Distance, design.Length - SharedRoots(generator, design.Length)));

    // Padding costs a data bit only for each new root that it shares with x^n + 1.
    private static uint SharedRoots(Polynomial generator, UInt128 length) => (uint)BchBound.CyclicPart(generator, length).Degree;

    private IEnumerable<Polynomial> Padded(Polynomial generator)
    {
        int degree = width - generator.Degree;
        UInt128 top = UInt128.One << degree;
        int choices = (int)UInt128.Clamp(top / 2, 1, PaddingsTried);
        return Enumerable.Range(0, choices).Select(inner => generator * new Polynomial(top | (uint)((2 * inner) + 1)));
    }

    private bool CouldPass(uint length, FoundGenerator? rival)
    {
        int distance = goal.Distance ?? rival?.Distance ?? 3;
        UInt128 wanted = goal.Distance is null ? goal.DataBits : rival?.Reach ?? 1;

        // Hamming's bound: the errors that a code of this distance could correct all have different syndromes.
        bool canExist = Binomial.Choose(length, (distance - 1) / 2) <= Math.ScaleB(1, width);
        return canExist && length + WidestPadding >= wanted + (uint)width;
    }

    private IEnumerable<UInt128[]> RandomRoots(uint length)
    {
        UInt128[][] cosets = [.. Enumerable.Range(0, (int)length)
            .Select(exponent => CyclicCodes.Coset((uint)exponent, length).ToArray())
            .Where(coset => coset[0] == coset.Min())];
        for (ulong guess = 0; guess < GuessesPerLength; guess++)
        {
            List<UInt128> roots = [];
            foreach (UInt128[] coset in cosets.OrderBy(coset => SeededRandom.Mix((guess << 32) + (ulong)coset[0])))
            {
                if (roots.Count + coset.Length <= Math.Min(width, length - 1))
                {
                    roots.AddRange(coset);
                }
            }

            if (roots.Count >= width - WidestPadding)
            {
                yield return [.. roots];
            }
        }
    }
}
