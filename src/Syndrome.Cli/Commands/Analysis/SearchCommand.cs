using System.Text.Json.Nodes;
using Syndrome.Analysis;
using Syndrome.Text;

namespace Syndrome.Cli.Commands;

internal sealed class SearchCommand : Verb
{
    private readonly IntegerOption _width, _dataBits, _distance, _top;
    private readonly ValueOption<(int Index, int Count)> _shard;
    private readonly LimitOption _limits;
    private readonly Option<bool> _json;

    public SearchCommand()
        : base(
            "search",
            "Find the best generators of a width. Up to 16 bits, every one is tried.",
            "search --width 8 --data-bits 64",
            "search --width 12 --hd 6 --top 3",
            "search --width 24 --hd 6 --shard 1/4 --time-limit 1")
    {
        _width = Required(new IntegerOption("--width", "W", "The bits in the CRC.", 1, GeneratorSearch.MaxWidth));
        _dataBits = Added(new IntegerOption("--data-bits", "K", "Look for the highest distance at this message length.", 1, int.MaxValue));
        _distance = Added(new IntegerOption("--hd", "D", "Look for the longest message with this Hamming distance.", 3, GeneratorSearch.MaxWidth + 1));
        Require(_dataBits, _distance);
        _top = Added(new IntegerOption("--top", "N", "How many to list.", 1, 100_000, "5"));
        _shard = Added(new ValueOption<(int, int)>("--shard", "I/N", "Try only part I of N. Count the parts from 1 or from 0.", ReadShard, "1/1"));
        _limits = Added(new LimitOption("Past 16 bits, stop after this time."));
        _json = AddJson();
        SetAction(Run);
    }

    private static (int, int) ReadShard(string text) => text.Split('/') is [var index, var count] && NumberText.Integer(count, 1, int.MaxValue) is var parts
        ? ((int)NumberText.Integer(index, 0, parts), (int)parts)
        : throw new FormatException($"{Quote(text)} is not a part and a count, such as 3/8.");

    private static void Print(TextWriter text, GeneratorSearch search, SearchResult result)
    {
        var table = new Table("Explicit", "Koopman", "Normal", " Distance", " Data bits, up to", "Polynomial");
        foreach (var (generator, distance, length, isProven) in result.Best)
        {
            table.Add($"{generator:X}", $"{generator:K}", $"{generator:N}", $"{distance}", length is null ? "any" : $"{(isProven ? "" : "at least ")}{length:N0}", $"{generator}");
        }

        if (result.Best.Count > 0)
        {
            table.Print(text);
        }

        if (result.Best is [{ Distance: 2, IsProven: true }, ..])
        {
            text.WriteLine();
            text.WriteParagraph("At this length, each of these misses some double errors. They are ranked by period, so the first misses the fewest.");
        }

        string scope = search.Shard.Count > 1 ? $" in shard {search.Shard.Index}/{search.Shard.Count}" : "";
        text.WriteLine(result.Best.Count > 0 ? "" : "No generator that was tried reaches this distance.");
        text.WriteParagraph(result.IsExhaustive
            ? $"Exhaustive{scope}: {Count(result.Tried, "generator")}, each of which also stands for its reciprocal."
            : $"Not exhaustive: the best of {Count(result.Tried, "generator")}{scope} that the limits allowed. A better one may exist.");
    }

    private int Run(ParseResult parse)
    {
        var search = new GeneratorSearch((int)_width.Get(parse)) { Top = (int)_top.Get(parse), Shard = _shard.Get(parse), Limits = _limits.Get(parse) };
        Option goal = Exclusive.AtMostOne(parse, _dataBits, _distance) ?? throw new Failure("Say what to look for: --data-bits K for the highest distance, or --hd D for the longest message.");
        using var progress = new Progress("Searching");
        SearchResult result = goal == _dataBits ? search.ForLength((int)_dataBits.Get(parse), progress) : search.ForDistance((int)_distance.Get(parse), progress);
        new Report(parse.GetValue(_json)).Print(
            () => new()
            {
                ["exhaustive"] = result.IsExhaustive,
                ["shard"] = $"{search.Shard.Index}/{search.Shard.Count}",
                ["tried"] = result.Tried,
                ["results"] = Json.Array(result.Best, found => new JsonObject
                {
                    ["explicit"] = found.Generator.ToString("X"),
                    ["koopman"] = found.Generator.ToString("K"),
                    ["hd"] = found.Distance,
                    ["maxDataBits"] = found.MaxDataBits is { } length ? Json.Number(length) : null,
                    ["proven"] = found.IsProven,
                }),
            },
            text => Print(text, search, result));
        return ExitCode.For(result.Best.Count > 0);
    }
}
