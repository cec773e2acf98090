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
        _dataBits = Added(new IntegerOption("--data-bits", "K", "Look for the highest Hamming distance at this message length.", 1, int.MaxValue));
        _distance = Added(new IntegerOption("--hd", "D", "Look for the longest message with this Hamming distance.", 3, GeneratorSearch.MaxWidth + 1));
        Require(_dataBits, _distance);
        _top = Added(new IntegerOption("--top", "N", "How many to list.", 1, 100_000, "5"));
        _shard = Added(new ValueOption<(int, int)>("--shard", "I/N", "Try only part I of N. Count the parts from 1 or from 0.", ReadShard, "1/1"));
        _limits = Added(new LimitOption("Past 16 bits, stop after this time."));
        _json = AddJson();
        SetAction(Run);
    }

    private static (int, int) ReadShard(string text)
    {
        if (text.Split('/') is not [var index, var count])
        {
            throw new FormatException($"{Quote(text)} is not a part and a count, such as 3/8.");
        }

        long parts = NumberText.Integer(count, 1, int.MaxValue);
        return ((int)NumberText.Integer(index, 0, parts), (int)parts);
    }

    private int Run(ParseResult parse)
    {
        var search = new GeneratorSearch((int)_width.Get(parse))
        {
            Top = (int)_top.Get(parse),
            Shard = _shard.Get(parse),
            Limits = _limits.Get(parse),
        };
        if (Exclusive.AtMostOne(parse, _dataBits, _distance) is not { } goal)
        {
            throw new Failure("Say what to look for: --data-bits K for the highest Hamming distance, or --hd D for the longest message.");
        }

        using var progress = new Progress("Searching");
        SearchResult result = goal == _dataBits
            ? search.ForLength((int)_dataBits.Get(parse), progress)
            : search.ForDistance((int)_distance.Get(parse), progress);

        new Report(parse.GetValue(_json)).Print(new SearchReport(search, result));
        return ExitCode.For(result.Best.Count > 0);
    }
}
