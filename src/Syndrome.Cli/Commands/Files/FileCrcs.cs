namespace Syndrome.Cli.Commands;

/// <summary>The CRCs of one file under several models, from one reading.</summary>
internal sealed record FileCrcs(UInt128[] Values, long Length)
{
    public static FileCrcs Read(string path, Crc[] engines) => InputFile.Read(path, (input, progress) => Compute(engines, input, progress));

    private static FileCrcs Compute(Crc[] engines, Stream input, IProgress<long> progress)
    {
        if (engines is [var only])
        {
            var (value, length) = CrcStreams.Measure(only, input, progress, CancellationToken.None);
            return new([value], length);
        }

        UInt128[] values = Array.ConvertAll(engines, engine => engine.Empty);
        var blocks = new StreamBlocks(input, StreamBlocks.PreferredSize, progress, CancellationToken.None);
        while (blocks.Next(out Span<byte> block))
        {
            for (int i = 0; i < engines.Length; i++)
            {
                values[i] = engines[i].Append(values[i], block);
            }
        }

        return new(values, blocks.BytesRead);
    }
}
