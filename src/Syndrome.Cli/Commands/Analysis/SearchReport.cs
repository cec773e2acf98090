using System.Text.Json.Nodes;
using Syndrome.Analysis;

namespace Syndrome.Cli.Commands;

/// <summary>The generators that <c>search</c> found, and how far it looked.</summary>
internal sealed class SearchReport(GeneratorSearch search, SearchResult result) : IReport
{
    private string Shard => $"{search.Shard.Index}/{search.Shard.Count}";

    public JsonObject ToJson() => new()
    {
        ["exhaustive"] = result.IsExhaustive,
        ["shard"] = Shard,
        ["tried"] = result.Tried,
        ["results"] = Json.Array(result.Best, found => new JsonObject
        {
            ["explicit"] = found.Generator.ToString("X"),
            ["koopman"] = found.Generator.ToString("K"),
            ["hd"] = found.Distance,
            ["maxDataBits"] = found.MaxDataBits is { } length ? Json.Number(length) : null,
            ["proven"] = found.IsProven,
        }),
    };

    public void Print(TextWriter text)
    {
        if (result.Best.Count == 0)
        {
            text.WriteLine("No generator that was tried reaches this Hamming distance.");
        }
        else
        {
            PrintBest(text);
            text.WriteLine();
        }

        string scope = search.Shard.Count > 1 ? $" in shard {Shard}" : "";
        string tried = Count(result.Tried, "generator");
        text.WriteParagraph(result.IsExhaustive
            ? $"Exhaustive{scope}: {tried}, each of which also stands for its reciprocal."
            : $"Not exhaustive: the best of {tried}{scope} that the limits allowed. A better one may exist.");
    }

    private void PrintBest(TextWriter text)
    {
        var table = new Table("Explicit", "Koopman", "Normal", " Hamming distance", " Data bits, up to", "Polynomial");
        foreach (var (generator, distance, length, isProven) in result.Best)
        {
            string bound = isProven ? "" : "at least ";
            string reach = length is null ? "any" : $"{bound}{length:N0}";
            table.Add($"{generator:X}", $"{generator:K}", $"{generator:N}", $"{distance}", reach, $"{generator}");
        }

        table.Print(text);
        if (result.Best is [{ Distance: 2, IsProven: true }, ..])
        {
            text.WriteLine();
            text.WriteParagraph("At this length, each of these misses some double errors. "
                + "They are ranked by period, so the first misses the fewest.");
        }
    }
}
