namespace Syndrome.Identification;

/// <summary>The bytes at a frame's start and end that lie outside the check.</summary>
internal readonly record struct Margins(int Skip, int Trailer)
{
    public const int MaxSkipBytes = 16, MaxTrailerBytes = 4;

    /// <summary>All that are tried, the likeliest first.</summary>
    public static Margins[] All { get; } = [.. Enumerable.Range(0, MaxTrailerBytes + 1)
        .SelectMany(trailer => Enumerable.Range(0, MaxSkipBytes + 1).Select(skip => new Margins(skip, trailer)))
        .OrderBy(CrcCost.Of)];
}

/// <summary>Where a frame holds its message and its check.</summary>
/// <param name="Margins">What lies outside both.</param>
/// <param name="Bits">The bits of the check that are stored.</param>
/// <param name="IsPacked">Whether they are the last bits of the bit stream, and not a number in whole bytes.</param>
/// <param name="IsLittle">Whether the number's low byte comes first, or if packed, its low bit.</param>
/// <param name="Shift">The unused bits below the number.</param>
internal readonly record struct Layout(Margins Margins, int Bits, bool IsPacked, bool IsLittle, int Shift = 0)
{
    /// <summary>The bits between the message and the trailer.</summary>
    public int FieldBits => IsPacked ? Bits : (Bits + 7) & ~7;

    /// <summary>Where the message ends, in bits.</summary>
    public int End(Frame frame) => frame.Length - (8 * Margins.Trailer) - FieldBits;

    public int MessageBits(Frame frame) => End(frame) - (8 * Margins.Skip);

    public bool Holds(Frame frame) => MessageBits(frame) > 0 && (IsPacked || frame.Length % 8 == 0);

    /// <summary>Whether the lengths of the frames that fit a model fix its init and xorout.</summary>
    public bool Determines(CrcModel model, Capture capture, IEnumerable<Frame> fitting) =>
        InitSpace.IsSettled(model.Modulus, fitting.Select(MessageBits), capture.IsBits && IsPacked ? 1 : 8);

    /// <summary>The whole field as a number, unused bits included.</summary>
    public ulong Field(Frame frame, bool reflectIn)
    {
        byte[] bytes = BytesOf(frame, reflectIn);
        int start = End(frame), step = IsPacked ? 1 : 8;
        ulong field = 0;
        for (int i = 0; i < FieldBits; i += step)
        {
            ulong part = IsPacked ? BitAt(bytes, start + i, reflectIn) ? 1u : 0u : bytes[(start + i) >> 3];
            field = IsLittle ? field | (part << i) : (field << step) | part;
        }

        return field;
    }

    public ulong Stored(Frame frame, bool reflectIn) => (Field(frame, reflectIn) >> Shift) & (ulong.MaxValue >> (64 - Bits));

    /// <summary>The CRC of the message.</summary>
    public ulong Compute(Crc crc, Frame frame)
    {
        CrcModel model = crc.Model;
        byte[] bytes = BytesOf(frame, model.ReflectIn);
        int end = End(frame);
        UInt128 value = crc.Compute(bytes.AsSpan(Margins.Skip..(end >> 3)));
        if (end % 8 == 0)
        {
            return (ulong)value;
        }

        UInt128 register = model.ToRegister(value);
        for (int i = end & ~7; i < end; i++)
        {
            register = model.Modulus.TimesX(register, BitAt(bytes, i, model.ReflectIn));
        }

        return (ulong)model.ToValue(register);
    }

    /// <summary>The message and the check as one polynomial. Under a CRC whose init and xorout are 0, it is a multiple of the generator.</summary>
    public Polynomial Codeword(Frame frame, bool reflectIn, bool reflectOut)
    {
        // Counted from the first bit, the top word is the only one that is not full.
        byte[] bytes = BytesOf(frame, reflectIn);
        int length = MessageBits(frame) + Bits;
        var words = new ulong[(length >> 6) + 2];
        for (int at = 8 * Margins.Skip, end = End(frame); at < end; at += 8)
        {
            int count = Math.Min(8, end - at), low = end - at - count + Bits;
            ulong part = (reflectIn ? Words.ReflectEachByte(bytes[at >> 3]) : bytes[at >> 3]) >> (8 - count);
            words[low >> 6] |= part << low;
            words[(low >> 6) + 1] |= part >> 1 >> ~low;
        }

        words[0] |= Bits == 0 ? 0 : reflectOut ? Words.Reflect(Stored(frame, reflectIn)) >> (64 - Bits) : Stored(frame, reflectIn);
        return new(words);
    }

    private static bool BitAt(byte[] bytes, int index, bool lowBitFirst) => ((bytes[index >> 3] >> ((lowBitFirst ? index : ~index) & 7)) & 1) != 0;

    private byte[] BytesOf(Frame frame, bool reflectIn) => IsPacked ? frame.BytesFor(reflectIn) : frame.Bytes;
}
