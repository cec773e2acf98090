using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using Syndrome.Analysis;
using Syndrome.Simulation;

namespace Syndrome.Charts;

/// <summary>One share of messages against the bit error rate: its theory, where there is one, and its samples.</summary>
internal sealed record ErrorCurve(string Name, Func<double, ProbabilityBounds?> Theory, IReadOnlyList<(double Rate, Share Share)> Samples);

/// <summary>Log-log error curves. Everything is drawn by its exponent, so that 1e-300 is as legible as 1e-3.</summary>
internal static class ErrorChart
{
    private const int Points = 48;

    /// <summary>How far a lower bound may stretch the axis. A loose one falls by hundreds of decades, and would flatten all else.</summary>
    private const int DecadesForLowerBounds = 3;

    /// <summary>The rates to draw: those that were sampled, and at least three decades.</summary>
    public static (double Low, double High) RangeFor(IEnumerable<double> rates)
    {
        double[] exponents = [.. rates.Where(rate => rate > 0).Select(Math.Log10).DefaultIfEmpty(-3)];
        double high = Math.Min(0, Math.Ceiling(exponents.Max() + (exponents.Max() - exponents.Min() < 2 ? 1 : -1e-9)));
        return (Math.Min(high - 3, Math.Floor(exponents.Min() + 1e-9)), high);
    }

    /// <summary>The rates at which a curve is asked for its theory. Past 1/2 a link only inverts its bits, so a line stops there unless it was sampled further.</summary>
    public static IEnumerable<double> RatesFor((double Low, double High) range, double highestSampled)
    {
        double end = Math.Min(range.High, Math.Log10(Math.Max(0.5, highestSampled)));
        return Enumerable.Range(0, Points + 1).Select(i => Math.Min(1, Math.Pow(10, range.Low + ((end - range.Low) * i / Points))));
    }

    public static string Draw(ChartFrame frame, string title, string subtitle, (double Low, double High) range, IReadOnlyList<ErrorCurve> curves)
    {
        PlotModel model = Canvas.Start(frame);
        List<LineSeries> lowerBounds = [];
        foreach (var (index, curve) in curves.Index())
        {
            var (color, dash, marker) = Canvas.Style(index);
            LineSeries Line(IEnumerable<(double X, double Share)> points, double thickness, LineStyle style, string? name = null)
            {
                var line = new LineSeries { Color = color, StrokeThickness = thickness, LineStyle = style, Title = name is null ? null : Canvas.Plain(name) };
                line.Points.AddRange(points.Where(point => point.Share > 0).Select(point => new DataPoint(point.X, Math.Log10(point.Share))));
                model.Series.Add(line);
                return line;
            }

            var theory = RatesFor(range, curve.Samples.Select(sample => sample.Rate).DefaultIfEmpty().Max()).Select(rate => (X: Math.Log10(rate), Bounds: curve.Theory(rate))).ToArray();
            bool isBound = theory.Any(point => point.Bounds is { IsExact: false });
            Line(theory.Select(point => (point.X, point.Bounds?.High ?? 0)), 2, dash, theory[0].Bounds is null ? null : curve.Name + (isBound ? ", upper bound" : ""));
            lowerBounds.Add(Line(theory.Select(point => (point.X, isBound ? point.Bounds?.Low ?? 0 : 0)), 1, dash));

            var samples = curve.Samples.Where(sample => sample.Rate > 0).Select(sample => (X: Math.Log10(sample.Rate), sample.Share)).ToArray();
            LineSeries seen = Line(samples.Select(sample => (sample.X, sample.Share.Rate)), 0, LineStyle.None, theory[0].Bounds is null ? curve.Name : null);
            (seen.MarkerType, seen.MarkerSize, seen.MarkerFill) = (marker, index == 0 && curves.Count > 1 ? 5.5 : 4, color);
            foreach (var (x, share) in samples.Where(sample => sample.Share.Count > 0))
            {
                Line([(x, share.Low), (x, share.High)], 1.5, LineStyle.Solid);
            }

            // A count of 0 has no place on a log scale. It shows as an arrowhead at the top of its interval.
            LineSeries unseen = Line(samples.Where(sample => sample.Share.Count == 0).Select(sample => (sample.X, sample.Share.High)), 0, LineStyle.None);
            (unseen.MarkerType, unseen.MarkerSize, unseen.MarkerFill, unseen.MarkerStroke, unseen.MarkerStrokeThickness) = (MarkerType.Custom, 5, OxyColors.Transparent, color, 1.5);
            unseen.MarkerOutline = [new(-1, 0), new(1, 0), new(0, 1.7)];
            unseen.Title = unseen.Points.Count > 0 && !model.Series.Any(series => series.Title?.StartsWith("none seen", StringComparison.Ordinal) == true) ? "none seen: likely below" : null;
        }

        Axis rates = Canvas.Decades(AxisPosition.Bottom, "Bit error rate", range.Low, range.High, frame.Width / 70);
        (rates.Minimum, rates.Maximum) = (range.Low - ((range.High - range.Low) / 40), range.High + ((range.High - range.Low) / 60));
        model.Axes.Add(rates);
        model.Axes.Add(ProbabilityAxis(model, lowerBounds, labels: frame.Height / 50));
        return Canvas.Finish(model, frame, title, subtitle);
    }

    /// <summary>An axis that holds every line. Lower bounds are cut where they fall far beneath the rest.</summary>
    private static Axis ProbabilityAxis(PlotModel model, List<LineSeries> lowerBounds, int labels)
    {
        static IEnumerable<double> Exponents(IEnumerable<LineSeries> lines) =>
            lines.SelectMany(line => line.Points).Where(point => point.IsDefined()).Select(point => point.Y);

        LineSeries[] lines = [.. model.Series.OfType<LineSeries>()];
        double floor = Exponents(lines.Except(lowerBounds)).DefaultIfEmpty(-6).Min() - DecadesForLowerBounds;
        foreach (LineSeries bound in lowerBounds)
        {
            // An undefined point breaks the line, which must not bridge the part that is cut.
            DataPoint[] cut = [.. bound.Points.Select(point => point.Y < floor ? DataPoint.Undefined : point)];
            bound.Points.Clear();
            bound.Points.AddRange(cut);
        }

        double lowest = Exponents(lines).DefaultIfEmpty(-6).Min();
        double highest = Exponents(lines).DefaultIfEmpty(0).Max();
        Axis axis = Canvas.Decades(AxisPosition.Left, "Probability per message", lowest - 0.1, highest, labels);
        axis.Maximum += (axis.Maximum - axis.Minimum) / 40;
        return axis;
    }
}
