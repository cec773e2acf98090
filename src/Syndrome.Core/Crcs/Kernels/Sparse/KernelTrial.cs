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

    // A sparse kernel suffers more than folding when another thread shares its core, so it must win clearly.
    private const double LeastGain = 1.08;

    // It is filled, as pages that were never written are all one page to the cache.
    private static readonly byte[] Input = [.. Enumerable.Repeat((byte)1, ShortestLength << (Lengths - 1))];

    private readonly CrcKernel[] _kernels;
    private readonly CrcKernel[] _fastest = new CrcKernel[Lengths];
    private readonly double[] _bestTimes = new double[Lengths];

    /// <summary>The first kernel is the plain one, which counts as the fastest until a trial has run.</summary>
    public KernelTrial(CrcKernel[] kernels)
    {
        _kernels = kernels;
        Array.Fill(_fastest, kernels[0]);
        Array.Fill(_bestTimes, double.MaxValue);
    }

    /// <summary>The fastest kernel so far for a length of at least <see cref="ShortestLength"/>.</summary>
    public CrcKernel FastestFor(int length) => _fastest[Math.Min(int.Log2(length / ShortestLength), Lengths - 1)];

    /// <summary>The kernels take turns, and the best time of all runs counts, so that other work does not decide.</summary>
    public void Run()
    {
        for (int size = 0; size < Lengths; size++)
        {
            for (int round = 0; round < Rounds; round++)
            {
                foreach (CrcKernel kernel in _kernels)
                {
                    Time(kernel, size);
                }
            }
        }
    }

    private void Time(CrcKernel kernel, int size)
    {
        // The first call teaches the processor the kernel's branches.
        ReadOnlySpan<byte> data = Input.AsSpan(0, ShortestLength << size);
        kernel.Update(0, data);
        long start = Stopwatch.GetTimestamp();
        kernel.Update(0, data);
        double time = Stopwatch.GetTimestamp() - start;
        if (kernel != _kernels[0])
        {
            time *= LeastGain;
        }

        if (time < _bestTimes[size])
        {
            _bestTimes[size] = time;
            _fastest[size] = kernel;
        }
    }
}
