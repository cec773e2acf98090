namespace Syndrome.Framing;

/// <summary>
/// Where things lie in a classic file. Eight data bytes always make whole encoded bytes, and the padding stands in front.
/// So a file is its count byte, a head that holds the padding and the first (length mod 8) data bytes, and then whole groups.
/// </summary>
/// <param name="DataLength">The number of data bytes.</param>
/// <param name="Padding">The number of padding bits.</param>
/// <param name="BitsPerByte">The encoded bits of one data byte, which is also the encoded bytes of a group.</param>
internal readonly record struct ClassicLayout(long DataLength, int Padding, int BitsPerByte)
{
    public const int GroupSize = 8;

    /// <summary>Some encoders in use pad to 16 bits, and write a count from 1 to 16.</summary>
    private const int LongestPadding = 16;

    public int HeadData => (int)(DataLength % GroupSize);

    /// <summary>The encoded bytes before the first group, with the count byte.</summary>
    public int HeadLength => 1 + ((Padding + (HeadData * BitsPerByte)) / 8);

    public long EncodedLength => checked(HeadLength + (DataLength / GroupSize * BitsPerByte));

    public static ClassicLayout ForData(long length, int bitsPerByte)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        return new(length, -((int)(length % GroupSize) * bitsPerByte) & 7, bitsPerByte);
    }

    /// <summary>Trusts the count byte where it fits the length, and else takes the padding from the length.</summary>
    public static ClassicLayout ForFile(long length, int countByte, int bitsPerByte)
    {
        if (length == 0)
        {
            throw new InvalidDataException("The input is empty, but an encoded file has at least its first byte.");
        }

        long bits = 8 * (length - 1);
        bool countFits = countByte <= LongestPadding && countByte <= bits && (bits - countByte) % bitsPerByte == 0;
        int padding = countFits ? countByte : (int)(bits % bitsPerByte);
        return countFits || padding < 8
            ? new((bits - padding) / bitsPerByte, padding, bitsPerByte)
            : throw new InvalidDataException(Invariant(
                $"No padding fits a file of {length} bytes: it is truncated, or the generator or dataword size is wrong."));
    }
}
