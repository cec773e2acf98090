using System.Diagnostics.CodeAnalysis;
using Syndrome.Text;

namespace Syndrome.Rules;

/// <summary>
/// A function from bits to a value: a CRC, a sum, an XOR, a Fletcher sum or an LFSR digest. It is immutable and thread-safe.
/// Algorithms with the same text form are equal.
/// </summary>
public abstract class Algorithm : IEquatable<Algorithm>
{
    private protected Algorithm(int width) => Width = width;

    /// <summary>The bits in a value, from 1 to 128.</summary>
    public int Width { get; }

    /// <summary>The model, where the algorithm is a CRC.</summary>
    public virtual CrcModel? Model => null;

    /// <summary>The algorithm in words, as in "the sum of the bytes modulo 256".</summary>
    public abstract string Description { get; }

    /// <summary>
    /// Reads a CRC model in any form of <see cref="CrcModel.Parse"/>, or a name with optional parameters, such as <c>fletcher16</c>,
    /// <c>sum8(negate add=0x55)</c> or <c>crc(width=8 poly=0x31)</c>.
    /// </summary>
    /// <exception cref="FormatException">The text is no algorithm. The message names the cause.</exception>
    public static Algorithm Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return AlgorithmParser.Parse(text);
    }

    /// <summary>Reads what <see cref="Parse"/> does, and returns false for anything else.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out Algorithm? algorithm) => Attempt.Read(text, Parse, out algorithm);

    /// <summary>A CRC as an algorithm.</summary>
    public static Algorithm For(CrcModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        return new CrcAlgorithm(model);
    }

    /// <summary>The value of some bytes.</summary>
    public UInt128 Compute(ReadOnlySpan<byte> data) => Compute(data, spareBits: 0);

    /// <summary>
    /// The value of bits as they are written, the first being the top bit of byte 0. An algorithm that reads each byte from its low bit
    /// reads a short last byte from its last bit.
    /// </summary>
    public UInt128 Compute(BitString bits)
    {
        ArgumentNullException.ThrowIfNull(bits);
        return Compute(bits.ToBytes(), -bits.Length & 7);
    }

    /// <summary>The value of the rest of a stream, in constant memory. Progress counts the bytes read.</summary>
    public abstract UInt128 Compute(Stream input, IProgress<long>? progress = null, CancellationToken cancellationToken = default);

    /// <summary>The text form, which <see cref="Parse"/> reads.</summary>
    public abstract override string ToString();

    /// <inheritdoc/>
    public bool Equals(Algorithm? other) => other is not null && ToString() == other.ToString();

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as Algorithm);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);

    /// <summary>The value of bytes whose last <paramref name="spareBits"/> bits, 0 to 7, are zeros that do not count.</summary>
    internal abstract UInt128 Compute(ReadOnlySpan<byte> data, int spareBits);

    /// <summary>Whether a receiver takes a stored value for the computed one.</summary>
    internal virtual bool Accepts(UInt128 stored, UInt128 computed) => stored == computed;
}
