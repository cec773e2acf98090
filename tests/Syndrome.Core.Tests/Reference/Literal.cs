namespace Syndrome.Tests;

/// <summary>The formats as their definitions state them, on strings of digits. Nothing here is shared with the library.</summary>
internal static class Literal
{
    public static string Remainder(string dividend, string generator)
    {
        char[] rest = [.. dividend.PadLeft(generator.Length - 1, '0')];
        for (int i = 0; i + generator.Length <= rest.Length; i++)
        {
            if (rest[i] == '1')
            {
                for (int j = 0; j < generator.Length; j++)
                {
                    rest[i + j] = rest[i + j] == generator[j] ? '0' : '1';
                }
            }
        }

        return new(rest[^(generator.Length - 1)..]);
    }

    public static string Codeword(string dataword, string generator) => dataword + Remainder(dataword + new string('0', generator.Length - 1), generator);

    public static byte[] ClassicEncode(byte[] data, string generator, int size)
    {
        string stream = string.Concat(Samples.ToBits(data).Chunk(size).Select(dataword => Codeword(new(dataword), generator)));
        int padding = (8 - (stream.Length % 8)) % 8;
        return [(byte)padding, .. Samples.FromBits(new string('0', padding) + stream)];
    }

    public static (byte[] Data, int Damaged) ClassicDecode(byte[] file, string generator, int size)
    {
        string[] codewords = [.. Samples.ToBits(file)[(8 + file[0])..].Chunk(size + generator.Length - 1).Select(digits => new string(digits))];
        return (Samples.FromBits(string.Concat(codewords.Select(word => word[..size]))), codewords.Count(word => Remainder(word, generator).Contains('1')));
    }

    public static byte[] ParityEncode(byte[] data) => [.. data.Chunk(8).SelectMany(rows =>
    {
        string[] matrix = [.. rows.Select(row => row.ToString("b8"))];
        string columnParities = string.Concat(Enumerable.Range(0, 8).Select(column => matrix.Count(row => row[column] == '1') % 2));
        string rowParities = string.Concat(matrix.Select(row => row.Count('1') % 2)).PadRight(8, '0');
        return Samples.FromBits(columnParities + rowParities).Concat(rows);
    })];

    public static IEnumerable<int> Rand(int seed)
    {
        List<long> r = [seed == 0 ? 1 : seed];
        for (int i = 1; ; i++)
        {
            r.Add(i switch
            {
                <= 30 => ((16807 * r[i - 1] % 2147483647) + 2147483647) % 2147483647,
                <= 33 => r[i - 31],
                _ => (r[i - 3] + r[i - 31]) & 0xffffffff,
            });
            if (i >= 344)
            {
                yield return (int)(r[i] >> 1);
            }
        }
    }

    public static byte[] LinkNoise(byte[] data, double ratio, int seed) =>
        Samples.Flipped(data, [.. Rand(seed).Take(8 * data.Length).Index().Where(draw => draw.Item / 2147483647.0 < ratio).Select(draw => draw.Index)]);
}
