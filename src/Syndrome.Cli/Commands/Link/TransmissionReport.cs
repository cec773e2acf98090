using System.Text.Json.Nodes;
using Syndrome.Channels;
using Syndrome.Simulation;
using Syndrome.Text;

namespace Syndrome.Cli.Commands;

/// <summary>What became of the frames that <c>transmit</c> sent.</summary>
internal sealed class TransmissionReport(string file, LinkCode code, NoisyChannel channel, long seed, TransmissionResult result)
    : IReport
{
    private const int LabelWidth = 12;

    public JsonObject ToJson() => new()
    {
        ["code"] = code.Name,
        ["generator"] = code.Generator?.ToString("X"),
        ["frames"] = result.Frames,
        ["damaged"] = result.Damaged,
        ["detected"] = result.Detected,
        ["corrected"] = result.Corrected,
        ["miscorrected"] = result.Miscorrected,
        ["undetected"] = result.Undetected,
        ["flipped"] = result.FlippedBits,
        ["seed"] = seed,
    };

    public void Print(TextWriter text)
    {
        text.WriteParagraph($"File        {Visible(file)}", LabelWidth);
        text.WriteParagraph($"Code        {code.Description}", LabelWidth);
        text.WriteParagraph($"Channel     {channel}, seed {seed}", LabelWidth);
        text.WriteLine();
        PrintCount(text, "Frames sent", result.Frames, code.Frames);
        PrintCount(text, "Damaged", result.Damaged, $"by {Count(result.FlippedBits, "flipped bit")}");
        PrintCount(text, "Detected", result.Detected, "the receiver knew of the damage");
        if (code.Repairs)
        {
            string miscorrected = $"{result.Miscorrected:N0} of them after a wrong repair";
            PrintCount(text, "Corrected", result.Corrected, "detected, and put right");
            PrintCount(text, "Undetected", result.Undetected, $"accepted with wrong data, {miscorrected}");
        }
        else
        {
            PrintCount(text, "Corrected", result.Corrected, code.Generator is null ? "a checksum only detects" : "a CRC only detects");
            PrintCount(text, "Undetected", result.Undetected, "accepted with wrong data");
        }
    }

    private void PrintCount(TextWriter text, string label, long count, string meaning)
    {
        string number = $"{count:N0}".PadLeft($"{result.Frames:N0}".Length);
        string figures = $"{label,-LabelWidth}{number}  {Figures.Percent(count, result.Frames),9}  ";
        text.WriteParagraph(figures + meaning, indent: figures.Length);
    }
}
