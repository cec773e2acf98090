using System.Numerics;

namespace Syndrome.Analysis;

/// <summary>
/// Counts the codewords of one small weight, where the whole distribution is out of reach. It tries every pattern that starts at
/// position 0, looks its lowest inner bit up, and counts each for all the places where it fits.
/// </summary>
internal sealed class LowWeights
{
    private const double StepsPerSecond = 2e8;

    private readonly Dictionary<ulong, int> _firstAt = [];
    private readonly Syndromes _syndromes;
    private readonly KeySet _keys;
    private readonly Budget _budget;
    private readonly int _length, _period;
    private readonly bool _isReady;

    public LowWeights(Polynomial generator, UInt128 period, int length, Budget budget)
    {
        (_syndromes, _keys, _budget) = (new(new(generator), budget), new(budget), budget);
        (_length, _period) = (length, (int)UInt128.Min(period, (uint)length));
        _isReady = _syndromes.Extend(length + 1) && _keys.Expect(_period) && budget.Reserve(32L * _period);
        for (int i = 1; _isReady && i <= _period; i++)
        {
            // Above 64 bits, two syndromes could share a key. That is too rare to be worth a slower way.
            _isReady = _firstAt.TryAdd(_syndromes.Keys[i], i) || i == length;
            _keys.AddEach(_syndromes.Keys.AsSpan(i, 1), 0);
        }
    }

    /// <summary>Null where it would take more than the time that is left.</summary>
    public BigInteger? Count(int weight, double seconds)
    {
        if (weight == 2)
        {
            long pairs = (_length - 1) / _period;
            return (pairs * _length) - ((BigInteger)_period * pairs * (pairs + 1) / 2);
        }

        if (!_isReady || Binomial.Choose(_length, weight - 2) > StepsPerSecond * Math.Min(seconds, _budget.SecondsLeft))
        {
            return null;
        }

        UInt128 total = 0;
        ulong[] keys = _syndromes.Keys;
        int[] chosen = new int[Math.Max(0, weight - 4)];
        bool Scan(ulong sum, int start, int end, int top)
        {
            for (int hit; (hit = _keys.FindAny(keys.AsSpan(start..end), sum)) >= 0; start += hit + 1)
            {
                int second = start + hit, lowest = _firstAt[sum ^ keys[second]];
                if (lowest < second && _syndromes.IsUndetected([0, lowest, second, .. weight > 3 ? [top] : Array.Empty<int>(), .. chosen]))
                {
                    total += (ulong)(((second - 1 - lowest) / _period) + 1) * (ulong)(_length - Math.Max(top, second));
                }
            }

            return true;
        }

        bool isComplete = weight > 3 || Scan(keys[0], 1, _length, 0);
        for (int top = 3; weight > 3 && isComplete && top < _length; top++)
        {
            isComplete = _syndromes.Walk(chosen, top, keys[0] ^ keys[top], (sum, start, end) => Scan(sum, start, end, top));
        }

        return isComplete ? total : null;
    }
}
