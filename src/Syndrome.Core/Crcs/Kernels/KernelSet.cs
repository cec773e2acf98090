using System.Runtime.CompilerServices;

namespace Syndrome.Kernels;

/// <summary>An engine's kernels for short, middling and long input. Each is made when its first input comes.</summary>
internal struct KernelSet
{
    private CrcKernel? _short, _plain, _long;

    /// <summary>One kernel for every length.</summary>
    public KernelSet(CrcKernel kernel)
    {
        _short = kernel;
        _plain = kernel;
        _long = kernel;
    }

    /// <summary>Each kernel has a call of its own. Where one call serves them all, Zen 3 can take twice as long on short input.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Update(CrcModel model, ulong register, ReadOnlySpan<byte> data)
    {
        if (data.Length <= CrcKernel.ShortInput)
        {
            return (_short ?? CreateShort(model)).Update(register, data);
        }

        if (data.Length < CrcKernel.LongInput)
        {
            return (_plain ?? CreatePlain(model)).Update(register, data);
        }

        return (_long ?? CreateLong(model)).Update(register, data);
    }

    // Threads that race here make equal kernels, and either will do.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private CrcKernel CreatePlain(CrcModel model) => _plain ??= CrcKernel.Plain(model);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private CrcKernel CreateShort(CrcModel model) => _short = CrcKernel.ForShortInput(model) ?? CreatePlain(model);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private CrcKernel CreateLong(CrcModel model) => _long = CrcKernel.ForLongInput(model, CreatePlain(model));
}
