using System.Text.Json.Nodes;

namespace Syndrome.Cli.Commands;

/// <summary>What <c>encode parity</c> wrote.</summary>
internal sealed class ParityEncodingReport(long blocks) : IReport
{
    public JsonObject ToJson() => new() { ["blocks"] = blocks, ["corrected"] = 0, ["uncorrectable"] = 0 };

    public void Print(TextWriter text) => text.WriteLine($"2-D parity: {Count(blocks, "block")}");
}
