using Syndrome.Vectors;

namespace Syndrome.Channels;

/// <summary>
/// The <c>linksim</c> program of networking courses, byte for byte on every platform. The first byte is spared.
/// Every later bit draws one number from glibc's <c>rand()</c>, and flips where <c>rand() / 2147483647.0 &lt; ratio</c>.
/// </summary>
public static class LinkSim
{
    /// <summary>Flips bits in place.</summary>
    public static void Corrupt(Span<byte> data, double errorRatio, int seed) =>
        new LinkSimKernel(errorRatio, seed, Isa.Best).Apply(data[Math.Min(1, data.Length)..]);

    /// <summary>Copies the rest of a stream with bits flipped, in constant memory. Progress counts the bytes read.</summary>
    public static void Corrupt(
        Stream input, Stream output, double errorRatio, int seed, IProgress<long>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(output);
        var kernel = new LinkSimKernel(errorRatio, seed, Isa.Best);
        if (input.ReadByte() is not (>= 0 and var first))
        {
            return;
        }

        output.WriteByte((byte)first);
        var blocks = new StreamBlocks(input, LinkSimKernel.WidestRound, progress, cancellationToken);
        while (blocks.Next(out Span<byte> block))
        {
            kernel.Apply(block);
            output.Write(block);
        }
    }
}
