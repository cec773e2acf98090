using System.Buffers.Binary;

namespace Syndrome.Rules;

/// <summary>How a value's digits are written.</summary>
internal enum Digits
{
    Binary,
    UpperHex,
    LowerHex,
}

/// <summary>
/// Where and how a frame holds a check's value. Some of the value's bits are kept, perhaps mirrored, moved up by the padding,
/// put in byte order, and written from a position. Bits of the field that hold nothing are not touched.
/// </summary>
/// <param name="Position">Where the field starts, in bits. A negative position counts from the end.</param>
/// <param name="ValueBits">The bits of the value that are stored.</param>
internal sealed record Storage(int Position, int ValueBits)
{
    /// <summary>The lowest of the value's bits that is stored.</summary>
    public int FirstBit { get; init; }

    /// <summary>Whether the low bit comes first.</summary>
    public bool IsMirrored { get; init; }

    /// <summary>Whether the field is whole bytes, with the low byte first.</summary>
    public bool IsLittle { get; init; }

    /// <summary>In a little-endian field, the bits below the value.</summary>
    public int Padding { get; init; }

    public Digits Digits { get; init; }

    /// <summary>The bits from the field's start to its end.</summary>
    public int FieldBits => Digits == Digits.Binary ? NumberBits : 8 * ((NumberBits + 3) / 4);

    /// <summary>Whether some bits of the field hold nothing.</summary>
    public bool HasSpareBits => Digits == Digits.Binary && NumberBits != ValueBits;

    private int NumberBits => IsLittle ? (ValueBits + Padding + 7) & ~7 : ValueBits;

    /// <summary>The place of a whole value at the frame's end. A CRC goes in wire order, and anything else high byte first.</summary>
    public static Storage AtEnd(Algorithm algorithm)
    {
        var storage = new Storage(0, algorithm.Width);
        if (algorithm.Model is { } model && model.Width % 8 == 0)
        {
            storage = storage with { IsLittle = model.ReflectOut && model.Width > 8 };
        }
        else if (algorithm.Model is { } packed)
        {
            // The CRC follows the message's last bit, in the order in which the model reads bits.
            storage = storage with { IsMirrored = packed.ReflectIn != packed.ReflectOut, IsLittle = packed.ReflectIn };
            storage = storage with { Padding = storage.IsLittle ? -packed.Width & 7 : 0 };
        }

        return storage with { Position = -storage.FieldBits };
    }

    public int StartIn(int length) => Position < 0 ? length + Position : Position;

    public bool Fits(int length) => StartIn(length) >= 0 && StartIn(length) + FieldBits <= length;

    /// <summary>Whether a bit of the field, counted from its start, holds part of the value.</summary>
    public bool Holds(int offset) => !HasSpareBits || UInt128.IsOddInteger(Arrange(Words.Mask(ValueBits)) >> (NumberBits - 1 - offset));

    /// <summary>The part of a value that is stored.</summary>
    public UInt128 Keep(UInt128 value) => (value >> FirstBit) & Words.Mask(ValueBits);

    /// <summary>The stored value, or null where hex digits are expected and something else stands.</summary>
    public UInt128? Read(ReadOnlySpan<byte> frame, int start)
    {
        if ((Digits == Digits.Binary ? Bits.Read(frame, start, NumberBits) : ReadHex(frame, start)) is not { } number)
        {
            return null;
        }

        UInt128 value = IsLittle ? SwapBytes(number) >> Padding : number;

        // A hex digit has no spare bits: one that is too large is a wrong value.
        if (Digits == Digits.Binary)
        {
            value &= Words.Mask(ValueBits);
        }

        return IsMirrored && value <= Words.Mask(ValueBits) ? Words.Reflect(value, ValueBits) : value;
    }

    public void Write(Span<byte> frame, int start, UInt128 kept)
    {
        UInt128 number = Arrange(IsMirrored ? Words.Reflect(kept, ValueBits) : kept);
        if (Digits == Digits.Binary)
        {
            UInt128 spare = Bits.Read(frame, start, NumberBits) & ~Arrange(Words.Mask(ValueBits));
            Bits.Write(frame, start, NumberBits, number | spare);
            return;
        }

        int count = FieldBits / 8;
        for (int i = 0; i < count; i++)
        {
            int digit = (int)((number >> (4 * (count - 1 - i))) & 0xf);
            Bits.Write(frame, start + (8 * i), 8, HexDigits.Write(digit, isUpper: Digits == Digits.UpperHex));
        }
    }

    private UInt128 Arrange(UInt128 value) => IsLittle ? SwapBytes(value << Padding) : value;

    private UInt128 SwapBytes(UInt128 number) => BinaryPrimitives.ReverseEndianness(number) >> (128 - NumberBits);

    // Receivers take either case.
    private UInt128? ReadHex(ReadOnlySpan<byte> frame, int start)
    {
        UInt128 number = 0;
        for (int at = start; at < start + FieldBits; at += 8)
        {
            if (HexDigits.Read((byte)Bits.Read(frame, at, 8)) is not { } digit)
            {
                return null;
            }

            number = (number << 4) | (uint)digit;
        }

        return number;
    }
}

/// <summary>Hex digits in ASCII.</summary>
internal static class HexDigits
{
    public static int? Read(byte letter) => letter switch
    {
        >= (byte)'0' and <= (byte)'9' => letter - '0',
        >= (byte)'A' and <= (byte)'F' => letter - 'A' + 10,
        >= (byte)'a' and <= (byte)'f' => letter - 'a' + 10,
        _ => null,
    };

    public static byte Write(int digit, bool isUpper) => (isUpper ? "0123456789ABCDEF"u8 : "0123456789abcdef"u8)[digit];
}
