using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Syndrome.Vectors;
using static Syndrome.Parity.ParityBlock;

namespace Syndrome.Parity;

/// <summary>
/// The vector kernel. A block is one 64-bit element, so a lane holds 16 data bytes for 20 encoded ones.
/// Those 20 are moved as two overlapping lanes: bytes 0 to 15, which hold all four parity bytes, and bytes 4 to 19.
/// Both directions return the number of whole blocks that they did.
/// </summary>
internal static unsafe class ParityVectors
{
    private const int LaneStride = 2 * EncodedSize, Overlap = LaneStride - 16;
    private const byte No = 0x80;

    public static int Encode(VectorLevel level, ReadOnlySpan<byte> data, Span<byte> encoded)
    {
        int blocks = data.Length / DataSize;
        Debug.Assert(encoded.Length >= blocks * EncodedSize);
        fixed (byte* source = data, destination = encoded)
        {
            return level switch
            {
                VectorLevel.Vector512 => Encode<V512>(source, destination, blocks),
                VectorLevel.Vector256 => Encode<V256>(source, destination, blocks),
                VectorLevel.Vector128 => Encode<V128>(source, destination, blocks),
                _ => 0,
            };
        }
    }

    /// <summary>Stops before the first vector that holds a damaged block.</summary>
    public static int DecodeClean(VectorLevel level, ReadOnlySpan<byte> encoded, Span<byte> data)
    {
        int blocks = encoded.Length / EncodedSize;
        Debug.Assert(data.Length >= blocks * DataSize);
        fixed (byte* source = encoded, destination = data)
        {
            return level switch
            {
                VectorLevel.Vector512 => DecodeClean<V512>(source, destination, blocks),
                VectorLevel.Vector256 => DecodeClean<V256>(source, destination, blocks),
                VectorLevel.Vector128 => DecodeClean<V128>(source, destination, blocks),
                _ => 0,
            };
        }
    }

    [MethodImpl(Compile.Hot)]
    private static int Encode<T>(byte* data, byte* encoded, int blocks)
        where T : unmanaged, IVector<T>
    {
        T placeData = T.Repeat(Vector128.Create(No, No, 0, 1, 2, 3, 4, 5, 6, 7, No, No, 8, 9, 10, 11));
        T placeParities = T.Repeat(Vector128.Create(0, 4, No, No, No, No, No, No, No, No, 8, 12, No, No, No, No));
        int step = T.Size / DataSize, done = 0;
        for (; done + step <= blocks; done += step, data += T.Size, encoded += step * EncodedSize)
        {
            Isa.Prefetch(data);
            Isa.Prefetch(encoded);
            T rows = T.Load(data);
            rows.StoreLanes(encoded + Overlap, LaneStride);
            (rows.Shuffle(placeData) | Parities(rows).Shuffle(placeParities)).StoreLanes(encoded, LaneStride);
        }

        return done;
    }

    [MethodImpl(Compile.Hot)]
    private static int DecodeClean<T>(byte* encoded, byte* data, int blocks)
        where T : unmanaged, IVector<T>
    {
        T firstBlock = T.Repeat(Vector128.Create(2, 3, 4, 5, 6, 7, 8, 9, No, No, No, No, No, No, No, No));
        T secondBlock = T.Repeat(Vector128.Create(0, ulong.MaxValue).AsByte()), twoBytes = T.Repeat(0xff_0000_00ff);
        T stored = T.Repeat(Vector128.Create(0, No, No, No, 1, No, No, No, 10, No, No, No, 11, No, No, No));
        int step = T.Size / DataSize, done = 0;
        for (; done + step <= blocks; done += step, data += T.Size, encoded += step * EncodedSize)
        {
            Isa.Prefetch(encoded);
            Isa.Prefetch(data);
            T front = T.LoadLanes(encoded, LaneStride);
            T rows = front.Shuffle(firstBlock) | (T.LoadLanes(encoded + Overlap, LaneStride) & secondBlock);
            if (!((Parities(rows) ^ front.Shuffle(stored)) & twoBytes).IsZero)
            {
                break;
            }

            rows.Store(data);
        }

        return done;
    }

    // Leaves the column parities in byte 0 of each element, and the row parities in byte 4. The other bytes mean nothing.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Parities<T>(T matrix)
        where T : unmanaged, IVector<T>
    {
        if (typeof(T) == typeof(V512) && Gfni.V512.IsSupported)
        {
            // With the block as its matrix, the affine step takes 0xff to the row parities, and unit vectors to the transpose.
            Vector512<byte> block = Unsafe.BitCast<T, V512>(matrix).Value;
            var transposed = Gfni.V512.GaloisFieldAffineTransform(Vector512.Create(0x0102040810204080).AsByte(), block, 0);
            return Unsafe.BitCast<V512, T>(new(
                Gfni.V512.GaloisFieldAffineTransform(Vector512.Create(0x00fful).AsByte(), transposed, 0)
                | Gfni.V512.GaloisFieldAffineTransform(Vector512.Create(0xff_0000_0000ul).AsByte(), block, 0)));
        }

        // Each row's parity goes to that row's own bit. Both results are then the XOR of eight bytes, and share the last two steps.
        T oddNibbles = T.Repeat(Vector128.Create(0xff0000ff00ffff00, 0x00ffff00ff0000ff).AsByte());
        T rows = oddNibbles.Shuffle((matrix ^ matrix.ShiftRight64(4)) & T.Repeat(0x0f0f0f0f0f0f0f0f)) & T.Repeat(0x0102040810204080);
        T both = matrix.ShiftRight64(32) ^ rows.ShiftLeft64(32) ^ rows ^ ((matrix ^ rows) & T.Repeat(uint.MaxValue));
        both ^= both.ShiftRight64(16);
        return both ^ both.ShiftRight64(8);
    }
}
