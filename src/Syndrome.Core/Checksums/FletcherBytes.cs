using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Syndrome.Vectors;

namespace Syndrome.Rules;

/// <summary>
/// The exact Fletcher sums of a block of bytes. In the second sum, a byte counts once for itself and each later byte of its
/// vector, and Size times for each later vector. The first part needs only the sum of each column, so the loop has no weights.
/// <code>
/// for each vector:
///     running += total
///     total += its bytes, added in fours
///     pairs += its bytes, added in twos      16 bits, wrapping
///     words += the vector as it is           16 bits, wrapping
/// find the sum of each column from pairs and words
/// second = Size * running + the columns, each times its distance from the vector's end
/// </code>
/// Eight vectors at a time, the running sum fits 16 bits too, which leaves about four operations a vector.
/// </summary>
internal static unsafe class FletcherBytes<T>
    where T : unmanaged, IVector<T>
{
    private const int Group = 8;

    /// <summary>The distance of each 32-bit element's last byte from the end of the widest vector.</summary>
    private static ReadOnlySpan<uint> Distances => [61, 57, 53, 49, 45, 41, 37, 33, 29, 25, 21, 17, 13, 9, 5, 1];

    [MethodImpl(Compile.Hot)]
    public static Totals Sum(byte* next, int vectors)
    {
        T total = default, running = default, beforeGroups = default, pairs = default, words = default;
        for (; vectors >= Group; vectors -= Group, next += Group * T.Size)
        {
            T groupWords = T.Load(next);
            T groupPairs = groupWords.AddPairs8();
            T groupRunning = groupPairs;
            Take(next + T.Size, ref groupWords, ref groupPairs);
            Step(next + (2 * T.Size), ref groupWords, ref groupPairs, ref groupRunning);
            Step(next + (3 * T.Size), ref groupWords, ref groupPairs, ref groupRunning);
            Step(next + (4 * T.Size), ref groupWords, ref groupPairs, ref groupRunning);
            Step(next + (5 * T.Size), ref groupWords, ref groupPairs, ref groupRunning);
            Step(next + (6 * T.Size), ref groupWords, ref groupPairs, ref groupRunning);
            Step(next + (7 * T.Size), ref groupWords, ref groupPairs, ref groupRunning);

            beforeGroups = beforeGroups.Add32(total);
            running = running.Add32(groupRunning.AddPairs16());
            total = total.Add32(groupPairs.AddPairs16());
            pairs = pairs.Add16(groupPairs);
            words = words.Add16(groupWords);
        }

        running = running.Add32(beforeGroups.Multiply32(Repeat32(Group)));
        for (; vectors > 0; vectors--, next += T.Size)
        {
            running = running.Add32(total);
            total = total.Add32(T.Load(next).AddPairs8().AddPairs16());
            Take(next, ref words, ref pairs);
        }

        T second = running.Multiply32(Repeat32((uint)T.Size)).Add32(WeighColumns(total, pairs, words));
        return new(Sum32(total), Sum32(second));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Step(byte* source, ref T words, ref T pairs, ref T running)
    {
        running = running.Add16(pairs);
        Take(source, ref words, ref pairs);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Take(byte* source, ref T words, ref T pairs)
    {
        T vector = T.Load(source);
        words = words.Add16(vector);
        pairs = pairs.Add16(vector.AddPairs8());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T WeighColumns(T total, T pairs, T words)
    {
        // Modulo 2^16, pairs - words is -255 times the odd column, and -255 * 257 is 1. No column's sum reaches 2^16.
        T odd = pairs.Subtract16(words).Multiply16(T.Repeat(0x0101_0101_0101_0101));
        T even = pairs.Subtract16(odd);

        // An element's first three columns are 3, 2 and 1 further from the end than its last.
        T lowHalves = Repeat32(ushort.MaxValue);
        T one = even & lowHalves;
        T two = one.Add32(odd & lowHalves);
        T three = two.Add32(even.ShiftRight32(16));
        fixed (uint* distances = &MemoryMarshal.GetReference(Distances))
        {
            T ofLast = T.Load((byte*)(distances + Distances.Length) - T.Size);
            return total.Multiply32(ofLast).Add32(one).Add32(two).Add32(three);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Repeat32(uint element) => T.Repeat(element * 0x1_0000_0001ul);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Sum32(T elements) => (elements & T.Repeat(uint.MaxValue)).Add64(elements.ShiftRight64(32)).Sum64();
}
