namespace Syndrome.Rules;

/// <summary>Reads and writes bits in bytes. Position 0 is the top bit of byte 0.</summary>
internal static class Bits
{
    public static bool Get(ReadOnlySpan<byte> bytes, int position) => ((bytes[position >> 3] >> (~position & 7)) & 1) != 0;

    public static void Set(Span<byte> bytes, int position, bool value)
    {
        int mask = 0x80 >> (position & 7);
        bytes[position >> 3] = (byte)(value ? bytes[position >> 3] | mask : bytes[position >> 3] & ~mask);
    }

    /// <summary>A run of up to 128 bits as a number, whose highest bit is the first.</summary>
    public static UInt128 Read(ReadOnlySpan<byte> bytes, int start, int count)
    {
        UInt128 value = 0;
        for (int position = start, end = start + count; position < end;)
        {
            int offset = position & 7;
            int taken = Math.Min(8 - offset, end - position);
            uint part = (uint)(bytes[position >> 3] >> (8 - offset - taken)) & ((1u << taken) - 1);
            value = (value << taken) | part;
            position += taken;
        }

        return value;
    }

    public static void Write(Span<byte> bytes, int start, int count, UInt128 value)
    {
        for (int i = 0; i < count; i++)
        {
            Set(bytes, start + i, UInt128.IsOddInteger(value >> (count - 1 - i)));
        }
    }

    public static void Copy(ReadOnlySpan<byte> source, int from, Span<byte> destination, int to, int count)
    {
        int done = 0;
        if (from % 8 == 0 && to % 8 == 0)
        {
            source.Slice(from / 8, count / 8).CopyTo(destination[(to / 8)..]);
            done = count & ~7;
        }

        for (; done < count; done++)
        {
            Set(destination, to + done, Get(source, from + done));
        }
    }
}
