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
            ["publishedHd"] = found.PublishedDistance,
            ["publishedDataBits"] = found.PublishedDataBits is { } published ? Json.Number(published) : null,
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

    private static string DescribeReach(FoundGenerator found) => found switch
    {
        { PublishedDataBits: { } published } => $"published {published:N0}",
        { MaxDataBits: null } => "any",
        { IsProven: true } => $"{found.MaxDataBits:N0}",
        _ => $"at least {found.MaxDataBits:N0}",
    };

    private static string DescribeProof(FoundGenerator found) => found.MaxDataBits > 0
        ? $"For {found.Generator:X}, distance {found.Distance} is proven up to {found.MaxDataBits:N0}."
        : $"For {found.Generator:X}, nothing is proven.";

    private void PrintBest(TextWriter text)
    {
        var table = new Table("Explicit", "Koopman", "Normal", " Hamming distance", " Data bits, up to", "Polynomial");
        foreach (FoundGenerator found in result.Best)
        {
            Polynomial generator = found.Generator;
            int distance = found.PublishedDistance ?? found.Distance;
            table.Add($"{generator:X}", $"{generator:K}", $"{generator:N}", $"{distance}", DescribeReach(found), $"{generator}");
        }

        table.Print(text);
        string[] proofs = [.. result.Best.Where(found => found.PublishedDataBits is not null).Select(DescribeProof)];
        if (proofs.Length > 0)
        {
            text.WriteLine();
            text.WriteParagraph("A published length is from Philip Koopman's table, and was not proven within the limits. "
                + string.Join(' ', proofs));
        }

        if (result.Best is [{ Distance: 2, IsProven: true }, ..])
        {
            text.WriteLine();
            text.WriteParagraph("At this length, each of these misses some double errors. "
                + "They are ranked by period, so the first misses the fewest.");
        }
    }
}
