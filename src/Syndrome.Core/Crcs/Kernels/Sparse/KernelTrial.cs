using System.Diagnostics;

namespace Syndrome.Kernels;

/// <summary>
/// Times kernels that give the same results, to find the fastest for each length on this processor. How many loads and products
/// a core does at once differs between makes and generations, and no flag tells it.
/// </summary>
internal sealed class KernelTrial
{
    /// <summary>The lengths that are timed are this, twice this, and so on.</summary>
    public const int ShortestLength = 8 << 10;

    private const int Lengths = 5;
    private const int Rounds = 3;

    private readonly CrcKernel[] _kernels;
    private readonly CrcKernel[] _fastest = new CrcKernel[Lengths];
    private readonly long[] _bestTimes = new long[Lengths];

    /// <summary>Until a trial has run, the first kernel counts as the fastest.</summary>
    public KernelTrial(CrcKernel[] kernels)
    {
        _kernels = kernels;
        Array.Fill(_fastest, kernels[0]);
        Array.Fill(_bestTimes, long.MaxValue);
    }

    /// <summary>The fastest kernel so far for a length of at least <see cref="ShortestLength"/>.</summary>
    public CrcKernel FastestFor(int length) => _fastest[Math.Min(int.Log2(length / ShortestLength), Lengths - 1)];

    /// <summary>The kernels take turns, and the best time of all runs counts, so that other work on the machine does not decide.</summary>
    public void Run()
    {
        var input = new byte[ShortestLength << (Lengths - 1)];

        // Pages that were never written are all one page to the cache.
        input.AsSpan().Fill(1);
        for (int size = 0; size < Lengths; size++)
        {
            for (int round = 0; round < Rounds; round++)
            {
                foreach (CrcKernel kernel in _kernels)
                {
                    Time(kernel, size, input);
                }
            }
        }
    }

    private void Time(CrcKernel kernel, int size, byte[] input)
    {
        // The first call teaches the processor the kernel's branches.
        ReadOnlySpan<byte> data = input.AsSpan(0, ShortestLength << size);
        kernel.Update(0, data);
        long start = Stopwatch.GetTimestamp();
        kernel.Update(0, data);
        long time = Stopwatch.GetTimestamp() - start;
        if (time < _bestTimes[size])
        {
            _bestTimes[size] = time;
            _fastest[size] = kernel;
        }
    }
}
