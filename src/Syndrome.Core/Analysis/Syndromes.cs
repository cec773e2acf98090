using System.Runtime.CompilerServices;

namespace Syndrome.Analysis;

/// <summary>
/// The syndromes x^i mod g of single errors, as 64-bit keys, and walks over their sums. Above 64 bits a key is a linear hash,
/// so a match must be confirmed with <see cref="IsUndetected"/>.
/// </summary>
internal sealed class Syndromes(Modulus modulus, Budget budget)
{
    private ulong[] _keys = [];
    private UInt128 _next = 1;

    /// <summary>Takes the sum of the chosen positions, and the range that the last position may come from. False ends the walk.</summary>
    public delegate bool LastChoice(ulong sum, int start, int end);

    public ulong[] Keys => _keys;

    /// <summary>Makes the keys of so many positions. False where the memory is not there.</summary>
    [MethodImpl(Compile.Hot)]
    public bool Extend(int count)
    {
        int old = _keys.Length, size = Math.Max(count, 2 * old);
        if (count <= old || size > 1 << 28 || !budget.Reserve(8L * (size - old)))
        {
            return count <= old;
        }

        Array.Resize(ref _keys, size);
        for (int i = old; i < size; i++, _next = modulus.TimesX(_next))
        {
            var (low, high) = modulus.Degree > 64 ? Words.Multiply((ulong)(_next >> 64), 0x9e3779b97f4a7c15) : default;
            _keys[i] = (ulong)_next ^ low ^ high;
        }

        return true;
    }

    /// <summary>Whether positions whose keys add up to zero are an undetected error.</summary>
    public bool IsUndetected(IEnumerable<int> positions) => modulus.Degree <= 64 || positions.Aggregate(UInt128.Zero, (sum, position) => sum ^ modulus.PowerOfX((uint)position)) == 0;

    /// <summary>
    /// Fills <paramref name="chosen"/> with every falling run of positions from 1 to <paramref name="end"/> - 1,
    /// and leaves one more choice below them to <paramref name="last"/>. False where that or the clock ended the walk.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public bool Walk(Span<int> chosen, int end, ulong sum, LastChoice last)
    {
        if (chosen.IsEmpty)
        {
            return last(sum, 1, end) && budget.Spend(end);
        }

        for (chosen[0] = chosen.Length + 1; chosen[0] < end; chosen[0]++)
        {
            if (!Walk(chosen[1..], chosen[0], sum ^ _keys[chosen[0]], last))
            {
                return false;
            }
        }

        return true;
    }
}
