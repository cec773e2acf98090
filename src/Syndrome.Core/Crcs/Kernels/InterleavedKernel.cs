using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Syndrome.Vectors;

namespace Syndrome.Kernels;

/// <summary>
/// CRC-32C on x86, where the CRC instruction and the carry-less multiplier are separate units that can work at once.
/// <code>
/// cut a chunk into its odd bytes, two runs, some vectors, a third run, and its last block
/// each round: the instruction takes two words of each run, and a vector is folded straight onto the last block
/// fold the first two runs' registers onto that block too, and let the third run go on through it
/// </code>
/// </summary>
internal sealed unsafe class InterleavedKernel<T> : CrcKernel
    where T : unmanaged, IVector<T>
{
    private const int Word = 8, Block = 16, Chunk = 4096;

    // Entry i, counted from the end, moves a word on by i words. It is x^(64i-1), as a mirrored product gains a power of x.
    private readonly ulong[] _distances = new ulong[Chunk / Word];

    public InterleavedKernel()
    {
        // The instruction multiplies its mirrored register by x^64, and a register of 1 is x^31.
        ulong power = Sse42.Crc32(1, 0u);
        for (int words = 1; words < _distances.Length; words++)
        {
            _distances[^(words + 1)] = power << 32;
            power = Sse42.X64.Crc32(power, 0);
        }
    }

    private static int Round
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (3 * Block) + T.Size;
    }

    [MethodImpl(Compile.Hot)]
    public override ulong Update(ulong register, ReadOnlySpan<byte> data)
    {
        if (data.Length <= Crc32Instruction.LongestSerial)
        {
            return Crc32Instruction.Serial(register, ref MemoryMarshal.GetReference(data), data.Length, isCastagnoli: true);
        }

        if (data.Length > Chunk)
        {
            return UpdateManyChunks(register, data);
        }

        return UpdateChunk(register, ref MemoryMarshal.GetReference(data), data.Length, asksAhead: false);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong TakeBlock(ulong register, ref byte data, nint offset)
    {
        register = Crc32Instruction.Word(register, ref data, offset, isCastagnoli: true);
        return Crc32Instruction.Word(register, ref data, offset + Word, isCastagnoli: true);
    }

    [MethodImpl(Compile.Hot)]
    private ulong UpdateManyChunks(ulong register, ReadOnlySpan<byte> data)
    {
        while (data.Length > Crc32Instruction.LongestSerial)
        {
            int length = Math.Min(data.Length, Chunk);
            register = UpdateChunk(register, ref MemoryMarshal.GetReference(data), length, asksAhead: true);
            data = data[length..];
        }

        return Crc32Instruction.Serial(register, ref MemoryMarshal.GetReference(data), data.Length, isCastagnoli: true);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong UpdateChunk(ulong first, ref byte data, int length, bool asksAhead)
    {
        nint rounds = (nint)((uint)(length - Block) / (uint)Round);
        int odd = length - Block - ((int)rounds * Round);
        if (odd != 0)
        {
            first = Crc32Instruction.Serial(first, ref data, odd, isCastagnoli: true);
            data = ref Unsafe.Add(ref data, odd);
        }

        // From here on, a word's constant lies as far before the table's end as the word does before the chunk's.
        nint run = rounds * Block;
        ref byte table = ref Unsafe.As<ulong, byte>(ref MemoryMarshal.GetArrayDataReference(_distances));
        ref byte distances = ref Unsafe.Add(ref table, Chunk - (length - odd));
        nint toThird = (2 * run) + (rounds * T.Size);
        byte* ahead = (byte*)Unsafe.AsPointer(ref data) + (Chunk / 2);
        ref byte words = ref data;
        ulong second = 0, third = 0;
        T sum = default;
        nint vector = 2 * run;
        do
        {
            first = TakeBlock(first, ref words, 0);
            second = TakeBlock(second, ref words, run);
            third = TakeBlock(third, ref words, toThird);
            sum ^= T.Load(ref data, vector).CarrylessDot(T.Load(ref distances, vector));
            words = ref Unsafe.Add(ref words, Block);
            vector += T.Size;
            if (asksAhead)
            {
                Isa.Prefetch(ahead, Round);
                ahead += Round;
            }
        }
        while (vector < toThird);

        // A register counts as the word that follows its run.
        var registers = new V128(Vector128.Create(first, second).AsByte());
        ulong afterFirst = Unsafe.As<byte, ulong>(ref Unsafe.Add(ref distances, run));
        ulong afterSecond = Unsafe.As<byte, ulong>(ref Unsafe.Add(ref distances, 2 * run));
        V128 moved = registers.CarrylessDot(new(Vector128.Create(afterFirst, afterSecond).AsByte()));
        Vector128<ulong> last = (moved ^ new V128(sum.XorLanes()) ^ V128.Load(ref words, toThird)).Value.AsUInt64();
        return Sse42.X64.Crc32(Sse42.X64.Crc32(third, last[0]), last[1]);
    }
}
