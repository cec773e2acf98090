namespace Syndrome.Identification;

/// <summary>One distinct frame of a capture. Its first bit is the top bit of byte 0.</summary>
internal sealed class Frame(byte[] bytes, int length, bool isBits)
{
    private byte[]? _mirrored;
    private ByteTotals? _totals;

    public byte[] Bytes => bytes;

    /// <summary>The length in bits.</summary>
    public int Length => length;

    /// <summary>The places in the capture that hold this frame.</summary>
    public List<int> Indexes { get; } = [];

    public ByteTotals Totals => _totals ??= ByteTotals.Of(bytes, 0, bytes.Length);

    /// <summary>The bytes that a model reads. Bits keep their order whatever its refin, so they are packed to suit it.</summary>
    public byte[] BytesFor(bool reflectIn) => isBits && reflectIn ? _mirrored ??= BitString.FromBytes(bytes).ToBytes(lowBitFirst: true) : bytes;
}

/// <summary>The sums and XORs of the bytes at even and at odd places. Every simple checksum follows from them.</summary>
internal readonly record struct ByteTotals(long EvenSum, long OddSum, int EvenXor, int OddXor)
{
    public static ByteTotals operator -(ByteTotals all, ByteTotals part) =>
        new(all.EvenSum - part.EvenSum, all.OddSum - part.OddSum, all.EvenXor ^ part.EvenXor, all.OddXor ^ part.OddXor);

    public static ByteTotals Of(byte[] bytes, int start, int end)
    {
        (long Sum, int Xor) Every(int from)
        {
            (long sum, int xor) = (0, 0);
            for (int i = from; i < end; i += 2)
            {
                (sum, xor) = (sum + bytes[i], xor ^ bytes[i]);
            }

            return (sum, xor);
        }

        var (even, odd) = (Every(start + (start & 1)), Every(start | 1));
        return new(even.Sum, odd.Sum, even.Xor, odd.Xor);
    }
}
