using System.Runtime.CompilerServices;
using Syndrome.Kernels;

namespace Syndrome;

/// <summary>
/// Computes one CRC model with the fastest kernel that the processor has. An engine is immutable and thread-safe.
/// It builds its constants on first use, and a faster kernel once much long input has come. Otherwise a span allocates nothing.
/// </summary>
public partial class Crc
{
    // Kernels keep the register where the next bit enters: mirrored at the low end, or unmirrored at the top of 64 or 128 bits.
    private readonly ulong _start, _xorOut;
    private readonly int _shift;
    private readonly bool _isPlain;
    private KernelSet _kernels;
    private SlicedTables<UInt128>? _wideTables;

    /// <summary>Makes the engine for a model.</summary>
    public Crc(CrcModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        Model = model;
        _shift = model.ReflectIn ? 0 : (model.Width <= 64 ? 64 : 128) - model.Width;
        _isPlain = model.Width <= 64 && model.ReflectIn == model.ReflectOut;
        (_start, _xorOut) = ((ulong)Enter(model.Init), (ulong)model.XorOut);
    }

    internal Crc(CrcModel model, CrcKernel kernel)
        : this(model) => _kernels = new(kernel);

    /// <summary>The parameters.</summary>
    public CrcModel Model { get; }

    /// <summary>The CRC of no data, from which <see cref="Append"/> starts.</summary>
    internal UInt128 Empty => Model.ToValue(Model.Init);

    /// <summary>The CRC of some bytes.</summary>
    public UInt128 Compute(ReadOnlySpan<byte> data) => _isPlain ? ComputeNarrow(data) : ComputeGenerally(data);

    /// <summary>The CRC of a message of any length, whose bits enter in the order given whatever the model's refin.</summary>
    public UInt128 Compute(BitString message)
    {
        ArgumentNullException.ThrowIfNull(message);
        int whole = message.Length / 8;
        UInt128 register = Model.ToRegister(Compute(message.ToBytes(Model.ReflectIn).AsSpan(0, whole)));
        for (int i = 8 * whole; i < message.Length; i++)
        {
            register = Model.Modulus.TimesX(register, message[i]);
        }

        return Model.ToValue(register);
    }

    /// <summary>The CRC of the rest of a stream, in constant memory. A large file is read on all cores. Progress counts the bytes read.</summary>
    public UInt128 Compute(Stream input, IProgress<long>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(input);
        return CrcStreams.Measure(this, input, progress, cancellationToken).Value;
    }

    /// <summary>Goes on from the CRC of earlier data, and returns the CRC of both together.</summary>
    public UInt128 Append(UInt128 crc, ReadOnlySpan<byte> data)
    {
        Model.Fitting(crc, nameof(crc));
        if (_isPlain)
        {
            ulong register = ((ulong)crc ^ _xorOut) << _shift;
            return (_kernels.Update(Model, register, data) >> _shift) ^ _xorOut;
        }

        return AppendGenerally(crc, data);
    }

    /// <summary>The CRC of two parts together, from their own CRCs and the second one's length in bytes.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The length is negative, or a CRC does not fit the width.</exception>
    public UInt128 Combine(UInt128 first, UInt128 second, long secondLength)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(secondLength);
        UInt128 head = Model.ToRegister(Model.Fitting(first, nameof(first))), tail = Model.ToRegister(Model.Fitting(second, nameof(second)));

