using static Syndrome.Text.Quoting;

namespace Syndrome;

/// <summary>
/// Recognises a good frame that holds its CRC in another usual way than the wire order that <see cref="Crc.Verify(ReadOnlySpan{byte})"/> expects.
/// Such a frame is not damaged, and must not be repaired.
/// </summary>
internal static class OtherLayout
{
    /// <summary>The layout in words, or null where none fits.</summary>
    public static string? Of(Crc crc, ReadOnlySpan<byte> frame)
    {
        int size = crc.Model.Bytes;
        return frame.Length > size ? Of(crc.Model, crc.Compute(frame[..^size]), frame[^size..]) : null;
    }

    /// <summary>The same from a frame's last bytes, and the CRC of the bytes before them.</summary>
    public static string? Of(CrcModel model, UInt128 value, ReadOnlySpan<byte> end)
    {
        UInt128 highFirst = Polynomial.FromBytes(end).LowBits;
        UInt128 lowFirst = model.SwapBytes(highFirst);
        if (model.Bytes == 1)
        {
            return Alignment(model, value, highFirst) is { } place ? $"{place}a byte of its own" : null;
        }

        string bytes = Count(model.Bytes, "byte") + " of its own";
        if (Alignment(model, value, highFirst) is { } highPlace)
        {
            return $"{highPlace}{bytes}, high byte first";
        }

        return Alignment(model, value, lowFirst) is { } lowPlace ? $"{lowPlace}{bytes}, low byte first" : null;
    }

    /// <summary>The same for bits, whose CRC may be sent from its other end.</summary>
    public static string? Of(Crc crc, BitString frame)
    {
        CrcModel model = crc.Model;
        if (frame.Length <= model.Width)
        {
            return null;
        }

        BitString mirrored = BitString.FromValue(crc.Compute(frame[..^model.Width]), model.Width, lowBitFirst: !model.ReflectOut);
        if (mirrored == frame[^model.Width..])
        {
            return $"the last {Count(model.Width, "bit")}, {(model.ReflectOut ? "high" : "low")} bit first";
        }

        return frame.Length % 8 == 0 ? Of(crc, frame.ToBytes(model.ReflectIn)) : null;
    }

    // The spare bits beside a CRC are all zeros or all ones.
    private static string? Alignment(CrcModel model, UInt128 value, UInt128 field)
    {
        int spare = (8 * model.Bytes) - model.Width;
        UInt128 ones = Words.Mask(spare);
        if (spare == 0)
        {
            return field == value ? "" : null;
        }

        if (field == value || field == (value | (ones << model.Width)))
        {
            return $"the low {Count(model.Width, "bit")} of ";
        }

        bool isAtTop = field == value << spare || field == ((value << spare) | ones);
        return isAtTop ? $"the top {Count(model.Width, "bit")} of " : null;
    }
}
