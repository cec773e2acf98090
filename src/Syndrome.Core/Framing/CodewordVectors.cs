using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Syndrome.Vectors;
using static Syndrome.Framing.ClassicLayout;

namespace Syndrome.Framing;

/// <summary>
/// The vector kernel, where a data byte encodes to c ≤ 16 bits. A lane holds one group.
/// <code>
/// encode: widen 8 bytes to 16 bits; look up both nibbles' share of the codewords, which are linear in the byte;
///         close the gaps in pairs (2c bits), then in fours (4c bits); shuffle the two fours into c big-endian bytes
/// decode: undo the packing; pick out the data bits; encode them again; count the codewords that differ
/// </code>
/// Both return the groups they did, and leave the last few to <see cref="CodewordTable"/>, because a lane is wider than a group.
/// </summary>
internal sealed unsafe class CodewordVectors
{
    private const ulong Each16 = 0x0001_0001_0001_0001, Each32 = 0x0000_0001_0000_0001;
    private const byte None = 0x80;

    private readonly VectorLevel _level;
    private readonly int _bits, _degree, _codewordBits;
    private readonly Vector128<byte> _lowOfLow, _highOfLow, _lowOfHigh, _highOfHigh, _packFirst, _packSecond, _unpack;

    public CodewordVectors(Polynomial generator, int dataBits, VectorLevel level)
    {
        (_degree, _codewordBits) = (generator.Degree, dataBits + generator.Degree);
        _bits = 8 / dataBits * _codewordBits;
        _level = _bits <= 16 ? level : VectorLevel.Scalar;
        if (_level == VectorLevel.Scalar)
        {
            return;
        }

        int Word(int value) => dataBits == 8 ? Codeword(value) : (Codeword(value >> 4) << _codewordBits) | Codeword(value & 15);
        int Codeword(int dataword) => (int)CodewordTable.Codeword(generator, dataword).LowBits;
        (_lowOfLow, _highOfLow) = (Lane(i => Word(i)), Lane(i => Word(i) >> 8));
        (_lowOfHigh, _highOfHigh) = (Lane(i => Word(i << 4)), Lane(i => Word(i << 4) >> 8));

        // Each four fills `half` bytes. Where c is odd they share one, and the first four is moved up a nibble to meet the second.
        int half = (_bits + 1) / 2;
        _packFirst = Lane(i => i < half ? half - 1 - i : None);
        _packSecond = Lane(i => i >= _bits - half && i < _bits ? 8 + _bits - 1 - i : None);
        _unpack = Lane(i => i % 8 >= half ? None : (i < 8 ? half : _bits) - 1 - (i % 8));
    }

    public int Encode(ReadOnlySpan<byte> data, Span<byte> encoded)
    {
        Debug.Assert(encoded.Length == data.Length / GroupSize * _bits);
        int groups = (data.Length / GroupSize) - 1;
        fixed (byte* source = data, destination = encoded)
        {
            return _level switch
            {
                VectorLevel.Vector512 => Encode<V512>(source, destination, groups),
                VectorLevel.Vector256 => Encode<V256>(source, destination, groups),
                VectorLevel.Vector128 => Encode<V128>(source, destination, groups),
                _ => 0,
            };
        }
    }

    public (int Groups, long Damaged) Decode(ReadOnlySpan<byte> encoded, Span<byte> data)
    {
        Debug.Assert(encoded.Length == data.Length / GroupSize * _bits);
        int groups = (data.Length / GroupSize) - 1;
        fixed (byte* source = encoded, destination = data)
        {
            return _level switch
            {
                VectorLevel.Vector512 => Decode<V512>(source, destination, groups),
                VectorLevel.Vector256 => Decode<V256>(source, destination, groups),
                VectorLevel.Vector128 => Decode<V128>(source, destination, groups),
                _ => (0, 0),
            };
        }
    }

