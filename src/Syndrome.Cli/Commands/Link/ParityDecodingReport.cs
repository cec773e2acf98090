using System.Text.Json.Nodes;
using Syndrome.Parity;

namespace Syndrome.Cli.Commands;

/// <summary>What <c>decode parity</c> found.</summary>
internal sealed class ParityDecodingReport(ParityDecodeResult result, bool isQuiet) : IReport
{
    public JsonObject ToJson() => new()
    {
        ["blocks"] = result.Blocks,
        ["corrected"] = result.Corrected,
        ["uncorrectable"] = result.Uncorrectable,
    };

    public void Print(TextWriter text)
    {
        if (!isQuiet)
        {
            string damage = $"{result.Corrected:N0} corrected, {result.Uncorrectable:N0} uncorrectable";
            text.WriteLine($"2-D parity: {Count(result.Blocks, "block")}, {damage}");
        }
    }
}
