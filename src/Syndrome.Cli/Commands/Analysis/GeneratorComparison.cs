using System.Text.Json.Nodes;
using Syndrome.Charts;

namespace Syndrome.Cli.Commands;

/// <summary>The reports of <c>analyze</c> on all its generators, as text, JSON and one chart.</summary>
internal sealed class GeneratorComparison(AnalysisReport[] reports) : IReport
{
    public JsonObject ToJson() => new() { ["generators"] = Json.Array(reports, report => report.ToJson()) };

    public void Print(TextWriter text)
    {
        foreach (var (index, report) in reports.Index())
        {
            if (index > 0)
            {
                text.WriteLine();
            }

            report.Print(text);
        }
    }

    public string Chart()
    {
        if (reports[0].Code is not { } first)
        {
            return ProfileChart.Draw(ChartFrame.File, [.. reports.Select(report => (report.Facts, report.Profile!))]);
        }

        const double PureNoise = 0.5;
        double lowest = Math.Min(1e-6, 0.001 / first.DataBits);
        return ErrorChart.Draw(
            ChartFrame.File,
            $"Undetected errors in messages of {Count(first.DataBits, "bit")}",
            "From the codes' weights, for independent bit errors",
            ErrorChart.RangeFor([PureNoise, lowest, reports[0].Rate ?? PureNoise]),
            Array.ConvertAll(reports, Curve));
    }

    private static ErrorCurve Curve(AnalysisReport report) =>
        new(Generators.ShortName(report.Facts.Generator), rate => report.Code!.UndetectedProbability(rate), Samples: []);
}
