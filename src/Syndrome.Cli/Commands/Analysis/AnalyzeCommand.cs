using Syndrome.Analysis;
using Syndrome.Charts;
using Syndrome.Text;

namespace Syndrome.Cli.Commands;

internal sealed class AnalyzeCommand : Verb
{
    private readonly Option<string[]> _generators;
    private readonly IntegerOption _dataBits;
    private readonly ValueOption<double> _rate;
    private readonly LimitOption _limits;
    private readonly PathOption _plot;
    private readonly Option<bool> _json;

    public AnalyzeCommand()
        : base(
            "analyze",
            "Say exactly what a generator catches. It gives the distances by length, or the weights and error probability at one length.",
            "analyze -g crc-32",
            "analyze -g 110101 --data-bits 10 --ber 0.001",
            "analyze -g crc-32 -g crc-32c --plot profiles.svg")
    {
        _generators = Added(new Option<string[]>("--generator", "-g") { Description = GeneratorOption.Help + " Repeat it to compare.", HelpName = "G" });
        _dataBits = Added(new IntegerOption("--data-bits", "K", "Analyse the code for messages of this length.", 1, GeneratorAnalysis.MaxDataBits));
        _rate = Added(new ValueOption<double>("--ber", "E", "With --data-bits, give the probability of an undetected error at this bit error rate.", NumberText.Probability));
        _limits = Added(new LimitOption("Stop after this time, and print what is proven."));
        _plot = Added(new PathOption("--plot", "F.svg", "Draw the distances, or with --data-bits the error curves."));
        _json = AddJson();
        SetAction(Run);
    }

    private static string Chart(AnalysisReport[] reports, double? rate) => reports[0].Code is not { } first
        ? ProfileChart.Draw(ChartFrame.File, [.. reports.Select(report => (report.Facts, report.Profile!))])
        : ErrorChart.Draw(
            ChartFrame.File,
            $"Undetected errors in messages of {Count(first.DataBits, "bit")}",
            "From the codes' weights, for independent bit errors",
            ErrorChart.RangeFor([0.5, Math.Min(1e-6, 0.001 / first.DataBits), rate ?? 0.5]),
            [.. reports.Select(report => new ErrorCurve(Generators.ShortName(report.Facts.Generator), ber => report.Code!.UndetectedProbability(ber), []))]);

    private int Run(ParseResult parse)
    {
        var output = new Report(parse.GetValue(_json), parse.GetValue(_plot));
        var reader = new GeneratorOption(minDegree: 0);
        Polynomial[] generators = parse.GetValue(_generators) is { Length: > 0 } texts ? Array.ConvertAll(texts, reader.Read) : throw new Failure($"--generator G is needed. {GeneratorOption.Help}");
        int? dataBits = _dataBits.Find(parse);
        Exclusive.RefuseWithout(parse, "--data-bits", dataBits is null ? [_rate] : []);
        double? rate = _rate.IsGiven(parse) ? _rate.Get(parse) : null;
        AnalysisLimits limits = _limits.Get(parse);
        using OutputFile? plot = OutputFile.CreateIfNamed(parse.GetValue(_plot));
        var reports = new AnalysisReport[generators.Length];
        using (var progress = new Progress("Analysing"))
        {
            var clock = System.Diagnostics.Stopwatch.StartNew();
            foreach (var (index, facts) in generators.Select(generator => new GeneratorAnalysis(generator)).Index())
            {
                progress.Part = (index, generators.Length);
                AnalysisLimits share = limits with { Time = (limits.Time - clock.Elapsed) / (generators.Length - index) };
                reports[index] = dataBits is { } length ? new(facts, null, facts.AtLength(length, share, progress), rate) : new(facts, facts.Profile(share, progress), null, null);
            }
        }

        plot?.CommitText(Chart(reports, rate));
        output.Print(() => new() { ["generators"] = Json.Array(reports, report => report.ToJson()) }, text =>
        {
            foreach (var (index, report) in reports.Index())
            {
                text.Write(index > 0 ? "\n" : "");
                report.Print(text);
            }
        });
        return ExitCode.Good;
    }
}
