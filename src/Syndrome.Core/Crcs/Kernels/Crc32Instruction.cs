using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using Arm = System.Runtime.Intrinsics.Arm;

namespace Syndrome.Kernels;

/// <summary>The processor's own CRC-32C instruction, and Arm's for CRC-32. They need no set-up or reduction, so they win on short inputs.</summary>
internal sealed class Crc32Instruction(bool isCastagnoli, CrcKernel forLongInput) : CrcKernel
{
    private readonly int _longest = FoldLevel == Vectors.VectorLevel.Scalar ? int.MaxValue : 160;

    public static bool IsSupported => Sse42.X64.IsSupported || Arm.Crc32.Arm64.IsSupported;

    public static CrcKernel? Create(CrcModel model, CrcKernel forLongInput) =>
        IsSupported && model is { Width: 32, ReflectIn: true } && (model.Poly == 0x1edc6f41 || (model.Poly == 0x04c11db7 && Arm.Crc32.IsSupported))
            ? new Crc32Instruction(model.Poly == 0x1edc6f41, Interleaved(model, forLongInput) ?? forLongInput)
            : null;

    /// <summary>One chain of the instruction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Serial(ulong register, ref byte next, int length, bool isCastagnoli)
    {
        for (; length >= 64; length -= 64, next = ref Unsafe.Add(ref next, 64))
        {
            register = FourWords(FourWords(register, ref next, isCastagnoli), ref Unsafe.Add(ref next, 32), isCastagnoli);
        }

        if (length == 0)
        {
            return register;
        }

        for (; length >= 8; length -= 8, next = ref Unsafe.Add(ref next, 8))
        {
            register = Word(register, ref next, isCastagnoli);
        }

        if (length >= 4)
        {
            uint half = Unsafe.ReadUnaligned<uint>(ref next);
            register = Sse42.IsSupported ? Sse42.Crc32((uint)register, half)
                : isCastagnoli ? Arm.Crc32.ComputeCrc32C((uint)register, half) : Arm.Crc32.ComputeCrc32((uint)register, half);
            length -= 4;
            next = ref Unsafe.Add(ref next, 4);
        }

        for (; length > 0; length--, next = ref Unsafe.Add(ref next, 1))
        {
            register = Sse42.IsSupported ? Sse42.Crc32((uint)register, next)
                : isCastagnoli ? Arm.Crc32.ComputeCrc32C((uint)register, next) : Arm.Crc32.ComputeCrc32((uint)register, next);
        }

        return register;
    }

    [MethodImpl(Compile.Hot)]
    public override ulong Update(ulong register, ReadOnlySpan<byte> data) => data.Length <= _longest
        ? Serial(register, ref MemoryMarshal.GetReference(data), data.Length, isCastagnoli)
        : forLongInput.Update(register, data);

    // At 512 bits, folding alone is as fast.
    private static CrcKernel? Interleaved(CrcModel model, CrcKernel forShortInput) => !Sse42.X64.IsSupported ? null
        : FoldLevel == Vectors.VectorLevel.Vector256 ? new InterleavedKernel<Vectors.V256>(model, forShortInput)
        : FoldLevel == Vectors.VectorLevel.Vector128 ? new InterleavedKernel<Vectors.V128>(model, forShortInput)
        : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong FourWords(ulong register, ref byte next, bool isCastagnoli)
    {
        register = Word(Word(register, ref next, isCastagnoli), ref Unsafe.Add(ref next, 8), isCastagnoli);
        return Word(Word(register, ref Unsafe.Add(ref next, 16), isCastagnoli), ref Unsafe.Add(ref next, 24), isCastagnoli);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Word(ulong register, ref byte bytes, bool isCastagnoli)
    {
        ulong word = Unsafe.ReadUnaligned<ulong>(ref bytes);
        return Sse42.X64.IsSupported ? Sse42.X64.Crc32(register, word)
            : isCastagnoli ? Arm.Crc32.Arm64.ComputeCrc32C((uint)register, word) : Arm.Crc32.Arm64.ComputeCrc32((uint)register, word);
    }
}
