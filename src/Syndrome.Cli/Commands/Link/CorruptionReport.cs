using System.Text.Json.Nodes;
using Syndrome.Channels;

namespace Syndrome.Cli.Commands;

/// <summary>What <c>corrupt</c> did.</summary>
internal sealed class CorruptionReport(CorruptionResult result, NoisyChannel channel, long seed) : IReport
{
    public JsonObject ToJson() => new() { ["bits"] = result.Bits, ["flipped"] = result.Flipped, ["seed"] = seed };

    public void Print(TextWriter text)
    {
        string cause = channel is FlipChannel ? $"{channel}" : $"{channel}, seed {seed}";
        text.WriteParagraph($"Flipped {result.Flipped:N0} of {Count(result.Bits, "bit")}: {cause}");
    }
}
