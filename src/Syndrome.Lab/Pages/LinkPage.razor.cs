using Syndrome.Analysis;
using Syndrome.Channels;
using Syndrome.Charts;
using Syndrome.Lab.Parts;
using Syndrome.Simulation;

namespace Syndrome.Lab.Pages;

public partial class LinkPage
{
    private const int MaxGenerators = 3, MaxDegree = 32, MaxDataBits = 2048, MaxMessages = 10_000_000;
    private const int MessagesShown = 8, MaxDegreeInTerms = 16;

    /// <summary>An analysis cannot be sliced, so it gets little time. What it has not proven by then shows as bounds.</summary>
    private static readonly AnalysisLimits Limits = new() { Time = TimeSpan.FromSeconds(1), Memory = 100_000_000 };

    private List<(CrcCode Code, ExperimentResult Result, SentMessage[] First)> _results = [];
    private (MarkupString Wide, MarkupString Narrow)? _charts;
    private string[] _commands = [];
    private string? _limit;
    private bool _hasBounds;

    private Field GeneratorList => Input("g", "110101, 1011");

    private Field DataBits => Input("k", "10");

    private Field Rate => Input("ber", "0.02");

    private Field Messages => Input("messages", "1e6");

    private Field Seed => Input("seed", "1");

    protected override void Compute()
    {
        Polynomial[]? generators = GeneratorList.Read(text => text.Split([',', ';'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) is { Length: > 0 and <= MaxGenerators } list
            ? Array.ConvertAll(list, GeneratorList.ReadGenerator)
            : throw new FormatException("Give one, two or three generators."));
        int? dataBits = DataBits.ReadInteger(1, MessageCode.MaxDataBits);
        double? rate = Rate.Read<double?>(text => NumberText.Probability(text));
        long? messages = Messages.Read<long?>(text => NumberText.Integer(text, 1, Experiment.MaxMessages)), seed = Seed.Read<long?>(text => NumberText.Integer(text, long.MinValue, long.MaxValue));
        (_results, _charts, _commands) = ([], null, []);
        if (generators is null || dataBits is null || rate is null || messages is null || seed is null)
        {
            return;
        }

        _commands = Array.ConvertAll(generators, generator => $"simulate -g {Formula.ForCommand(generator)} --data-bits {dataBits} --ber {rate} --messages {messages} --seed {seed}");
        _limit = generators.Any(generator => generator.Degree > MaxDegree) ? $"The page takes degrees up to {MaxDegree}."
            : dataBits > MaxDataBits ? $"The page takes messages of up to {MaxDataBits:N0} bits."
            : messages > MaxMessages ? $"The page sends up to {MaxMessages:N0} messages."
            : null;
        if (_limit is null)
        {
            Job.Start(() => Run([.. generators.Select(generator => new Experiment(new CrcCode(generator, dataBits.Value), new BitErrorChannel(rate.Value)) { Messages = messages.Value, Seed = seed.Value })], rate.Value), 200);
        }
    }

    private static string TheoryText(ProbabilityBounds? theory) => theory switch
    {
        { IsExact: true } exact => $"Exact: {Figures.Percent(exact.Low)}",
        { } close when Figures.Percent(close.Low) == Figures.Percent(close.High) => $"Probability: {Figures.Percent(close.Low)}",
        { } bounds => $"Bounds on the probability: {Figures.Probability(bounds)}",
        null => "",
    };

    /// <summary>A long generator's curve may be a bound, and a phone has room for "upper bound" only after a short name.</summary>
    private static string LegendName(Polynomial generator) =>
        generator.Degree > MaxDegreeInTerms ? generator.ToString("X") : Generators.ShortName(generator);

    private static ProbabilityBounds?[] Theory(CrcCode code, double rate) => ExperimentPlan.Theory(code, new BitErrorChannel(rate), new(Limits, null, default));

    private IEnumerable<double> Run(Experiment[] experiments, double rate)
    {
        var range = ErrorChart.RangeFor([0.5, rate, Math.Min(1e-4, 0.01 / experiments[0].Code.DataBits)]);
        List<(CrcCode Code, ExperimentResult Result, SentMessage[] First)> results = [];
        List<ErrorCurve> curves = [];
        foreach (Experiment experiment in experiments)
        {
            var (code, plan) = ((CrcCode)experiment.Code, new ExperimentPlan(experiment, new(Limits, null, default)));
            double Done(double part) => (results.Count + part) / experiments.Length;
            Tally tally = default;
            for (long batch = 0, count = plan.CountOf(plan.Plain); batch < count; batch++)
            {
                yield return Done(0.9 * batch / count);
                tally += plan.Run(plan.Plain, batch);
            }

            Dictionary<double, ProbabilityBounds?[]> theory = [];
            ExperimentResult result = plan.Result(tally, default);
            foreach (double point in ErrorChart.RatesFor(range, rate))
            {
                yield return Done(0.95);
                theory[point] = Theory(code, point);
            }

            curves.AddRange(results.Count > 0 ? [] : [new($"damaged, {code.Length} bits", point => theory[point][0], [(rate, result.Damaged)])]);
            curves.Add(new($"undetected, {LegendName(code.Generator)}", point => theory[point][2], [(rate, result.Undetected)]));
            results.Add((code, result, [.. experiment.Replay().Take(MessagesShown)]));
        }

        // The chart is our own markup, and its only text from the user is a polynomial as we write it.
        MarkupString Draw(int width, int height) => new(ErrorChart.Draw(new(width, height, StandsAlone: false), "Error curves", "Probability per message by bit error rate", range, curves));
        MarkupString wide = Draw(740, 470);
        yield return 1;
        _hasBounds = results.Any(run => run.Result.Undetected.Theory is { IsExact: false });
        (_results, _charts) = (results, (wide, Draw(410, 490)));
    }
}
