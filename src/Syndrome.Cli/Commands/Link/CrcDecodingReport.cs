using System.Text.Json.Nodes;
using Syndrome.Framing;

namespace Syndrome.Cli.Commands;

/// <summary>What <c>decode crc</c> found.</summary>
internal sealed class CrcDecodingReport(ClassicCodec codec, ClassicDecodeResult result) : IReport
{
    public JsonObject ToJson() => new()
    {
        ["generator"] = codec.Generator.ToString("X"),
        ["codewords"] = result.Codewords,
        ["damaged"] = result.Damaged,
        ["paddingRecovered"] = result.PaddingRecovered,
    };

    public void Print(TextWriter text) => text.WriteParagraph(
        $"{CodecOptions.Describe(codec)}: {Count(result.Codewords, "codeword")}, {result.Damaged:N0} damaged");
}
