using System.Text.Json.Nodes;
using Syndrome.Images;

namespace Syndrome.Cli.Commands;

internal sealed class ImageVerifyReport(ImageCheck check, ImageVerdict verdict, ulong at, bool isBigEndian) : IReport
{
    private readonly ImageReport _value = new(check, verdict.Ranges, verdict.Computed);

    private string Stored => Words.ToHex(verdict.Stored, check.Algorithm.Width);

    public JsonObject ToJson()
    {
        JsonObject fields = _value.ToJson();
        fields["stored"] = Stored;
        fields["at"] = AddressRange.Hex(at);
        fields["byteOrder"] = OrderName(isBigEndian);
        fields["valid"] = verdict.IsValid;
        return fields;
    }

    public void Print(TextWriter text)
    {
        _value.ToTable().Add("Stored", $"{Stored} at {AddressRange.Hex(at)}, {OrderName(isBigEndian)}-endian").Print(text);
        text.WriteLine(Terminal.Verdict(verdict.IsValid));
    }

    /// <summary>What the stored value suggests about a failure.</summary>
    public string? NearMiss()
    {
        if (verdict.IsValid)
        {
            return null;
        }

        byte[] bytes = StoredValue.ToBytes(verdict.Stored, check.ValueBytes, isBigEndian);
        if (StoredValue.Read(bytes, !isBigEndian) == verdict.Computed)
        {
            return $"The value is right with --byte-order {OrderName(!isBigEndian)}.";
        }

        if (verdict.Stored == 0 || verdict.Stored == Words.Mask(8 * bytes.Length))
        {
            return "The stored value looks like a placeholder. Was the image stamped?";
        }

        return "If the settings are in doubt, 'syndrome image find' searches for them.";
    }

    private static string OrderName(bool isBig) => isBig ? "big" : "little";
}
