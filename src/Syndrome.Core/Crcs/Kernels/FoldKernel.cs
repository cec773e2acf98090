using System.Buffers.Binary;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Syndrome.Vectors;

namespace Syndrome.Kernels;

internal interface IBitOrder
{
    static abstract bool IsReflected { get; }
}

internal readonly struct LowBitFirst : IBitOrder
{
    public static bool IsReflected => true;
}

internal readonly struct HighBitFirst : IBitOrder
{
    public static bool IsReflected => false;
}

/// <summary>
/// Carry-less folding, for any generator up to 64 bits. Moving a 16-byte block d bits forward multiplies it by x^d,
/// so two products with (x^(d+64) mod P) and (x^d mod P) keep the remainder and fit in a block again.
/// <code>
/// fold the odd bytes at the start into the first whole block
/// while four vectors remain: fold four accumulators onto them
/// fold the accumulators and the last blocks straight to the end, each by its own distance, and add them up
/// reduce the sum modulo P by Barrett's method
/// </code>
/// </summary>
internal sealed unsafe class FoldKernel<T, TOrder> : CrcKernel
    where T : unmanaged, IVector<T>
    where TOrder : struct, IBitOrder
{
    private const int Block = 16, LongInput = 4000;

    private readonly CrcModel _model;
    private readonly Lazy<CrcKernel?>? _forLongInput;
    private readonly uint _foldedLengths;
    private FoldConstants _constants;
    private SlicedTables<ulong>? _tables;

    public FoldKernel(CrcModel model, Func<CrcKernel, CrcKernel?>? forLongInput)
    {
        (_model, _constants) = (model, new(model, 4 * T.Size / Block));
        _forLongInput = forLongInput is null ? null : new(() => forLongInput(new FoldKernel<T, TOrder>(model, null)));
        _foldedLengths = forLongInput is null ? int.MaxValue : (uint)(LongInput - Block);
    }

    // Sliding a window over these moves a block's bytes up or down, and fills with zeros.
    private static ReadOnlySpan<byte> Slide =>
    [
        0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80,
        0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
        0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80,
    ];

    [MethodImpl(Compile.Hot)]
    public override ulong Update(ulong register, ReadOnlySpan<byte> data)
    {
        if (data.Length == Block)
        {
            // A lone block's second half moves 64 bits on by a shift, which saves a product.
            V128 block = Ordered(new V128(_constants.Reversal), new V128(Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(data))) ^ Entering(register));
            V128 distance = new(_constants.ToEnd[FoldConstants.MostBlocksAfter]);
            return Reduce(TOrder.IsReflected
                ? block.MultiplyLow(distance) ^ new V128(Vector128.Shuffle(block.Value.AsUInt64(), Vector128.Create(1ul, 2)).AsByte())
                : block.MultiplyHigh(distance) ^ new V128(Vector128.Shuffle(block.Value.AsUInt64(), Vector128.Create(2ul, 0)).AsByte()));
        }

        if ((uint)(data.Length - Block) > _foldedLengths)
        {
            return UpdateOtherwise(register, data);
        }

        fixed (byte* start = &MemoryMarshal.GetReference(data), toEnd = &Unsafe.As<FoldConstants.Distances, byte>(ref _constants.ToEnd))
        {
            return Fold(register, start, (nint)(uint)data.Length, toEnd + sizeof(FoldConstants.Distances));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Ordered<TVector>(TVector reversal, TVector bytes)
        where TVector : unmanaged, IVector<TVector> =>
        TOrder.IsReflected ? bytes : bytes.Shuffle(reversal);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static V128 Entering(ulong register) => new(Vector128.CreateScalar(TOrder.IsReflected ? register : BinaryPrimitives.ReverseEndianness(register)).AsByte());

    [MethodImpl(Compile.Hot)]
    private ulong UpdateOtherwise(ulong register, ReadOnlySpan<byte> data)
    {
        if (data.Length < Block)
        {
            return (_tables ??= new(_model)).Update(register, data);
        }

        if (_forLongInput!.Value is { } kernel)
        {
            return kernel.Update(register, data);
        }

        for (; data.Length > LongInput; data = data[LongInput..])
        {
            register = Update(register, data[..LongInput]);
        }

        return Update(register, data);
    }

    // The constants for a block that has n bytes from its start to the end lie n bytes before `distances`.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Fold(ulong register, byte* data, nint length, byte* distances)
    {
        Debug.Assert(length >= Block);

        // What must be added to the next block, in the message's byte order.
        V128 carry = Entering(register);
        V128 reverse = new(_constants.Reversal);
        nint odd = length & (Block - 1);
        if (odd != 0)
        {
            byte* slide = (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(Slide)) + odd;
            V128 head = Ordered(reverse, (V128.Load(data) ^ carry).Shuffle(V128.Load(slide)));
            carry = carry.Shuffle(V128.Load(slide + Block)) ^ Ordered(reverse, head.CarrylessDot(new(_constants.ByBlock)));
            data += odd;
            length -= odd;
        }

        V128 total;
        if (length >= T.Size)
        {
            T reverseAll = T.Repeat(reverse.Value), sum = Ordered(reverseAll, T.Load(data) ^ T.FromLowLane(carry.Value));
            if (length >= 4 * T.Size)
            {
                T first = sum, second = Ordered(reverseAll, T.Load(data + T.Size));
                T third = Ordered(reverseAll, T.Load(data + (2 * T.Size))), fourth = Ordered(reverseAll, T.Load(data + (3 * T.Size)));
                T round = T.Repeat(_constants.ByRound);
                while (length >= 8 * T.Size)
                {
                    data += 4 * T.Size;
                    length -= 4 * T.Size;

                    // Asking ahead gains a third or more on Zen 3, and loses a sixth on Zen 5, which has the wider vectors.
                    if (T.Size < V512.Size)
                    {
                        Isa.Prefetch(data, 4 * T.Size);
                    }

                    first = first.CarrylessDot(round) ^ Ordered(reverseAll, T.Load(data));
                    second = second.CarrylessDot(round) ^ Ordered(reverseAll, T.Load(data + T.Size));
                    third = third.CarrylessDot(round) ^ Ordered(reverseAll, T.Load(data + (2 * T.Size)));
                    fourth = fourth.CarrylessDot(round) ^ Ordered(reverseAll, T.Load(data + (3 * T.Size)));
                }

                byte* own = distances - length;
                sum = first.CarrylessDot(T.Load(own)) ^ second.CarrylessDot(T.Load(own + T.Size))
                    ^ third.CarrylessDot(T.Load(own + (2 * T.Size))) ^ fourth.CarrylessDot(T.Load(own + (3 * T.Size)));
                data += 3 * T.Size;
                length -= 3 * T.Size;
            }
            else
            {
                sum = sum.CarrylessDot(T.Load(distances - length));
            }

            for (data += T.Size, length -= T.Size; length >= T.Size; data += T.Size, length -= T.Size)
            {
                sum ^= Ordered(reverseAll, T.Load(data)).CarrylessDot(T.Load(distances - length));
            }

            total = new(sum.XorLanes());
        }
        else
        {
            total = Ordered(reverse, V128.Load(data) ^ carry).CarrylessDot(V128.Load(distances - length));
            data += Block;
            length -= Block;
        }

        for (; length > 0; data += Block, length -= Block)
        {
            total ^= Ordered(reverse, V128.Load(data)).CarrylessDot(V128.Load(distances - length));
        }

        return Reduce(total);
    }

    // The quotient is the sum's upper half times x^128 / P, and taking away its multiple of P leaves the remainder.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Reduce(V128 sum)
    {
        V128 barrett = new(_constants.Barrett);
        if (TOrder.IsReflected)
        {
            V128 mirrored = sum.MultiplyLow(barrett);
            return (sum ^ mirrored.MultiplyLowByHigh(barrett)).Value.AsUInt64()[1] ^ (mirrored.Value.AsUInt64()[0] & _constants.LowTerm);
        }

        return (sum ^ barrett.MultiplyLowByHigh(sum ^ sum.MultiplyHigh(barrett))).Value.AsUInt64()[0];
    }
}
