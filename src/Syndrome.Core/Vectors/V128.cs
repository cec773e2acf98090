using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Syndrome.Vectors;

/// <summary>One lane: SSSE3 or Arm NEON.</summary>
internal readonly unsafe struct V128(Vector128<byte> value) : IVector<V128>
{
    public readonly Vector128<byte> Value = value;

    public static int Size => 16;

    public bool IsZero => Value == Vector128<byte>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V128 operator ^(V128 left, V128 right) => new(left.Value ^ right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V128 operator &(V128 left, V128 right) => new(left.Value & right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V128 operator |(V128 left, V128 right) => new(left.Value | right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V128 Repeat(ulong element) => new(Vector128.Create(element).AsByte());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V128 Repeat(Vector128<byte> lane) => new(lane);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V128 Load(byte* source) => new(Vector128.Load(source));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V128 LoadWidened(byte* source) => new(Vector128.WidenLower(Vector128.CreateScalarUnsafe(Unsafe.ReadUnaligned<ulong>(source)).AsByte()).AsByte());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V128 LoadLanes(byte* source, nint stride) => Load(source);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(byte* destination) => Value.Store(destination);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StoreNarrowed(byte* destination) => Unsafe.WriteUnaligned(destination, Vector128.Narrow(Value.AsUInt16(), Value.AsUInt16()).AsUInt64().ToScalar());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StoreLanes(byte* destination, nint stride) => Store(destination);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public V128 Shuffle(V128 indices) => new(Vector128.ShuffleNative(Value, indices.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public V128 ShiftLeft64(int count) => new((Value.AsUInt64() << count).AsByte());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public V128 ShiftRight64(int count) => new((Value.AsUInt64() >>> count).AsByte());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public V128 ShiftRight32(int count) => new((Value.AsUInt32() >>> count).AsByte());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public V128 Add32(V128 other) => new((Value.AsUInt32() + other.Value.AsUInt32()).AsByte());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public V128 Add64(V128 other) => new((Value.AsUInt64() + other.Value.AsUInt64()).AsByte());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public V128 Min16(V128 other) => new(Vector128.Min(Value.AsInt16(), other.Value.AsInt16()).AsByte());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Sum64() => Vector128.Sum(Value.AsUInt64());
}
