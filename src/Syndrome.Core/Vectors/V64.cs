using System.Runtime.CompilerServices;

namespace Syndrome.Vectors;

/// <summary>A plain word, for a processor without vectors.</summary>
internal readonly unsafe struct V64(ulong value) : IBits<V64>
{
    public readonly ulong Value = value;

    public static int Size => 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V64 operator ^(V64 left, V64 right) => new(left.Value ^ right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V64 Load(byte* source) => new(Unsafe.ReadUnaligned<ulong>(source));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public V64 Xor(byte* source) => new(Value ^ Unsafe.ReadUnaligned<ulong>(source));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(byte* destination) => Unsafe.WriteUnaligned(destination, Value);
}
