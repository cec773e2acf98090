using System.Text.Json.Nodes;
using Syndrome.Images;

namespace Syndrome.Cli.Commands;

internal sealed class ImageInfoReport(FirmwareImage image) : IReport
{
    private IEnumerable<Piece> Pieces => image.Cut(image.Extent);

    private long DataBytes => image.Segments.Sum(segment => (long)segment.Data.Length);

    private string? Entry => image.EntryPoint is { } entry ? AddressRange.Hex(entry) : null;

    public static (string Key, string Name) NamesOf(ImageFormat format) => format switch
    {
        ImageFormat.IntelHex => ("ihex", "Intel HEX"),
        ImageFormat.SRecord => ("srec", "S-records"),
        ImageFormat.Elf => ("elf", "ELF"),
        _ => ("binary", "raw binary"),
    };

    public static JsonNode ToJson(AddressRange range) => new JsonObject
    {
        ["start"] = AddressRange.Hex(range.Start),
        ["end"] = AddressRange.Hex(range.End),
        ["bytes"] = range.Length,
    };

    public JsonObject ToJson() => new()
    {
        ["format"] = NamesOf(image.Format).Key,
        ["entry"] = Entry,
        ["bytes"] = DataBytes,
        ["segments"] = Json.Array(image.Segments, segment => ToJson(segment.Range)),
        ["gaps"] = Json.Array(Pieces.Where(piece => piece.IsGap), gap => ToJson(gap.Range)),
    };

    public void Print(TextWriter text)
    {
        var table = new Table().Add("Format", NamesOf(image.Format).Name).Add("Entry point", Entry ?? "none");
        foreach (Piece piece in Pieces)
        {
            table.Add(piece.IsGap ? "Gap" : "Data", ImageReport.Describe(piece.Range));
        }

        table.Print(text);
    }
}
