using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Syndrome.Vectors;

namespace Syndrome.Kernels;

/// <summary>
/// CRC-32C on x86, where the CRC instruction and the carry-less multiplier are separate units that can work at once.
/// <code>
/// cut a chunk into three runs for the instruction, and a last one for folding
/// each round: six words of each run, and four vectors of the last
/// move the three registers to the chunk's end by one product each, and add them to the folded remainder
/// </code>
/// </summary>
internal sealed unsafe class InterleavedKernel<T> : CrcKernel
    where T : unmanaged, IVector<T>
{
    private const int RunStep = 48, FewestRounds = 4, MostRounds = 16;

    private readonly CrcKernel _forShortInput;
    private readonly Vector128<byte> _byVector, _byRound;

    // Entry k moves a register k words on. It is x^(64k-33), as a mirrored product gains one power of x, and its reduction 32.
    private readonly uint[] _byWords = new uint[(MostRounds + 1) * Round / 8];

    public InterleavedKernel(CrcModel model, CrcKernel forShortInput)
    {
        (_forShortInput, _byVector, _byRound) = (forShortInput, new FoldConstants(model, T.Size / 16).ByRound, new FoldConstants(model, 4 * T.Size / 16).ByRound);
        for (int k = 1; k < _byWords.Length; k++)
        {
            _byWords[k] = k == 1 ? 1 : (uint)Sse42.X64.Crc32(_byWords[k - 1], 0);
        }
    }

    private static int Round
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (3 * RunStep) + (4 * T.Size);
    }

    [MethodImpl(Compile.Hot)]
    public override ulong Update(ulong register, ReadOnlySpan<byte> data)
    {
        if (data.Length < FewestRounds * Round)
        {
            return _forShortInput.Update(register, data);
        }

        // The first chunk's runs share the words that make no whole round.
        int rounds = data.Length / Round, extra = data.Length % Round / 24, at = data.Length % Round % 24;
        fixed (byte* start = data)
        {
            register = Crc32Instruction.Serial(register, ref *start, at, isCastagnoli: true);
            for (; rounds > 0; at += (MostRounds * Round) + (24 * extra), rounds -= MostRounds, extra = 0)
            {
                register = Chunk(register, start + at, Math.Min(MostRounds, rounds), extra);
            }
        }

        return register;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Word(ref ulong a, ref ulong b, ref ulong c, byte* at, nint run) =>
        (a, b, c) = (Sse42.X64.Crc32(a, *(ulong*)at), Sse42.X64.Crc32(b, *(ulong*)(at + run)), Sse42.X64.Crc32(c, *(ulong*)(at + (2 * run))));

    [MethodImpl(Compile.Hot)]
    private ulong Chunk(ulong a, byte* words, int rounds, int extraWords)
    {
        nint run = (rounds * RunStep) + (8 * extraWords);
        byte* vectors = words + (3 * run), ahead = words + (MostRounds / 2 * Round);
        ulong b = 0, c = 0;
        T first = T.Load(vectors), second = T.Load(vectors + T.Size), third = T.Load(vectors + (2 * T.Size)), fourth = T.Load(vectors + (3 * T.Size)), distance = T.Repeat(_byRound);
        for (int left = rounds; ; words += RunStep, ahead += Round)
        {
            Isa.Prefetch(ahead, 3 * RunStep);
            Isa.Prefetch(ahead + 256);
            Word(ref a, ref b, ref c, words, run);
            Word(ref a, ref b, ref c, words + 8, run);
            Word(ref a, ref b, ref c, words + 16, run);
            Word(ref a, ref b, ref c, words + 24, run);
            Word(ref a, ref b, ref c, words + 32, run);
            Word(ref a, ref b, ref c, words + 40, run);
            if (--left == 0)
            {
                break;
            }

            vectors += 4 * T.Size;
            first = first.CarrylessDot(distance) ^ T.Load(vectors);
            second = second.CarrylessDot(distance) ^ T.Load(vectors + T.Size);
            third = third.CarrylessDot(distance) ^ T.Load(vectors + (2 * T.Size));
            fourth = fourth.CarrylessDot(distance) ^ T.Load(vectors + (3 * T.Size));
        }

        for (words += RunStep; extraWords > 0; extraWords--, words += 8)
        {
            Word(ref a, ref b, ref c, words, run);
        }

        distance = T.Repeat(_byVector);
        T last = ((first.CarrylessDot(distance) ^ second).CarrylessDot(distance) ^ third).CarrylessDot(distance) ^ fourth;
        ulong* folded = (ulong*)&last, end = folded + (T.Size / 8) - 1;
        nint after = rounds * (T.Size / 2);
        ulong moved = Words.SumOfProducts(a, _byWords[after + (run >> 2)], b, _byWords[after + (run >> 3)]).Low ^ Words.Multiply(c, _byWords[after]).Low, register = 0;
        for (; folded < end; folded++)
        {
            register = Sse42.X64.Crc32(register, *folded);
        }

        return Sse42.X64.Crc32(register, *end ^ moved);
    }
}
