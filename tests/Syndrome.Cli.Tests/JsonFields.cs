using System.Text.Json;

namespace Syndrome.Cli.Tests;

internal static class JsonFields
{
    public static int Int(this JsonElement json, string path) => json.At(path).GetInt32();

    public static string Text(this JsonElement json, string path) => json.At(path).ToString();

    /// <summary>Follows a path such as <c>results.0.crc</c>.</summary>
    public static JsonElement At(this JsonElement json, string path) =>
        path.Split('.').Aggregate(json, (node, step) => node.ValueKind == JsonValueKind.Array ? node[int.Parse(step)] : node.GetProperty(step));
}
