using System.Text.Json.Nodes;
using Syndrome.Analysis;
using Syndrome.Channels;
using Syndrome.Charts;
using Syndrome.Simulation;
using Syndrome.Text;

namespace Syndrome.Cli.Commands;

/// <summary>The results of <c>simulate</c> as text, JSON, CSV and a chart.</summary>
internal sealed class SimulationReport(Experiment experiment)
{
    private static readonly (string Name, Func<ExperimentResult, Share> Of)[] Shares =
        [("damaged", result => result.Damaged), ("detected", result => result.Detected), ("undetected", result => result.Undetected)];

    private readonly List<(NoisyChannel Channel, ExperimentResult Result)> _points = [];

    public void Add(NoisyChannel channel, ExperimentResult result) => _points.Add((channel, result));

    public JsonObject ToJson() => new()
    {
        ["code"] = experiment.Code.ToString(),
        ["dataBits"] = experiment.Code.DataBits,
        ["seed"] = experiment.Seed,
        ["points"] = Json.Array(_points, point =>
        {
            JsonObject fields = new() { ["ber"] = RateOf(point.Channel), ["channel"] = point.Channel.ToString(), ["messages"] = point.Result.Messages };
            foreach (var (name, of) in Shares)
            {
                Share share = of(point.Result);
                fields[name] = new JsonObject { ["count"] = share.Count, ["rate"] = share.Rate, ["low"] = share.Low, ["high"] = share.High, ["exact"] = share.Exact, ["bounds"] = Json.Bounds(share.Theory) };
            }

            fields["rare"] = point.Result.Rare is { } rare ? new JsonObject { ["fewestErrors"] = rare.FewestErrors, ["onlyEven"] = rare.OnlyEven, ["probability"] = rare.Probability } : null;
            return fields;
        }),
    };

    public string Csv() => string.Concat(_points
        .Select(point => $"{RateOf(point.Channel)},{point.Result.Messages}" + string.Concat(Shares.Select(share => share.Of(point.Result)).Select(s => $",{s.Count},{s.Rate},{s.Low},{s.High},{s.Exact}")))
        .Prepend("ber,messages" + string.Concat(Shares.Select(share => string.Format(",{0}_count,{0}_rate,{0}_low,{0}_high,{0}_exact", share.Name))))
        .Select(row => row + "\n"));

    public string Chart()
    {
        var theory = new Dictionary<double, ProbabilityBounds?[]>();
        ProbabilityBounds?[] At(double rate) => theory.TryGetValue(rate, out var known)
            ? known
            : theory[rate] = ExperimentPlan.Theory(experiment.Code, new BitErrorChannel(rate), new(experiment.Limits, null, default));
        return ErrorChart.Draw(
            ChartFrame.File,
            $"{(experiment.Code is CrcCode crc ? Generators.ShortName(crc.Generator) : experiment.Code)}, messages of {Count(experiment.Code.DataBits, "bit")}",
            $"Lines are exact. Points are simulated from {Count(experiment.Messages, "message")} each, with 95% intervals.",
            ErrorChart.RangeFor(_points.Select(point => RateOf(point.Channel)!.Value)),
            [.. Shares.Select((share, i) => new ErrorCurve(share.Name, rate => At(rate)[i], [.. _points.Select(point => (RateOf(point.Channel)!.Value, share.Of(point.Result)))]))]);
    }

    public void Print(TextWriter text)
    {
        new Table()
            .Add("Code", $"{experiment.Code}")
            .Add("Messages", $"{experiment.Messages:N0} of {Count(experiment.Code.DataBits, "bit")}, sent as {experiment.Code.Length:N0} bits, seed {experiment.Seed}")
            .Print(text);
        foreach (var (channel, result) in _points)
        {
            text.WriteLine();
            text.WriteParagraph($"{char.ToUpperInvariant(channel.ToString()![0])}{channel.ToString()![1..]}");
            var table = new Table("", " Count", " Share", " 95% interval", " Exact", " As a fraction");
            foreach (var (name, share) in Shares.Select(share => (share.Name, share.Of(result))))
            {
                table.Add(
                    $"  {name}{(name == "undetected" && result.Rare is not null ? " *" : "")}",
                    $"{share.Count:N0}",
                    share.Count == 0 ? "none seen" : Figures.Percent(share.Rate),
                    $"{Figures.Percent(share.Low)} to {Figures.Percent(share.High)}",
                    share.Exact is { } exact ? Figures.Percent(exact) : share.Theory is null ? "unknown" : "bounds only",
                    share.Theory is { } theory ? Figures.Probability(theory) : "");
            }

            table.Print(text);
            if (result.Rare is { } rare)
            {
                text.WriteParagraph($"  * Counted in a second run, of messages with {(rare.OnlyEven ? "an even number of errors, " : "")}at least {rare.FewestErrors}{(rare.OnlyEven ? "" : " errors")}: {Figures.Percent(rare.Probability)} of all.", indent: 4);
            }
        }

        if (_points.FindLast(point => point.Result.Undetected is { Count: 0, Exact: not 0 }) is { Result: { } unseen } last)
        {
            string often = unseen.Undetected.Exact is { } exact ? $"At {last.Channel}, about 1 message in {Figures.Roughly(1 / exact)} is undetected." : "The interval says how rare it is at least.";
            text.WriteLine();
            text.WriteParagraph($"\"None seen\" does not mean never. {often}{(unseen.Rare is null && last.Channel is BitErrorChannel ? " --rare samples such errors directly." : "")}");
        }
    }

    private static double? RateOf(NoisyChannel channel) => channel switch
    {
        BitErrorChannel errors => errors.ErrorRate,
        GilbertElliottChannel link => link.MeanErrorRate,
        _ => null,
    };
}
