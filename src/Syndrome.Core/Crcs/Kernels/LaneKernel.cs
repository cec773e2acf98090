using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Syndrome.Kernels;

/// <summary>Multiplies every byte by an 8×8 bit matrix. Tests supply a literal one, so that the kernel is checked on any processor.</summary>
internal interface IAffine
{
    static abstract Vector512<byte> Apply(Vector512<byte> bytes, Vector512<byte> matrix);
}

internal readonly struct GfniAffine : IAffine
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<byte> Apply(Vector512<byte> bytes, Vector512<byte> matrix) => Gfni.V512.GaloisFieldAffineTransform(bytes, matrix, 0);
}

/// <summary>
/// GFNI lanes, for widths up to 32. They avoid the carry-less multiplier, which bounds folding. <see cref="LanePlan"/> has the mathematics.
/// <code>
/// fold up to a cache line's start; copy the first block into the state, and add the register
/// for each pair of blocks, for each group: state = matrix · (matrix · state + first block) + second block
/// the state now has the remainder of all that, so fold it, and then the rest
/// </code>
/// </summary>
internal sealed unsafe class LaneKernel<TAffine>(CrcModel model, LanePlan plan, CrcKernel fold) : CrcKernel
    where TAffine : struct, IAffine
{
    private const int Size = 64;

    private readonly int _block = Size * plan.Groups * model.Bytes;

    public static CrcKernel? Create(CrcModel model, CrcKernel fold) => LanePlan.Find(model) is { } plan ? new LaneKernel<TAffine>(model, plan, fold) : null;

    [MethodImpl(Compile.Hot)]
    public override ulong Update(ulong register, ReadOnlySpan<byte> data)
    {
        if (data.Length < Size + (3 * _block))
        {
            return fold.Update(register, data);
        }

        byte* room = stackalloc byte[(LanePlan.MostVectors + 1) * Size], state = room + (-(nint)room & (Size - 1));
        fixed (byte* start = data)
        {
            int head = (int)(-(nint)start & (Size - 1)), pairs = (data.Length - head - _block) / (2 * _block);
            register = head == 0 ? register : fold.Update(register, data[..head]);
            data.Slice(head, _block).CopyTo(new Span<byte>(state, _block));
            *(ulong*)state ^= model.ReflectIn ? register : BinaryPrimitives.ReverseEndianness(register);

            byte* rest = start + head + _block;
            _ = model.Bytes switch
            {
                1 => Advance<byte>(state, rest, pairs),
                2 => Advance<ushort>(state, rest, pairs),
                3 => Advance<ThreeBytes>(state, rest, pairs),
                _ => Advance<uint>(state, rest, pairs),
            };
            register = fold.Update(0, new(state, _block));
            data = data[(head + (((2 * pairs) + 1) * _block))..];
            return data.IsEmpty ? register : fold.Update(register, data);
        }
    }

    // One new byte of the state: the next block's, plus the share of each old byte.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<byte> Row<TWidth>(
        byte* next, Vector512<byte> a, Vector512<byte> ofA, Vector512<byte> b, Vector512<byte> ofB, Vector512<byte> c, Vector512<byte> ofC, Vector512<byte> d, Vector512<byte> ofD)
        where TWidth : unmanaged => sizeof(TWidth) switch
        {
            1 => Vector512.Load(next) ^ TAffine.Apply(a, ofA),
            2 => Vector512.Load(next) ^ TAffine.Apply(a, ofA) ^ TAffine.Apply(b, ofB),
            3 => Vector512.Load(next) ^ TAffine.Apply(a, ofA) ^ TAffine.Apply(b, ofB) ^ TAffine.Apply(c, ofC),
            _ => Vector512.Load(next) ^ TAffine.Apply(a, ofA) ^ TAffine.Apply(b, ofB) ^ TAffine.Apply(c, ofC) ^ TAffine.Apply(d, ofD),
        };

    // TWidth is any type of w bytes. It makes w a constant, so that the unused rows compile to nothing and the matrices stay in registers.
    [MethodImpl(Compile.Hot)]
    private byte* Advance<TWidth>(byte* state, byte* data, int pairs)
        where TWidth : unmanaged
    {
        Vector512<byte> aa = Matrix(0), ab = Matrix(1), ac = Matrix(2), ad = Matrix(3), ba = Matrix(4), bb = Matrix(5), bc = Matrix(6), bd = Matrix(7);
        Vector512<byte> ca = Matrix(8), cb = Matrix(9), cc = Matrix(10), cd = Matrix(11), da = Matrix(12), db = Matrix(13), dc = Matrix(14), dd = Matrix(15);
        nint apart = Size * plan.Groups, block = _block;
        for (; pairs > 0; pairs--, data += (2 * block) - apart)
        {
            for (byte* group = state; group < state + apart; group += Size, data += Size)
            {
                Vector512<byte> a = Vector512.Load(group);
                Vector512<byte> b = sizeof(TWidth) > 1 ? Vector512.Load(group + apart) : default;
                Vector512<byte> c = sizeof(TWidth) > 2 ? Vector512.Load(group + (2 * apart)) : default;
                Vector512<byte> d = sizeof(TWidth) > 3 ? Vector512.Load(group + (3 * apart)) : default;

                Vector512<byte> e = Row<TWidth>(data, a, aa, b, ab, c, ac, d, ad);
                Vector512<byte> f = sizeof(TWidth) > 1 ? Row<TWidth>(data + apart, a, ba, b, bb, c, bc, d, bd) : default;
                Vector512<byte> g = sizeof(TWidth) > 2 ? Row<TWidth>(data + (2 * apart), a, ca, b, cb, c, cc, d, cd) : default;
                Vector512<byte> h = sizeof(TWidth) > 3 ? Row<TWidth>(data + (3 * apart), a, da, b, db, c, dc, d, dd) : default;

                Row<TWidth>(data + block, e, aa, f, ab, g, ac, h, ad).Store(group);
                if (sizeof(TWidth) > 1)
                {
                    Row<TWidth>(data + block + apart, e, ba, f, bb, g, bc, h, bd).Store(group + apart);
                }

                if (sizeof(TWidth) > 2)
                {
                    Row<TWidth>(data + block + (2 * apart), e, ca, f, cb, g, cc, h, cd).Store(group + (2 * apart));
                }

                if (sizeof(TWidth) > 3)
                {
                    Row<TWidth>(data + block + (3 * apart), e, da, f, db, g, dc, h, dd).Store(group + (3 * apart));
                }
            }
        }

        return data;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector512<byte> Matrix(int index) => Vector512.Create(plan.Matrices[index]).AsByte();

    [StructLayout(LayoutKind.Sequential, Size = 3)]
    private struct ThreeBytes;
}
