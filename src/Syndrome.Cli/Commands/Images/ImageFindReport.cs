using System.Text.Json.Nodes;
using Syndrome.Identification.Images;
using Syndrome.Images;

namespace Syndrome.Cli.Commands;

/// <summary>What <c>image find</c> found, with the command that reproduces it.</summary>
internal sealed class ImageFindReport(IReadOnlyList<ImageFinding> findings, string[] paths, ulong? baseAddress, bool isValueKnown) : IReport
{
    private const int MostShown = 3;

    private bool IsClaimed => findings.Any(finding => finding.IsClaimed);

    public JsonObject ToJson() => new()
    {
        ["candidates"] = Json.Array(findings.Where(finding => finding.IsClaimed), ToJson),
        ["leads"] = Json.Array(findings.Where(finding => !finding.IsClaimed), ToJson),
    };

    public void Print(TextWriter text)
    {
        if (!IsClaimed)
        {
            text.WriteParagraph(isValueKnown ? "No settings give this value beyond chance." : "No check is beyond chance.");
            text.WriteParagraph(Advice());
        }

        foreach ((int index, ImageFinding finding) in findings.Take(MostShown).Index())
        {
            if (index > 0 || !IsClaimed)
            {
                text.WriteLine();
                text.WriteParagraph(IsClaimed ? "This fits too:" : "A lead, which may be chance:");
            }

            Print(text, finding);
        }
    }

    private static string OrderOf(ImageFinding finding) => finding.IsBigEndian ? "big" : "little";

    private static string ValueOf(ImageFinding finding, ImagePlacement placement) => Words.ToHex(placement.Value, finding.Algorithm.Width);

    private static string? ByteText(byte? value) => value is null ? null : $"0x{value:x2}";

    private string Advice()
    {
        if (paths.Length > 1)
        {
            return "The images must be different builds with the same kind of check. Try each alone, or add another.";
        }

        return isValueKnown
            ? "A value of 16 bits or an unusual range needs a second build, with its own --value."
            : "A check of 16 bits or an unusual layout needs a second build. --value takes what the bootloader computed.";
    }

    private JsonNode ToJson(ImageFinding finding)
    {
        var json = new JsonObject
        {
            ["model"] = finding.Algorithm.Model?.ToString() ?? finding.Algorithm.ToString(),
            ["name"] = finding.Algorithm.Model?.Name,
            ["byteOrder"] = OrderOf(finding),
            ["wordBytes"] = finding.WordBytes,
            ["fill"] = ByteText(finding.Fill),
            ["placeholder"] = ByteText(finding.Placeholder),
            ["evidenceBits"] = Math.Round(finding.EvidenceBits, 1),
        };
        AddPlacement(json, finding, 0);
        json["images"] = Json.Array(Enumerable.Range(0, paths.Length), i => AddPlacement(new() { ["file"] = paths[i] }, finding, i));
        return json;
    }

    private JsonObject AddPlacement(JsonObject json, ImageFinding finding, int image)
    {
        ImagePlacement placement = finding.Placements[image];
        json["start"] = AddressRange.Hex(placement.Ranges[0].Start);
        json["end"] = AddressRange.Hex(placement.Ranges[^1].End);
        json["at"] = placement.At is { } at ? AddressRange.Hex(at) : null;
        json["crc"] = ValueOf(finding, placement);
        json["ranges"] = Json.Array(placement.Ranges, ImageInfoReport.ToJson);
        json["command"] = CommandFor(finding, image);
        return json;
    }

    private void Print(TextWriter text, ImageFinding finding)
    {
        var table = new Table().Add("Model", finding.Algorithm.ToString());
        if (finding.WordBytes > 1)
        {
            table.Add("Words", $"{finding.WordBytes} bytes, little-endian, fed top byte first");
        }

        if (finding.Fill is { } fill)
        {
            table.Add("Fill", $"{fill:x2}");
        }

        for (int image = 0; image < paths.Length; image++)
        {
            AddRows(table, finding, image);
        }

        table.Add("Evidence", $"{Math.Floor(finding.EvidenceBits):F0} bits").Print(text);
        if (finding.Placeholder is { } placeholder)
        {
            text.WriteParagraph($"The value's own bytes count as {placeholder:x2} in the range.");
        }

        text.WriteLine(isValueKnown ? "To compute it:" : "To stamp it:");
        text.WriteCommand(CommandFor(finding, 0));
    }

    private void AddRows(Table table, ImageFinding finding, int image)
    {
        ImagePlacement placement = finding.Placements[image];
        if (paths.Length > 1)
        {
            table.Add("File", Visible(paths[image]));
        }

        foreach (AddressRange range in placement.Ranges)
        {
            table.Add("Range", ImageReport.Describe(range));
        }

        string place = placement.At is { } at ? $" at {AddressRange.Hex(at)}" : "";
        string order = isValueKnown ? "" : $", {OrderOf(finding)}-endian";
        string reversal = isValueKnown && finding.IsBigEndian ? ", which is yours with its bytes reversed" : "";
        table.Add("Value", ValueOf(finding, placement) + place + order + reversal);
    }

    private string CommandFor(ImageFinding finding, int image)
    {
        ImagePlacement placement = finding.Placements[image];
        string path = paths[image].StartsWith('-') && paths[image] != InputFile.Standard ? $"./{paths[image]}" : paths[image];
        List<string> words = ["syndrome image", isValueKnown ? "crc" : "stamp", ShellWord(path)];
        if (!isValueKnown)
        {
            words.Add(ShellWord($"stamped{Path.GetExtension(path)}"));
        }

        words.Add($"-m {ShellWord(finding.Algorithm.ToString())}");
        if (baseAddress is { } address)
        {
            words.Add($"--base {AddressRange.Hex(address)}");
        }

        words.AddRange(placement.Ranges.Select(range => $"--range {range}"));
        if (finding.Fill is { } fill)
        {
            words.Add($"--fill {fill:x2}");
        }

        if (finding.WordBytes > 1)
        {
            words.Add($"--word-bytes {finding.WordBytes}");
        }

        if (finding.Placeholder is { } placeholder)
        {
            words.Add($"--placeholder {placeholder:x2}");
        }

        if (placement.At is { } at)
        {
            words.Add($"--at {AddressRange.Hex(at)} --byte-order {OrderOf(finding)}");
        }

        return string.Join(' ', words);
    }
}
