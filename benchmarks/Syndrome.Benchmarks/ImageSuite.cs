namespace Syndrome.Benchmarks;

/// <summary>The CRC of 16 MiB of firmware in records, start-up included. The target is for the native binary.</summary>
internal static class ImageSuite
{
    public static IEnumerable<Race> Races()
    {
        using var scratch = new Scratch();
        scratch.Fill("data", 16);
        foreach (var (name, format, recordBytes) in new[] { ("Intel HEX", "-intel", 16), ("Intel HEX", "-intel", 32), ("S-records", "-motorola", 32) })
        {
            scratch.Run("srec_cat", $"data -binary -offset 0x08000000 -execution-start-address 0 -o image {format} -output_block_size={recordBytes}");
            string Ours() => scratch.Run(Scratch.Syndrome, "image crc image -m crc32");
            string Peer() => scratch.Run("srec_cat", $"image {format} -crc32-b-e 0x09000000 -crop 0x09000000 0x09000004 -o - -hex-dump");
            Race.Require(Peer().Replace(" ", "").Contains($":{Ours().Trim()}", StringComparison.OrdinalIgnoreCase), "image crc and srec_cat");
            yield return new($"`image crc`, {name} of {recordBytes} bytes", () => Ours(), "`srec_cat`", () => Peer(), Scratch.IsOwnBuild ? null : 10);
        }
    }
}
