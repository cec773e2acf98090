using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Syndrome.Vectors;

namespace Syndrome.Kernels;

/// <summary>
/// Folding a pair of vectors at a time, for a loop that does other work between the steps. It is a struct, so that all stays in
/// registers.
/// </summary>
internal unsafe struct Folder<T, TOrder>
    where T : unmanaged, IVector<T>
    where TOrder : struct, IBitOrder
{
    private readonly T _byTwoVectors, _reversal;
    private T _first, _second;

    /// <summary>Takes the register, and the first two vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Folder(Vector128<byte> byTwoVectors, ulong register, byte* data)
    {
        _byTwoVectors = T.Repeat(byTwoVectors);
        _reversal = T.Repeat(BitOrder.Reversal.Value);
        _first = Ordered(BitOrder.Entered<T, TOrder>(register, T.Load(data)));
        _second = Ordered(T.Load(data + T.Size));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(byte* pair)
    {
        _first = BitOrder.Add<T, TOrder>(_reversal, _first.CarrylessDot(_byTwoVectors), pair);
        _second = BitOrder.Add<T, TOrder>(_reversal, _second.CarrylessDot(_byTwoVectors), pair + T.Size);
    }

    /// <summary>Passes over zeros. Entry i of <paramref name="distances"/> moves on by 2^i bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Skip(int count, Vector128<byte>[] distances)
    {
        for (; count != 0; count &= count - 1)
        {
            T distance = T.Repeat(distances[BitOperations.TrailingZeroCount(count)]);
            _first = _first.CarrylessDot(distance);
            _second = _second.CarrylessDot(distance);
        }
    }

    /// <summary>Writes two vectors that have the same remainder as all that was taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Store(byte* destination)
    {
        Ordered(_first).Store(destination);
        Ordered(_second).Store(destination + T.Size);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly T Ordered(T bytes) => BitOrder.Ordered<T, TOrder>(_reversal, bytes);
}
