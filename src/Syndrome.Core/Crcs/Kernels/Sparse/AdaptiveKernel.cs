using System.Runtime.CompilerServices;
using Syndrome.Vectors;

namespace Syndrome.Kernels;

/// <summary>
/// Uses the plain kernel until enough long input has come to repay finding, compiling and timing the sparse ones, and then the
/// fastest. The timing is repeated a few times, in case the machine was busy. One thread does it, while any others go on.
/// </summary>
internal sealed class AdaptiveKernel(CrcModel model, CrcKernel plain, long bytesBeforeTrial) : CrcKernel
{
    private const int Growth = 4, Trials = 5;

    // Input that no cache holds comes at the pace of memory, which folding keeps up with better, as it reads in one stream.
    private readonly int _longest = FoldLevel == VectorLevel.Scalar ? int.MaxValue : 8 << 20;

    private long _bytesSeen;
    private long _nextTrial = bytesBeforeTrial;
    private int _trialsLeft = Trials;
    private KernelTrial? _trial;

    public AdaptiveKernel(CrcModel model, CrcKernel plain)
        : this(model, plain, BytesThatRepay(model))
    {
    }

    [MethodImpl(Compile.Hot)]
    public override ulong Update(ulong register, ReadOnlySpan<byte> data)
    {
        bool mayBeSparse = data.Length >= KernelTrial.ShortestLength && data.Length <= _longest;
        return mayBeSparse ? UpdateLong(register, data) : plain.Update(register, data);
    }

    /// <summary>About the bytes that the plain kernel takes in the time of the preparation.</summary>
    private static long BytesThatRepay(CrcModel model)
    {
        const int ToTime = 2, ToSearch = 20, ToCompile = 30;
        int milliseconds = ToTime;
        if (KnownMultiples.Find(model) is null)
        {
            milliseconds += ToSearch;
        }

        // A browser's interpreter must translate the code too.
        if (RuntimeFeature.IsDynamicCodeCompiled || OperatingSystem.IsBrowser())
        {
            milliseconds += ToCompile;
        }

        long bytesPerMillisecond = FoldLevel == VectorLevel.Scalar ? 2 << 20 : 24 << 20;
        return milliseconds * bytesPerMillisecond;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ulong UpdateLong(ulong register, ReadOnlySpan<byte> data)
    {
        // Threads would contend for the counter, so it rests after the last trial.
        if (_trialsLeft > 0)
        {
            Count(data.Length);
        }

        return (_trial?.FastestFor(data.Length) ?? plain).Update(register, data);
    }

    private void Count(int bytes)
    {
        long seen = Interlocked.Add(ref _bytesSeen, bytes);
        long due = Volatile.Read(ref _nextTrial);
        if (seen < due || Interlocked.CompareExchange(ref _nextTrial, long.MaxValue, due) != due)
        {
            return;
        }

        _trial ??= Prepare();
        _trial.Run();
        _trialsLeft--;
        Volatile.Write(ref _nextTrial, seen * Growth);
    }

    private KernelTrial Prepare()
    {
        SparseMultiple multiple = KnownMultiples.Find(model) ?? MultipleSearch.Find(SparseMultiple.Divisor(model));
        return new([plain, .. new SparsePlan(model, multiple, plain).Candidates()]);
    }
}
