using System.Numerics;
using System.Runtime.CompilerServices;

namespace Syndrome;

/// <summary>An engine whose values have a type of their own size, so that they need no cast.</summary>
/// <typeparam name="T">An unsigned integer at least as wide as the model.</typeparam>
public sealed class Crc<T> : Crc
    where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T>
{
    /// <summary>Makes the engine for a model that fits <typeparamref name="T"/>.</summary>
    public Crc(CrcModel model)
        : base(model) => ArgumentOutOfRangeException.ThrowIfGreaterThan(model.Width, 8 * Unsafe.SizeOf<T>(), nameof(model));

    /// <inheritdoc cref="Crc.Compute(ReadOnlySpan{byte})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public new T Compute(ReadOnlySpan<byte> data) => Unsafe.SizeOf<T>() <= 8 ? T.CreateTruncating(ComputeNarrow(data)) : T.CreateTruncating(base.Compute(data));

    /// <inheritdoc cref="Crc.Compute(BitString)"/>
    public new T Compute(BitString message) => T.CreateTruncating(base.Compute(message));

    /// <inheritdoc cref="Crc.Compute(Stream, IProgress{long}, CancellationToken)"/>
    public new T Compute(Stream input, IProgress<long>? progress = null, CancellationToken cancellationToken = default) =>
        T.CreateTruncating(base.Compute(input, progress, cancellationToken));

    /// <inheritdoc cref="Crc.Append"/>
    public T Append(T crc, ReadOnlySpan<byte> data) => T.CreateTruncating(base.Append(UInt128.CreateTruncating(crc), data));

    /// <inheritdoc cref="Crc.Combine"/>
    public T Combine(T first, T second, long secondLength) =>
        T.CreateTruncating(base.Combine(UInt128.CreateTruncating(first), UInt128.CreateTruncating(second), secondLength));
}
