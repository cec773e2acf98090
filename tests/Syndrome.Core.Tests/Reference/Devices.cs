using System.Text.Json;

namespace Syndrome.Tests;

/// <summary>An entry of the reference files on devices. One with no check has no rule.</summary>
internal sealed record Device(string Id, bool HasRule, BitString[] Capture, BitString[] Good, BitString[] Bad)
{
    public static Device[] Load(string file) => [.. JsonElement.Parse(File.ReadAllText(Outside.DataFile(file))).EnumerateArray().Select(entry => new Device(
        entry.GetProperty("id").GetString(),
        entry.TryGetProperty("rule", out JsonElement rule) && rule.ValueKind == JsonValueKind.String,
        Frames(entry, "capture"),
        Frames(entry, "good"),
        Frames(entry, "bad")))];

    /// <summary>Reads hex, or <c>{36}</c> and hex.</summary>
    public static BitString Frame(string text)
    {
        string[] parts = text.Split('}');
        BitString bits = BitString.FromBytes(Samples.FromHex(parts[^1]));
        return parts.Length == 1 ? bits : bits[..int.Parse(parts[0][1..])];
    }

    private static BitString[] Frames(JsonElement entry, string name) => entry.TryGetProperty(name, out JsonElement text) && text.ValueKind == JsonValueKind.String
        ? [.. text.GetString().Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Frame)]
        : [];
}
