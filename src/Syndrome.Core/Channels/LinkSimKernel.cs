using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using Syndrome.Vectors;
using static Syndrome.Channels.GlibcRandom;

namespace Syndrome.Channels;

/// <summary>
/// Draws linksim's errors. The recurrence is linear, so it can jump ahead:
/// <code>
/// for each round: start vector element e at segment e of the data, by jumping
///     32 times a word: step every element, and shift "is the result below the threshold?" into its mask
///     XOR each element's mask onto its segment
/// </code>
/// </summary>
internal sealed unsafe class LinkSimKernel(double errorRatio, int seed, VectorLevel level)
{
    public const int SegmentSize = 16 * 1024, WidestRound = 16 * SegmentSize;

    private static readonly uint[] SegmentJump = JumpBy(8 * SegmentSize);

    private readonly uint _threshold = Threshold(NoisyChannel.RequireProbability(errorRatio, nameof(errorRatio)));
    private readonly uint[] _state = Seed(seed);

    public void Apply(Span<byte> data) => ApplyScalar(level switch
    {
        VectorLevel.Vector512 => ApplyRounds<V128>(ApplyRounds<V512>(data)),
        VectorLevel.Vector256 => ApplyRounds<V128>(ApplyRounds<V256>(data)),
        VectorLevel.Vector128 => ApplyRounds<V128>(data),
        _ => data,
    });

    /// <summary>The number of results of <c>rand()</c> that flip a bit.</summary>
    internal static uint Threshold(double ratio)
    {
        uint threshold = (uint)Math.Max(0, (ratio * int.MaxValue) - 2);
        while (threshold / (double)int.MaxValue < ratio)
        {
            threshold++;
        }

        return threshold;
    }

    [MethodImpl(Compile.Hot)]
    private void ApplyScalar(Span<byte> data)
    {
        const int BytesAtOnce = 64;
        Span<uint> terms = stackalloc uint[StateLength + (8 * BytesAtOnce)];
        while (!data.IsEmpty)
        {
            int count = Math.Min(BytesAtOnce, data.Length);
            _state.CopyTo(terms);
            Extend(terms[..(StateLength + (8 * count))]);
            for (int i = 0; i < count; i++)
            {
                uint mask = 0;
                foreach (uint term in terms.Slice(StateLength + (8 * i), 8))
                {
                    mask = (mask << 1) | (((term >> 1) - _threshold) >> 31);
                }

                data[i] ^= (byte)mask;
            }

            terms.Slice(8 * count, StateLength).CopyTo(_state);
            data = data[count..];
        }
    }

    // Returns the data that is too short for another round.
    [MethodImpl(Compile.Hot)]
    private Span<byte> ApplyRounds<T>(Span<byte> data)
        where T : unmanaged, IVector<T>
    {
        // The ring has 32 slots, so term i - 31 is in the slot after term i's. A copy of the first slot stands after the last.
        const int Slots = 32;
        int elements = T.Size / sizeof(uint);
        byte* room = stackalloc byte[(Slots + 3) * 64];
        T* ring = (T*)(((nuint)room + 63) & ~(nuint)63), masks = ring + Slots + 1;
        T minusThreshold = T.Repeat(unchecked(0u - _threshold) * 0x1_0000_0001ul);
        for (; data.Length >= elements * SegmentSize; data = data[(elements * SegmentSize)..])
        {
            for (int element = 0; element < elements; element++)
            {
                for (int i = 0; i < StateLength; i++)
                {
                    ((uint*)(ring + 1 + i))[element] = _state[i];
                }

                Jump(_state, SegmentJump);
            }

            T third = ring[Slots - 3], second = ring[Slots - 2], last = ring[Slots - 1];
            for (int offset = 0; offset < SegmentSize; offset += sizeof(uint))
            {
                T mask = default;
                ring[Slots] = third.Add32(ring[1]);
                for (T* slot = ring; slot < ring + Slots; slot += 2)
                {
                    T one = third.Add32(slot[1]), other = second.Add32(slot[2]);
                    slot[0] = one;
                    slot[1] = other;
                    third = last;
                    second = one;
                    last = other;

                    // The sign of rand() - threshold is the answer.
                    T oneFlips = one.ShiftRight32(1).Add32(minusThreshold).ShiftRight32(31);
                    T otherFlips = other.ShiftRight32(1).Add32(minusThreshold).ShiftRight32(31);
                    mask = mask.ShiftLeft64(2) | oneFlips.Add32(oneFlips) | otherFlips;
                }

                *masks = mask;
                for (int element = 0; element < elements; element++)
                {
                    Span<byte> word = data.Slice((element * SegmentSize) + offset, sizeof(uint));
                    BinaryPrimitives.WriteUInt32BigEndian(word, BinaryPrimitives.ReadUInt32BigEndian(word) ^ ((uint*)masks)[element]);
                }
            }
        }

        return data;
    }
}
