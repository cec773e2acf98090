using System.Numerics;
using System.Runtime.CompilerServices;

namespace Syndrome.Analysis;

/// <summary>A set of words that is nearly always asked in vain. A sparse bitmap answers those questions from the cache.</summary>
internal sealed class KeySet(Budget budget)
{
    private const ulong Spread = 0x9e3779b97f4a7c15;
    private const int BytesPerSlot = 10;

    private ulong[] _slots = [], _filter = [];
    private int _count, _shift;
    private bool _hasZero;

    /// <summary>Makes room for so many more keys. False where the memory is not there.</summary>
    public bool Expect(double more)
    {
        if (2 * (_count + more) < _slots.Length)
        {
            return true;
        }

        long size = (long)BitOperations.RoundUpToPowerOf2((ulong)Math.Clamp((2 * (_count + more)) + 1, 64, 1L << 40));
        if (size > 1 << 27 || !budget.Reserve(BytesPerSlot * (size - _slots.Length)))
        {
            return false;
        }

        ulong[] old = _slots;
        (_slots, _filter, _shift, _count) = (new ulong[size], new ulong[size / 4], 60 - BitOperations.Log2((ulong)size), 0);
        bool hasZero = _hasZero;
        AddEach(old, 0);
        _hasZero = hasZero;
        return true;
    }

    public void Release()
    {
        budget.Release((long)BytesPerSlot * _slots.Length);
        (_slots, _filter, _count, _hasZero) = ([], [], 0, false);
    }

    /// <summary>Adds each key plus the offset.</summary>
    [MethodImpl(Compile.Hot)]
    public void AddEach(ReadOnlySpan<ulong> keys, ulong offset)
    {
        foreach (ulong other in keys)
        {
            ulong key = other ^ offset, bit = (key * Spread) >> _shift;
            _filter[bit >> 6] |= 1ul << (int)bit;
            _hasZero |= key == 0;
            ref ulong slot = ref Slot(key, bit);
            _count += slot != key ? 1 : 0;
            slot = key;
        }
    }

    /// <summary>The index of the first key that, plus the offset, is in the set, or -1.</summary>
    [MethodImpl(Compile.Hot)]
    public int FindAny(ReadOnlySpan<ulong> keys, ulong offset)
    {
        ulong[] filter = _filter;
        int shift = _shift;
        for (int i = 0; i < keys.Length; i++)
        {
            ulong key = keys[i] ^ offset, bit = (key * Spread) >> shift;
            if (((filter[bit >> 6] >> (int)bit) & 1) != 0 && (key == 0 ? _hasZero : Slot(key, bit) == key))
            {
                return i;
            }
        }

        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref ulong Slot(ulong key, ulong bit)
    {
        int index = (int)(bit >> 4);
        while (_slots[index] != key && _slots[index] != 0)
        {
            index = (index + 1) & (_slots.Length - 1);
        }

        return ref _slots[index];
    }
}