        // The second part began from init, where it should have begun from the first part's register.
        return secondLength == 0 ? first : Model.ToValue(tail ^ Model.Modulus.Multiply(head ^ Model.Init, Model.Modulus.PowerOfX((UInt128)secondLength * 8)));
    }

    /// <summary>Whether the bytes end in the CRC of what comes before it, in wire order. A CRC that is not whole bytes is their last bits.</summary>
    public bool Verify(ReadOnlySpan<byte> codeword) => codeword.Length >= Model.Bytes && EndsRight(Compute(codeword[..^Model.Bytes]), codeword[^Model.Bytes..]);

    /// <summary>Whether the bits end in the CRC of the bits before it, in wire order.</summary>
    public bool Verify(BitString codeword)
    {
        ArgumentNullException.ThrowIfNull(codeword);
        return codeword.Length >= Model.Width && GetWireBits(Compute(codeword[..^Model.Width])).Equals(codeword[^Model.Width..]);
    }

    /// <summary>Whether the rest of a stream ends in its CRC, as <see cref="Verify(ReadOnlySpan{byte})"/> has it.</summary>
    public bool Verify(Stream codeword, IProgress<long>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(codeword);
        return CrcStreams.Verify(this, codeword, progress, cancellationToken);
    }

    /// <summary>A CRC's bytes in the order in which they are sent: the low byte first where the model has refout, else the high byte.</summary>
    /// <remarks>A CRC that is not whole bytes is given as a number in the fewest bytes. To make a codeword with it, use <see cref="GetWireBits"/>.</remarks>
    public byte[] GetWireBytes(UInt128 crc)
    {
        var bytes = new byte[Model.Bytes];
        WriteWireBytes(crc, bytes);
        return bytes;
    }

    /// <summary>Writes the bytes of <see cref="GetWireBytes"/>, and returns their number.</summary>
    public int WriteWireBytes(UInt128 crc, Span<byte> destination)
    {
        Model.Fitting(crc, nameof(crc));
        ArgumentOutOfRangeException.ThrowIfLessThan(destination.Length, Model.Bytes, nameof(destination));
        for (int i = 0; i < Model.Bytes; i++)
        {
            destination[Model.ReflectOut ? i : Model.Bytes - 1 - i] = (byte)(crc >> (8 * i));
        }

        return Model.Bytes;
    }

    /// <summary>A CRC's bits in the order in which they are sent.</summary>
    public BitString GetWireBits(UInt128 crc) => BitString.FromValue(Model.Fitting(crc, nameof(crc)), Model.Width, Model.ReflectOut);

    /// <summary>A new incremental hasher, whose hash is the CRC's wire bytes.</summary>
    public CrcHasher CreateHasher() => new(this);

    /// <inheritdoc/>
    public override string ToString() => Model.Label;

    /// <summary>Judges a codeword from its last bytes, which hold the CRC, and the CRC of the bytes before them.</summary>
    internal bool EndsRight(UInt128 crc, ReadOnlySpan<byte> end)
    {
        if (Model.Width % 8 == 0)
        {
            Span<byte> wire = stackalloc byte[16];
            return wire[..WriteWireBytes(crc, wire)].SequenceEqual(end);
        }

        // The first byte ends the message. A right CRC then differs from the register by xorout alone.
        UInt128 register = Model.ToRegister(crc), stored = 0;
        for (int i = 0; i < 8 * end.Length; i++)
        {
            bool bit = (end[i / 8] & (Model.ReflectIn ? 1 << (i % 8) : 0x80 >> (i % 8))) != 0;
            (register, stored) = i < (8 * end.Length) - Model.Width ? (Model.Modulus.TimesX(register, bit), stored) : (register, (stored << 1) | (bit ? 1u : 0u));
        }

        return (register ^ stored) == Model.ToRegister(0);
    }

    /// <summary>The short way, for a width up to 64.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private protected ulong ComputeNarrow(ReadOnlySpan<byte> data) =>
        _isPlain ? (_kernels.Update(Model, _start, data) >> _shift) ^ _xorOut : (ulong)ComputeGenerally(data);

    // Inlined, these rare ways would use up the caller's inlining budget, and the short way would then become a call.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private UInt128 ComputeGenerally(ReadOnlySpan<byte> data) => AppendGenerally(Empty, data);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private UInt128 AppendGenerally(UInt128 crc, ReadOnlySpan<byte> data)
    {
        UInt128 register = Enter(Model.ToRegister(crc));
        register = Model.Width <= 64
            ? _kernels.Update(Model, (ulong)register, data)
            : (_wideTables ??= new(Model)).Update(register, data);
        return Model.ToValue(Model.ReflectIn ? Words.Reflect(register, Model.Width) : register >> _shift);
    }

    private UInt128 Enter(UInt128 register) => Model.ReflectIn ? Words.Reflect(register, Model.Width) : register << _shift;
}
