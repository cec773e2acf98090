namespace Syndrome.Testing;

internal static class Samples
{
    public static byte[] Bytes(int length, int seed = 1) => new Random(seed).Bytes(length);

    public static byte[] Bytes(this Random random, int length)
    {
        var bytes = new byte[length];
        random.NextBytes(bytes);
        return bytes;
    }

    public static string Bits(this Random random, int length) => new(random.GetItems(['0', '1'], length));

    public static byte[] FromHex(string text) => Convert.FromHexString(text.Replace(" ", ""));

    public static string ToBits(IEnumerable<byte> bytes) => string.Concat(bytes.Select(value => value.ToString("b8")));

    public static byte[] FromBits(string bits) => [.. bits.Chunk(8).Select(digits => Convert.ToByte(new string(digits), 2))];

    public static byte[] Flipped(byte[] data, params int[] bits)
    {
        byte[] copy = [.. data];
        Array.ForEach(bits, bit => copy[bit / 8] ^= (byte)(0x80 >> (bit % 8)));
        return copy;
    }

    /// <summary>The positions of the bits that differ.</summary>
    public static int[] Differences(byte[] left, byte[] right) =>
        [.. Enumerable.Range(0, 8 * left.Length).Where(bit => ((left[bit / 8] ^ right[bit / 8]) & (0x80 >> (bit % 8))) != 0)];
}
