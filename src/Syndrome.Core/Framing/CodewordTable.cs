using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Syndrome.Framing;

/// <summary>The scalar kernel, for any generator: every codeword is looked up, in pieces that fit a register.</summary>
internal sealed class CodewordTable
{
    // A piece and the 7 bits that may precede it in its first byte fit in 64 bits.
    private const int PieceBits = 56;

    private readonly int _dataBits;
    private readonly int[] _pieceBits;
    private readonly ulong[] _pieces;

    public CodewordTable(Polynomial generator, int dataBits)
    {
        int bits = dataBits + generator.Degree;
        _dataBits = dataBits;
        _pieceBits = new int[(bits + PieceBits - 1) / PieceBits];
        _pieces = new ulong[_pieceBits.Length << dataBits];
        for (int dataword = 0; dataword < 1 << dataBits; dataword++)
        {
            Polynomial codeword = Codeword(generator, dataword);
            for (int piece = 0, left = bits; left > 0; piece++)
            {
                left -= _pieceBits[piece] = Math.Min(left, PieceBits);
                _pieces[(dataword * _pieceBits.Length) + piece] = (ulong)((codeword >> left).LowBits & Words.Mask(_pieceBits[piece]));
            }
        }
    }

    public static Polynomial Codeword(Polynomial generator, int dataword)
    {
        Polynomial shifted = new Polynomial((uint)dataword) << generator.Degree;
        return shifted + (shifted % generator);
    }

    /// <summary>Encodes whole groups into a buffer of exactly their encoded length.</summary>
    [MethodImpl(Compile.Hot)]
    public void Encode(ReadOnlySpan<byte> data, Span<byte> encoded)
    {
        var (dataBits, pieceBits, pieces) = (_dataBits, _pieceBits, _pieces);
        ulong pending = 0;
        int pendingBits = 0, written = 0;
        foreach (byte value in data)
        {
            for (int shift = 8 - dataBits; shift >= 0; shift -= dataBits)
            {
                int row = ((value >> shift) & ((1 << dataBits) - 1)) * pieceBits.Length;
                for (int piece = 0; piece < pieceBits.Length; piece++)
                {
                    pending = (pending << pieceBits[piece]) | pieces[row + piece];
                    pendingBits += pieceBits[piece];
                    Write(encoded[written..], pending << (64 - pendingBits));
                    written += pendingBits >> 3;
                    pendingBits &= 7;
                }
            }
        }
    }

    /// <summary>Fills <paramref name="data"/> from whole groups, and returns the number of codewords with a remainder.</summary>
    [MethodImpl(Compile.Hot)]
    public long Decode(ReadOnlySpan<byte> encoded, Span<byte> data)
    {
        var (dataBits, pieceBits, pieces) = (_dataBits, _pieceBits, _pieces);
        long position = 0, damaged = 0;
        for (int i = 0; i < data.Length; i++)
        {
            int value = 0;
            for (int filled = 0; filled < 8; filled += dataBits)
            {
                // A word has no remainder exactly when it is the codeword of its own dataword.
                int dataword = (int)Read(encoded, position, dataBits);
                ulong difference = 0;
                for (int piece = 0; piece < pieceBits.Length; piece++)
                {
                    difference |= Read(encoded, position, pieceBits[piece]) ^ pieces[(dataword * pieceBits.Length) + piece];
                    position += pieceBits[piece];
                }

                damaged += difference != 0 ? 1 : 0;
                value = (value << dataBits) | dataword;
            }

            data[i] = (byte)value;
        }

        return damaged;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Write(Span<byte> destination, ulong bits)
    {
        if (!BinaryPrimitives.TryWriteUInt64BigEndian(destination, bits))
        {
            for (int i = 0; i < destination.Length; i++)
            {
                destination[i] = (byte)(bits >> (56 - (8 * i)));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Read(ReadOnlySpan<byte> source, long position, int count)
    {
        source = source[(int)(position >> 3)..];
        if (!BinaryPrimitives.TryReadUInt64BigEndian(source, out ulong bits))
        {
            for (int i = 0; i < source.Length; i++)
            {
                bits |= (ulong)source[i] << (56 - (8 * i));
            }
        }

        return bits << (int)(position & 7) >> (64 - count);
    }
}
