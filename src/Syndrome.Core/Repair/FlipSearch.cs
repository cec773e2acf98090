using System.Runtime.CompilerServices;
using Syndrome.Channels;

namespace Syndrome.Identification;

/// <summary>Finds the sets of one, two or three exponents whose powers of x add up to a syndrome.</summary>
internal sealed class FlipSearch
{
    private readonly Modulus _modulus;
    private readonly UInt128 _syndrome;

    // A key is a remainder folded to 64 bits, which keeps sums. Equal keys are chained, the lowest exponent first.
    // The filter is a set of hashes that stays in the cache and turns most lookups away.
    private readonly ulong[] _keys, _filter;
    private readonly int[] _first, _next, _spots;
    private readonly int _filterShift;

    [MethodImpl(Compile.Hot)]
    public FlipSearch(Modulus modulus, int length, UInt128 syndrome, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        (_modulus, _syndrome, _keys, _next) = (modulus, syndrome, new ulong[length], new int[length]);
        _first = new int[System.Numerics.BitOperations.RoundUpToPowerOf2((uint)length)];
        (_filter, _spots) = (new ulong[Math.Min(_first.Length, 1 << 16)], new int[length]);
        _filterShift = 58 - int.Log2(_filter.Length);
        UInt128 power = 1;
        for (int i = 0; i < length; i++, power = modulus.TimesX(power))
        {
            _keys[i] = Fold(power);
        }

        Array.Fill(_first, -1);
        for (int i = length - 1; i >= 0; i--)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ref int first = ref _first[Bucket(_keys[i])];
            (_next[i], first) = (first, i);
            _spots[i] = Spot(_keys[i]);
            _filter[_spots[i] >> 6] |= 1ul << _spots[i];
        }
    }

    /// <summary>The sets of this size, each once.</summary>
    public IEnumerable<int[]> Sets(int size, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        ulong target = Fold(_syndrome);
        IEnumerable<int[]> Triples(int low)
        {
            cancellationToken.ThrowIfCancellationRequested();
            progress?.Report(1 - Math.Pow(1 - ((double)low / _keys.Length), 2));
            return Pairs(target ^ _keys[low], low + 1).Select(pair => (int[])[low, .. pair]);
        }

        return (size switch
        {
            1 => Singles(target, 0).Select(exponent => new[] { exponent }),
            2 => Pairs(target, 0),
            _ => Enumerable.Range(0, _keys.Length).SelectMany(Triples),
        }).Where(set => set.Aggregate(_syndrome, (rest, exponent) => rest ^ _modulus.PowerOfX((uint)exponent)) == 0);
    }

    private static ulong Fold(UInt128 value) => (ulong)value ^ Words.Multiply((ulong)(value >> 64), 0x9e3779b97f4a7c15).Low;

    // This hash keeps sums too, so the inner loop needs no product.
    private int Spot(ulong key) => Words.Multiply(key, 0xbf58476d1ce4e5b9) is var (low, high) ? (int)((low ^ high) >> _filterShift) : 0;

    private int Bucket(ulong key) => (int)SeededRandom.Mix(key) & (_first.Length - 1);

    private IEnumerable<int> Singles(ulong key, int from)
    {
        for (int i = _first[Bucket(key)]; i >= 0; i = _next[i])
        {
            if (i >= from && _keys[i] == key)
            {
                yield return i;
            }
        }
    }

    private IEnumerable<int[]> Pairs(ulong sum, int from)
    {
        for (int low = NextLikely(sum, from); low < _keys.Length; low = NextLikely(sum, low + 1))
        {
            foreach (int high in Singles(sum ^ _keys[low], low + 1))
            {
                yield return [low, high];
            }
        }
    }

    [MethodImpl(Compile.Hot)]
    private int NextLikely(ulong sum, int from)
    {
        var (spots, filter, shift) = (_spots, _filter, Spot(sum));
        for (; (uint)from < (uint)spots.Length; from++)
        {
            int spot = spots[from] ^ shift;
            if (((filter[spot >> 6] >> spot) & 1) != 0 && Has(sum ^ _keys[from]))
            {
                break;
            }
        }

        return from;
    }

    [MethodImpl(Compile.Hot)]
    private bool Has(ulong key)
    {
        int i = _first[Bucket(key)];
        while (i >= 0 && _keys[i] != key)
        {
            i = _next[i];
        }

        return i >= 0;
    }
}