    private static Vector128<byte> Lane(Func<int, int> byteAt) => Vector128.Create([.. Enumerable.Range(0, 16).Select(i => (byte)byteAt(i))]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Encode<T>(byte* data, byte* encoded, int groups)
        where T : unmanaged, IVector<T>
    {
        int bits = _bits, lanes = T.Size / 16, nibbleShift = bits % 2 * 4, done = 0;
        T lowOfLow = T.Repeat(_lowOfLow), highOfLow = T.Repeat(_highOfLow), lowOfHigh = T.Repeat(_lowOfHigh), highOfHigh = T.Repeat(_highOfHigh);
        T packFirst = T.Repeat(_packFirst), packSecond = T.Repeat(_packSecond);
        T nibble = T.Repeat(15 * Each16), low16 = T.Repeat(0xffff * Each32), low32 = T.Repeat(uint.MaxValue);
        for (; done + lanes <= groups; done += lanes, data += lanes * GroupSize, encoded += lanes * bits)
        {
            T bytes = T.LoadWidened(data), low = bytes & nibble, high = bytes.ShiftRight64(4) & nibble;
            T words = lowOfLow.Shuffle(low) ^ lowOfHigh.Shuffle(high) ^ (highOfLow.Shuffle(low) ^ highOfHigh.Shuffle(high)).ShiftLeft64(8);
            T pairs = (words & low16).ShiftLeft64(bits) | words.ShiftRight32(16);
            T fours = (pairs & low32).ShiftLeft64(2 * bits) | pairs.ShiftRight64(32);
            (fours.ShiftLeft64(nibbleShift).Shuffle(packFirst) | fours.Shuffle(packSecond)).StoreLanes(encoded, bits);
        }

        return done;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Groups, long Damaged) Decode<T>(byte* encoded, byte* data, int groups)
        where T : unmanaged, IVector<T>
    {
        // The 16-bit counters gain at most 2 a step, so they are emptied before they can overflow.
        const int StepsPerCount = 8192;
        int bits = _bits, lanes = T.Size / 16, nibbleShift = bits % 2 * 4, lowAt = _degree, highAt = bits - 4, done = 0;
        long damaged = 0;
        T lowOfLow = T.Repeat(_lowOfLow), highOfLow = T.Repeat(_highOfLow), lowOfHigh = T.Repeat(_lowOfHigh), highOfHigh = T.Repeat(_highOfHigh);
        T unpack = T.Repeat(_unpack), nibble = T.Repeat(15 * Each16), one = T.Repeat(Each16), low16 = T.Repeat(0xffff * Each32);
        T first = T.Repeat(Vector128.Create(ulong.MaxValue, 0).AsByte()), second = T.Repeat(Vector128.Create(0, ulong.MaxValue >> (64 - (4 * bits))).AsByte());
        T pairMask = T.Repeat((1ul << (2 * bits)) - 1), wordMask = T.Repeat(((1ul << bits) - 1) * Each32);
        ulong remainderMask = (1ul << _degree) - 1;
        T lastRemainder = T.Repeat(remainderMask * Each16), firstRemainder = T.Repeat(((remainderMask << _codewordBits) & ((1ul << bits) - 1)) * Each16);
        while (done + lanes <= groups)
        {
            T counts = default;
            for (int end = Math.Min(groups, done + (StepsPerCount * lanes)); done + lanes <= end; done += lanes, data += lanes * GroupSize, encoded += lanes * bits)
            {
                T halves = T.LoadLanes(encoded, bits).Shuffle(unpack);
                T fours = (halves.ShiftRight64(nibbleShift) & first) | (halves & second);
                T pairs = fours.ShiftRight64(2 * bits) | (fours & pairMask).ShiftLeft64(32);
                T words = pairs.ShiftRight32(bits) | (pairs & wordMask).ShiftLeft64(16);
                T low = words.ShiftRight64(lowAt) & nibble, high = words.ShiftRight64(highAt) & nibble;
                (low | high.ShiftLeft64(4)).StoreNarrowed(data);

                T difference = words ^ lowOfLow.Shuffle(low) ^ lowOfHigh.Shuffle(high) ^ (highOfLow.Shuffle(low) ^ highOfHigh.Shuffle(high)).ShiftLeft64(8);
                counts = counts.Add64((difference & lastRemainder).Min16(one).Add64((difference & firstRemainder).Min16(one)));
            }

            ulong sums = (counts & low16).Add64(counts.ShiftRight32(16)).Sum64();
            damaged += (long)(sums >> 32) + (uint)sums;
        }

        return (done, damaged);
    }
}
