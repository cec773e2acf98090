using System.IO.Hashing;

namespace Syndrome;

/// <summary>A CRC of data that arrives in pieces. Its hash is the CRC's wire bytes. One thread may use it at a time.</summary>
public sealed class CrcHasher : NonCryptographicHashAlgorithm
{
    private readonly Crc _crc;

    internal CrcHasher(Crc crc)
        : base(crc.Model.Bytes) => (_crc, Value) = (crc, crc.Empty);

    /// <summary>The CRC of the data so far, as a number.</summary>
    public UInt128 Value { get; private set; }

    /// <summary>A hasher that goes on from the data so far, independently of this one.</summary>
    public CrcHasher Clone() => new(_crc) { Value = Value };

    /// <inheritdoc/>
    public override void Append(ReadOnlySpan<byte> source) => Value = _crc.Append(Value, source);

    /// <inheritdoc/>
    public override void Reset() => Value = _crc.Empty;

    /// <inheritdoc/>
    protected override void GetCurrentHashCore(Span<byte> destination) => _crc.WriteWireBytes(Value, destination);
}
