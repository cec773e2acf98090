using System.Text.Json.Nodes;
using Syndrome.Images;
using Syndrome.Text;

namespace Syndrome.Cli.Commands;

internal sealed class ImageStampReport(ImageCheck check, StampedImage stamped) : IReport
{
    private readonly ImageReport _value = new(check, stamped.Ranges, stamped.Value);

    public JsonObject ToJson()
    {
        JsonObject fields = _value.ToJson();
        fields["at"] = AddressRange.Hex(stamped.Stamp.Start);
        fields["written"] = Convert.ToHexStringLower(stamped.Stamp.Data.Span);
        return fields;
    }

    public void Print(TextWriter text) =>
        _value.ToTable().Add("Written", $"{HexText.Spaced(stamped.Stamp.Data.Span)} at {AddressRange.Hex(stamped.Stamp.Start)}").Print(text);
}
