using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Syndrome.Cli.Output;

/// <summary>The one JSON document of <c>--json</c>.</summary>
internal static class Json
{
    public static JsonWriterOptions Style => new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static void Print(JsonObject document)
    {
        using var text = new MemoryStream();
        using (var writer = new Utf8JsonWriter(text, Style))
        {
            document.WriteTo(writer);
        }

        Terminal.Out.WriteLine(Encoding.UTF8.GetString(text.GetBuffer().AsSpan(0, (int)text.Length)));
    }

    /// <summary>A number with all its digits, however many.</summary>
    public static JsonNode? Number(UInt128 value) => JsonNode.Parse($"{value}");

    /// <summary>Bounds that are not one exact value, or null.</summary>
    public static JsonObject? Bounds(Analysis.ProbabilityBounds? bounds) => bounds is { IsExact: false } known ? new() { ["low"] = known.Low, ["high"] = known.High } : null;

    public static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) => new([.. items.Select(convert)]);
}
