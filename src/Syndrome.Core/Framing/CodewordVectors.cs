using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Syndrome.Vectors;
using static Syndrome.Framing.ClassicLayout;

namespace Syndrome.Framing;

/// <summary>
/// The vector kernel, where a data byte encodes to c ≤ 16 bits. A lane holds one group. Each data byte has two fields
/// of at most 8 bits, which its nibbles look up: two codewords, or the byte itself and its remainder.
/// <code>
/// encode: widen 8 bytes to 16 bits, and join each one's fields;
///         close the gaps in pairs (2c bits), then in fours (4c bits); shuffle the two fours into c big-endian bytes
/// decode: shuffle the two bytes around each field into 16 bits, multiply it to the top, and keep the high byte;
///         look up what the fields should be, and count those that differ
/// </code>
/// Both return the groups they did, and leave the last few to <see cref="CodewordTable"/>, because a lane is wider than a group.
/// </summary>
internal sealed unsafe class CodewordVectors
{
    private const ulong Each8 = 0x0101_0101_0101_0101, Each16 = 0x0001_0001_0001_0001, Each32 = 0x0000_0001_0000_0001;
    private const byte None = 0x80;

    private readonly VectorLevel _level;
    private readonly bool _halves;
    private readonly int _bits, _secondBits;
    private readonly Vector128<byte> _packFirst, _packSecond, _fieldOfLow, _fieldOfHigh;
    private readonly (Vector128<byte> Bytes, Vector128<byte> Factors) _first, _second;

    public CodewordVectors(Polynomial generator, int dataBits, VectorLevel level)
    {
        (_halves, _bits) = (dataBits == 4, 8 / dataBits * (dataBits + generator.Degree));
        _secondBits = _halves ? _bits / 2 : generator.Degree;
        _level = _bits <= 16 ? level : VectorLevel.Scalar;
        if (_level == VectorLevel.Scalar)
        {
            return;
        }

        int Field(int dataword) => (int)CodewordTable.Codeword(generator, dataword).LowBits & ((1 << _secondBits) - 1);
        (_fieldOfLow, _fieldOfHigh) = (Lane(Field), _halves ? default : Lane(i => Field(i << 4)));

        // Each four fills `half` bytes. Where c is odd they share one, and the first four is moved up a nibble to meet the second.
        int half = (_bits + 1) / 2;
        _packFirst = Lane(i => _bits == 16 ? i ^ 1 : i < half ? half - 1 - i : None);
        _packSecond = Lane(i => i >= _bits - half && i < _bits ? 8 + _bits - 1 - i : None);

        (Vector128<byte>, Vector128<byte>) FieldAt(int offset) =>
            (Lane(i => ((((i / 2 * _bits) + offset) / 8) + 1 - (i % 2)) & 15), Lane(i => i % 2 == 0 ? 1 << (((i / 2 * _bits) + offset) % 8) : 0));
        (_first, _second) = (FieldAt(0), FieldAt(_bits - _secondBits));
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

    [MethodImpl(Compile.Hot)]
    private int Encode<T>(byte* data, byte* encoded, int groups)
        where T : unmanaged, IVector<T>
    {
        int bits = _bits, lanes = T.Size / 16, done = 0;
        T oneWord = T.Repeat((ulong)bits), twoWords = T.Repeat(2 * (ulong)bits), nibbleShift = T.Repeat((ulong)bits % 2 * 4);
        bool halves = _halves;
        T ofLow = T.Repeat(_fieldOfLow), ofHigh = T.Repeat(_fieldOfHigh), pastSecond = T.Repeat(Each16 << _secondBits);
        T packFirst = T.Repeat(_packFirst), packSecond = T.Repeat(_packSecond);
        T nibble = T.Repeat(15 * Each16), low16 = T.Repeat(0xffff * Each32), low32 = T.Repeat(uint.MaxValue);
        for (; done + lanes <= groups; done += lanes, data += lanes * GroupSize, encoded += lanes * bits)
        {
            Isa.Prefetch(data);
            Isa.Prefetch(encoded);
            T bytes = T.LoadWidened(data), low = bytes & nibble, high = bytes.ShiftRight64(4) & nibble;
            T words = ofLow.Shuffle(low) ^ (halves ? ofLow.Shuffle(high).Multiply16(pastSecond) : ofHigh.Shuffle(high) ^ bytes.Multiply16(pastSecond));
            if (bits == 16)
            {
                // Full words leave no gaps to close, and only turn big-endian.
                words.Shuffle(packFirst).Store(encoded);
                continue;
            }

            T pairs = (words & low16).ShiftLeft64(oneWord) | words.ShiftRight32(16);
            T fours = (pairs & low32).ShiftLeft64(twoWords) | pairs.ShiftRight64(32);
            (fours.ShiftLeft64(nibbleShift).Shuffle(packFirst) | fours.Shuffle(packSecond)).StoreLanes(encoded, bits);
        }

        return done;
    }

    [MethodImpl(Compile.Hot)]
    private (int Groups, long Damaged) Decode<T>(byte* encoded, byte* data, int groups)
        where T : unmanaged, IVector<T>
    {
        // The 8-bit counters gain at most 2 a step, so they are emptied before they can overflow.
        const int StepsPerCount = 127;
        nint bits = _bits;
        int step = T.Size / GroupSize, done = 0;
        long damaged = 0;
        bool halves = _halves;
        T pickFirst = T.Repeat(_first.Bytes), alignFirst = T.Repeat(_first.Factors), pickSecond = T.Repeat(_second.Bytes), alignSecond = T.Repeat(_second.Factors);
        T ofLow = T.Repeat(_fieldOfLow << (8 - _secondBits)), ofHigh = T.Repeat(_fieldOfHigh << (8 - _secondBits));
        T nibble = T.Repeat(15 * Each8), one = T.Repeat(Each8), field = T.Repeat((byte)(0xff00 >> _secondBits) * Each8);
        while (done + step <= groups)
        {
            T counts = default;
            for (int end = Math.Min(groups, done + (StepsPerCount * step)); done + step <= end; done += step, data += T.Size, encoded += step * bits)
            {
                Isa.Prefetch(encoded);
                Isa.Prefetch(data);
                T even = T.LoadLanes(encoded, 2 * bits), odd = T.LoadLanes(encoded + bits, 2 * bits);
                T first = even.Shuffle(pickFirst).Multiply16(alignFirst).HighBytes(odd.Shuffle(pickFirst).Multiply16(alignFirst));
                T second = even.Shuffle(pickSecond).Multiply16(alignSecond).HighBytes(odd.Shuffle(pickSecond).Multiply16(alignSecond));
                T high = first.ShiftRight64(4) & nibble;
                if (halves)
                {
                    T low = second.ShiftRight64(4) & nibble;
                    (high.ShiftLeft64(4) | low).Store(data);
                    counts = counts.Add64(((ofLow.Shuffle(high) ^ first) & field).Min8(one).Add64(((ofLow.Shuffle(low) ^ second) & field).Min8(one)));
                }
                else
                {
                    first.Store(data);
                    counts = counts.Add64(((ofHigh.Shuffle(high) ^ ofLow.Shuffle(first & nibble) ^ second) & field).Min8(one));
                }
            }

            T lowBytes = T.Repeat(0xff * Each16);
            damaged += (long)(((counts & lowBytes).Add64(counts.ShiftRight64(8) & lowBytes).Sum64() * Each16) >> 48);
        }

        return (done, damaged);
    }
}
