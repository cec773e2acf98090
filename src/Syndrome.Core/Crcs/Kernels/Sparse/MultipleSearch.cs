using System.Numerics;
using System.Runtime.CompilerServices;

namespace Syndrome.Kernels;

/// <summary>
/// Finds a sparse multiple of a generator of up to 64 bits by information-set decoding, in Lee and Brickell's form.
/// <code>
/// write x^span, and each lower power, in a basis of as many powers as the generator's degree
/// for each near power or none, and each pair of far powers: x^span plus these is a sum of basis powers
///     if they are few, all these powers make a sparse multiple
/// exchange some of the basis, and try again
/// </code>
/// </summary>
internal sealed class MultipleSearch
{
    /// <summary>Some milliseconds' work, which finds about the best multiple for up to 32 bits.</summary>
    public const long QuickEffort = 1 << 22;

    private const int ExchangesPerTrial = 8;

    // The kernel's time is weighed for an input of this many vectors.
    private const int TypicalLength = 4096;

    private readonly int _span;
    private readonly Random _random = new(Seed: 1);

    // Entry e is x^e, written in the basis.
    private readonly ulong[] _powers;

    // The exponents of the basis.
    private readonly int[] _basis;

    private SparseMultiple? _best;
    private double _bestCost;

    private MultipleSearch(Modulus divisor, int span, SparseMultiple? best)
    {
        _span = span;
        _powers = Array.ConvertAll(divisor.Multiples(1, span + 1), power => (ulong)power);
        _basis = [.. Enumerable.Range(0, divisor.Degree)];
        _best = best;
        _bestCost = best is null ? double.MaxValue : Cost(best.FarLags.Length, best.Degree);
    }

    private int FarPowers => _span - SparseMultiple.ShortestFarLag + 1;

    /// <summary>The best multiple that about <paramref name="effort"/> tries for each span can find.</summary>
    public static SparseMultiple Find(Modulus divisor, long effort = QuickEffort)
    {
        SparseMultiple? best = null;
        foreach (int span in (int[])[40, 80, 160, 320, SparseMultiple.LongestLag])
        {
            if (span >= divisor.Degree + SparseMultiple.ShortestFarLag)
            {
                best = new MultipleSearch(divisor, span, best).Run(effort);
            }
        }

        return best!;
    }

    /// <summary>The kernel's cycles, as fitted on Zen 3. Folding alone takes 4 a vector.</summary>
    private static double Cost(int farLags, int degree)
    {
        double perCleared = 4 * (farLags + 1) / (farLags + 4.5);
        if (farLags > SparseMultiple.MostUnrolledLags)
        {
            perCleared += 0.6;
        }

        const double PerLast = 6.5;
        return (perCleared * (TypicalLength - degree)) + (PerLast * degree);
    }

    private SparseMultiple? Run(long effort)
    {
        long triesPerTrial = (SparseMultiple.BlockLength + 1L) * FarPowers * FarPowers / 2;

        // A narrow generator has few bases to try.
        long trials = Math.Min(effort / triesPerTrial, 1L << (_basis.Length / 3));
        for (long trial = 0; trial <= trials; trial++)
        {
            for (int nearLag = 0; nearLag <= SparseMultiple.BlockLength; nearLag++)
            {
                TryPairs(nearLag);
            }

            for (int i = 0; i < ExchangesPerTrial; i++)
            {
                Exchange();
            }
        }

        return _best;
    }

    /// <summary>The most far lags that could beat the best so far. A far shorter multiple belongs to the span before.</summary>
    private int MostFarLags()
    {
        int lags = _basis.Length;
        while (lags > 0 && Cost(lags, _span / 2) > _bestCost)
        {
            lags--;
        }

        return lags;
    }

    [MethodImpl(Compile.Hot)]
    private void TryPairs(int nearLag)
    {
        ReadOnlySpan<ulong> powers = _powers.AsSpan(0, FarPowers);
        ulong target = _powers[_span] ^ (nearLag == 0 ? 0 : _powers[_span - nearLag]);
        int most = MostFarLags();
        Consider(nearLag, target);
        for (int first = 0; first < powers.Length; first++)
        {
            ulong partial = target ^ powers[first];
            if (BitOperations.PopCount(partial) + 1 <= most)
            {
                Consider(nearLag, partial, first);
            }

            for (int second = first + 1; second < powers.Length; second++)
            {
                if (BitOperations.PopCount(partial ^ powers[second]) + 2 <= most)
                {
                    Consider(nearLag, partial ^ powers[second], first, second);
                }
            }
        }
    }

    private void Consider(int nearLag, ulong inBasis, params ReadOnlySpan<int> others)
    {
        List<int> lags = [];
        foreach (int exponent in others)
        {
            lags.Add(_span - exponent);
        }

        for (; inBasis != 0; inBasis &= inBasis - 1)
        {
            lags.Add(_span - _basis[BitOperations.TrailingZeroCount(inBasis)]);
        }

        if (lags.Count == 0)
        {
            return;
        }

        // A power that comes twice cancels, and that sum is tried without it.
        lags.Sort();
        double cost = Cost(lags.Count, lags[^1]);
        if (cost < _bestCost && lags.Distinct().Count() == lags.Count)
        {
            _best = new(nearLag == 0 ? [.. lags] : [nearLag, .. lags]);
            _bestCost = cost;
        }
    }

    /// <summary>Takes a random power into the basis, in place of one of those that it is made of.</summary>
    private void Exchange()
    {
        int entering = _random.Next(FarPowers);
        ulong power = _powers[entering];
        int offset = _random.Next(_basis.Length);
        int place = (offset + BitOperations.TrailingZeroCount(BitOperations.RotateRight(power, offset))) % 64;
        ulong leaving = 1ul << place;
        for (int e = 0; e < _powers.Length; e++)
        {
            if ((_powers[e] & leaving) != 0)
            {
                _powers[e] ^= power ^ leaving;
            }
        }

        _basis[place] = entering;
    }
}
