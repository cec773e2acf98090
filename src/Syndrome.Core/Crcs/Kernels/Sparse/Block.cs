using System.Runtime.CompilerServices;
using Syndrome.Vectors;

namespace Syndrome.Kernels;

/// <summary>Eight vectors in registers: one step of a sparse kernel.</summary>
internal unsafe struct Block<T>
    where T : unmanaged, IBits<T>
{
    private T _0, _1, _2, _3, _4, _5, _6, _7;

    public static int Size
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => SparseMultiple.BlockLength * T.Size;
    }

    /// <summary>Becomes the next block of input, plus those of its own vectors that lie the near lag before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Advance<TNear>(byte* input)
        where TNear : struct, IConstant
    {
        _0 = TNear.Value > 0 ? Vector(8 - TNear.Value).Xor(input) : T.Load(input);
        _1 = TNear.Value > 1 ? Vector(9 - TNear.Value).Xor(input + T.Size) : T.Load(input + T.Size);
        _2 = TNear.Value > 2 ? Vector(10 - TNear.Value).Xor(input + (2 * T.Size)) : T.Load(input + (2 * T.Size));
        _3 = TNear.Value > 3 ? Vector(11 - TNear.Value).Xor(input + (3 * T.Size)) : T.Load(input + (3 * T.Size));
        _4 = TNear.Value > 4 ? Vector(12 - TNear.Value).Xor(input + (4 * T.Size)) : T.Load(input + (4 * T.Size));
        _5 = TNear.Value > 5 ? Vector(13 - TNear.Value).Xor(input + (5 * T.Size)) : T.Load(input + (5 * T.Size));
        _6 = TNear.Value > 6 ? Vector(14 - TNear.Value).Xor(input + (6 * T.Size)) : T.Load(input + (6 * T.Size));
        _7 = TNear.Value > 7 ? Vector(15 - TNear.Value).Xor(input + (7 * T.Size)) : T.Load(input + (7 * T.Size));
    }

    /// <summary>Adds to each vector the one at the near lag, where that is within the block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddNear<TNear>()
        where TNear : struct, IConstant
    {
        if (TNear.Value == 0)
        {
            return;
        }

        _1 = TNear.Value <= 1 ? _1 ^ Vector(1 - TNear.Value) : _1;
        _2 = TNear.Value <= 2 ? _2 ^ Vector(2 - TNear.Value) : _2;
        _3 = TNear.Value <= 3 ? _3 ^ Vector(3 - TNear.Value) : _3;
        _4 = TNear.Value <= 4 ? _4 ^ Vector(4 - TNear.Value) : _4;
        _5 = TNear.Value <= 5 ? _5 ^ Vector(5 - TNear.Value) : _5;
        _6 = TNear.Value <= 6 ? _6 ^ Vector(6 - TNear.Value) : _6;
        _7 = TNear.Value <= 7 ? _7 ^ Vector(7 - TNear.Value) : _7;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(byte* source)
    {
        _0 = _0.Xor(source);
        _1 = _1.Xor(source + T.Size);
        _2 = _2.Xor(source + (2 * T.Size));
        _3 = _3.Xor(source + (3 * T.Size));
        _4 = _4.Xor(source + (4 * T.Size));
        _5 = _5.Xor(source + (5 * T.Size));
        _6 = _6.Xor(source + (6 * T.Size));
        _7 = _7.Xor(source + (7 * T.Size));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Store(byte* destination)
    {
        _0.Store(destination);
        _1.Store(destination + T.Size);
        _2.Store(destination + (2 * T.Size));
        _3.Store(destination + (3 * T.Size));
        _4.Store(destination + (4 * T.Size));
        _5.Store(destination + (5 * T.Size));
        _6.Store(destination + (6 * T.Size));
        _7.Store(destination + (7 * T.Size));
    }

    // The index is a constant, so this compiles to no code.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly T Vector(int index) => index switch
    {
        0 => _0,
        1 => _1,
        2 => _2,
        3 => _3,
        4 => _4,
        5 => _5,
        6 => _6,
        _ => _7,
    };
}
