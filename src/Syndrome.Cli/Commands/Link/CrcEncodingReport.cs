using System.Text.Json.Nodes;
using Syndrome.Framing;

namespace Syndrome.Cli.Commands;

/// <summary>What <c>encode crc</c> made of so many bytes.</summary>
internal sealed class CrcEncodingReport(ClassicCodec codec, long dataLength) : IReport
{
    private long Codewords => dataLength * (8 / codec.DataBits);

    private long Bytes => codec.GetEncodedLength(dataLength);

    public JsonObject ToJson() => new()
    {
        ["generator"] = codec.Generator.ToString("X"),
        ["codewords"] = Codewords,
        ["damaged"] = 0,
        ["bytes"] = Bytes,
    };

    public void Print(TextWriter text) =>
        text.WriteParagraph($"{CodecOptions.Describe(codec)}: {Count(Codewords, "codeword")} in {Count(Bytes, "byte")}");
}
