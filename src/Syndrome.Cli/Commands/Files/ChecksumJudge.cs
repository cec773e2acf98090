using System.Buffers.Binary;
using Syndrome.Rules;
using Syndrome.Text;

namespace Syndrome.Cli.Commands;

/// <summary>What an algorithm made of one input. There is no value where the input is too short to end in one.</summary>
internal sealed record ChecksumResult(UInt128? Value)
{
    public bool? Valid { get; init; }

    /// <summary>The value that the input ends in.</summary>
    public UInt128? Stored { get; init; }

    /// <summary>Whether the expected or stored value is this one with its bytes swapped.</summary>
    public bool IsSwapped { get; init; }

    /// <summary>For a failed verdict: its reason, or a reading under which it would have been good.</summary>
    public string? Note { get; init; }
}

/// <summary>Computes, compares or verifies inputs under any algorithm.</summary>
internal sealed class ChecksumJudge(Algorithm algorithm)
{
    /// <summary>Data that ends within a byte is verified in memory, up to this length.</summary>
    private const int LongestPacked = 16 << 20;

    public Algorithm Algorithm => algorithm;

    public bool Verifies { get; init; }

    public ValueText? Expected { get; init; }

    public ValueFormat Format { get; init; }

    private int Width => algorithm.Width;

    private int Bytes => (Width + 7) / 8;

    private ChecksumResult TooShort => new(Value: null) { Valid = false, Note = $"too short to end in a value of {Count(Width, "bit")}" };

    public ChecksumResult Judge(Inline inline)
    {
        if (Verifies && Width % 8 == 0 && inline.Bytes is { } bytes)
        {
            return Verify(new MemoryStream(bytes), progress: null);
        }

        BitString bits = inline.Bits ?? InWireOrder(inline.Bytes);
        return Verifies ? Verify(bits) : Compare(Compute(bits));
    }

    public ChecksumResult Judge(string path)
    {
        if (!Verifies)
        {
            return Compare(InputFile.Read(path, (input, progress) => algorithm.Compute(input, progress)));
        }

        if (Width % 8 == 0)
        {
            return InputFile.Read(path, Verify);
        }

        byte[] whole = InputFile.ReadStart(path, LongestPacked + 1);
        if (whole.Length > LongestPacked)
        {
            throw new Failure($"Cannot verify '{InputFile.NameOf(path)}': "
                + $"with a value that is not whole bytes, the limit is {LongestPacked >> 20} MiB.");
        }

        return Verify(InWireOrder(whole));
    }

    private BitString InWireOrder(ReadOnlySpan<byte> bytes) => BitString.FromBytes(bytes, lowBitFirst: algorithm.Model?.ReflectIn ?? false);

    private UInt128 Compute(BitString wire) => algorithm is CrcAlgorithm crc ? crc.Engine.Compute(wire) : algorithm.Compute(wire);

    private ChecksumResult Verify(BitString wire)
    {
        if (wire.Length < Width)
        {
            return TooShort;
        }

        UInt128 stored = wire[^Width..].ToPolynomial().LowBits;
        if (algorithm.Model is { ReflectOut: true })
        {
            stored = Words.Reflect(stored, Width);
        }

        return Verdict(Compute(wire[..^Width]), stored);
    }

    private ChecksumResult Verify(Stream input, IProgress<long>? progress)
    {
        using var message = new MessageStream(input, Bytes);
        UInt128 value = algorithm.Compute(message, progress);
        if (message.ReadTrailer() is not { } trailer)
        {
            return TooShort;
        }

        UInt128 stored = Polynomial.FromBytes(trailer).LowBits;
        return Verdict(value, algorithm.Model is { ReflectOut: true } ? SwapBytes(stored) : stored);
    }

    private ChecksumResult Verdict(UInt128 value, UInt128 stored)
    {
        ChecksumResult result = algorithm.Accepts(stored, value) ? new(value) { Valid = true } : Mismatch(value, stored);
        return result with { Stored = stored };
    }

    private ChecksumResult Compare(UInt128 value)
    {
        if (Expected is null)
        {
            return new(value);
        }

        if (Expected.Read(Width, Format) == value)
        {
            return new(value) { Valid = true };
        }

        if (Expected.ReadAs(ValueFormat.Decimal, Width) == value)
        {
            return new(value) { Valid = false, Note = "the same in decimal, which --format decimal accepts" };
        }

        // A swapped value need not fit the width, though it fits the bytes.
        return Mismatch(value, Expected.Read(8 * Bytes, Format));
    }

    private ChecksumResult Mismatch(UInt128 value, UInt128? other) => other == SwapBytes(value)
        ? new(value) { Valid = false, IsSwapped = true, Note = "the same with its bytes swapped" }
        : new(value) { Valid = false };

    private UInt128 SwapBytes(UInt128 value) => BinaryPrimitives.ReverseEndianness(value) >> (128 - (8 * Bytes));
}
