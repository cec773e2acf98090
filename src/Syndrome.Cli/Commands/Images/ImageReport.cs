using System.Text.Json.Nodes;
using Syndrome.Images;
using Syndrome.Text;

namespace Syndrome.Cli.Commands;

/// <summary>A value with the settings that gave it, which <c>image crc</c>, <c>stamp</c> and <c>verify</c> all report.</summary>
internal sealed class ImageReport(ImageCheck check, IReadOnlyList<AddressRange> ranges, UInt128 value)
{
    public static string Describe(AddressRange range) => $"{range} ({range.Length:N0} {(range.Length == 1 ? "byte" : "bytes")})";

    public JsonObject ToJson() => new()
    {
        ["model"] = check.Algorithm.ToString(),
        ["ranges"] = Json.Array(ranges, ImageInfoReport.ToJson),
        ["fill"] = check.Fill is { } fill ? Words.ToHex(fill, 8) : null,
        ["wordBytes"] = check.WordBytes,
        ["crc"] = Words.ToHex(value, check.Algorithm.Width),
    };

    public Table ToTable()
    {
        var table = new Table().Add("Model", check.Algorithm.ToString());
        foreach (AddressRange range in ranges)
        {
            table.Add("Range", Describe(range));
        }

        if (check.Fill is { } fill)
        {
            table.Add("Fill", $"{fill:x2}");
        }

        if (check.WordBytes > 1)
        {
            table.Add("Words", $"{check.WordBytes} bytes, little-endian, top byte first");
        }

        return table.Add(check.Algorithm.Model is null ? "Checksum" : "CRC", Words.ToHex(value, check.Algorithm.Width));
    }

    /// <summary>A script gets the bare value.</summary>
    public void PrintValue(TextWriter text)
    {
        if (Terminal.IsInteractive)
        {
            ToTable().Print(text);
        }
        else
        {
            text.WriteLine(HexText.Bare(value, check.Algorithm.Width));
        }
    }
}
