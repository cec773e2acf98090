using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using Syndrome.Analysis;

namespace Syndrome.Charts;

/// <summary>Hamming distance against message length, a staircase for each generator.</summary>
internal static class ProfileChart
{
    public static string Draw(ChartFrame frame, IReadOnlyList<(GeneratorAnalysis Facts, IReadOnlyList<DistanceStep> Profile)> generators)
    {
        bool allProven = generators.All(generator => generator.Profile.All(step => step.IsProven));
        PlotModel model = Canvas.Start(frame);
        double end = Math.Ceiling(0.3 + generators.Max(generator => generator.Profile is [var first, ..] ? Math.Log10((double)first.MaxDataBits) : 1));
        foreach (var (index, (facts, profile)) in generators.Index())
        {
            var (color, dash, _) = Canvas.Style(index);
            var line = new LineSeries { Title = Canvas.Plain(Generators.ShortName(facts.Generator)), Color = color, LineStyle = dash, StrokeThickness = 2.5 };
            double from = 0;
            foreach (var (distance, to) in profile.Reverse().Select(step => (step.Distance, Math.Log10((double)step.MaxDataBits + 0.5))).Append((Math.Min(2, facts.Generator.Weight), end)).Where(step => step.Item2 > 0))
            {
                line.Points.AddRange([new(from, distance), new(from = to, distance)]);
            }

            model.Series.Add(line);
        }

        int most = generators.Max(generator => generator.Facts.Generator.Weight) + 1;
        model.Axes.Add(Canvas.Decades(AxisPosition.Bottom, "Message length in bits", 0, end, frame.Width / 70));
        model.Axes.Add(Canvas.Linear(AxisPosition.Left, "Hamming distance", 0, most, Math.Ceiling(most / 20.0)));
        return Canvas.Finish(
            model,
            frame,
            "Hamming distance by message length",
            allProven ? "Every error of fewer bits than the distance is caught" : "Where a step is unproven, the true line lies on or above this one");
    }
}
