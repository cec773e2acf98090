using System.Security;
using System.Text.RegularExpressions;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;

namespace Syndrome.Charts;

/// <summary>The size of a chart, and whether it brings its own background and title, as a file must.</summary>
internal sealed record ChartFrame(int Width, int Height, bool StandsAlone)
{
    public static ChartFrame File { get; } = new(880, 560, true);
}

/// <summary>The look that all charts share. Lines differ in dash and marker as well as in colour.</summary>
internal static partial class Canvas
{
    private static readonly OxyColor Ink = OxyColor.FromRgb(31, 41, 55), Grid = OxyColor.FromRgb(226, 230, 236);

    // Okabe and Ito's colours, which stay apart for colour-blind readers.
    private static readonly OxyColor[] Colors =
        [OxyColor.FromRgb(0, 114, 178), OxyColor.FromRgb(213, 94, 0), OxyColor.FromRgb(0, 158, 115), OxyColor.FromRgb(204, 121, 167), OxyColor.FromRgb(230, 159, 0), OxyColor.FromRgb(86, 180, 233)];

    private static readonly LineStyle[] Dashes = [LineStyle.Solid, LineStyle.Dash, LineStyle.DashDot, LineStyle.Dot, LineStyle.LongDash];
    private static readonly MarkerType[] Markers = [MarkerType.Circle, MarkerType.Diamond, MarkerType.Square, MarkerType.Triangle];

    public static (OxyColor Color, LineStyle Dash, MarkerType Marker) Style(int index) => (Colors[index % Colors.Length], Dashes[index % Dashes.Length], Markers[index % Markers.Length]);

    public static PlotModel Start(ChartFrame frame, string title, string subtitle)
    {
        var model = new PlotModel
        {
            Title = frame.StandsAlone ? Plain(title) : null,
            Subtitle = frame.StandsAlone ? Plain(subtitle) : null,
            Background = frame.StandsAlone ? OxyColors.White : OxyColors.Undefined,
            DefaultFont = "Helvetica, Arial, Liberation Sans, sans-serif",
            DefaultFontSize = 14,
            SubtitleFontSize = 13,
            TextColor = Ink,
            PlotAreaBorderColor = Ink,
            PlotAreaBorderThickness = new(1, 0, 0, 1),
            PlotMargins = new(72, double.NaN, 20, 52),
            Padding = new(10),
            Culture = System.Globalization.CultureInfo.InvariantCulture,
        };
        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomLeft,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendFontSize = 13,
            LegendSymbolLength = 30,
            LegendItemSpacing = 36,
            LegendLineSpacing = 6,
        });
        return model;
    }

    /// <summary>An axis from one power of ten to another, with few enough labels to read at any range.</summary>
    public static Axis Decades(AxisPosition position, string title, double low, double high, int labels)
    {
        int step = (int)Math.Ceiling(Math.Max(1, Math.Ceiling(high) - Math.Floor(low)) / labels);
        double top = Math.Ceiling(high), bottom = Math.Min(top - 1, Math.Floor(low));
        return Linear(position, title, bottom, top, step, exponent => exponent is >= 0 and <= 3 ? $"1{new string('0', (int)exponent)}" : $"10^{{{(exponent < 0 ? "-" : "")}{Math.Abs((int)exponent)}}}");
    }

    public static Axis Linear(AxisPosition position, string title, double low, double high, double step, Func<double, string>? label = null) => new LinearAxis
    {
        Position = position,
        Title = title,
        Minimum = low,
        Maximum = high,
        MajorStep = step,
        MinorStep = step,
        MinorTickSize = 0,
        LabelFormatter = label,
        TicklineColor = Ink,
        MajorGridlineStyle = LineStyle.Solid,
        MajorGridlineColor = Grid,
        AxisTitleDistance = 12,
    };

    /// <summary>A label in which nothing is taken for OxyPlot's markup.</summary>
    public static string Plain(string text) => text.Replace("^{", "^ {", StringComparison.Ordinal).Replace("_{", "_ {", StringComparison.Ordinal);

    /// <summary>The SVG, which scales. Inside a page, it takes its text and grid colours from there.</summary>
    public static string Finish(PlotModel model, ChartFrame frame, string description)
    {
        string svg = SvgExporter.ExportToString(model, frame.Width, frame.Height, isDocument: false);
        svg = FormattableString.Invariant($"""<svg xmlns="http://www.w3.org/2000/svg" width="{frame.Width}" height="{frame.Height}" viewBox="0 0 {frame.Width} {frame.Height}" role="img">""")
            + $"<title>{SecurityElement.Escape(description)}</title>{svg[(svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1)..]}\n";
        return frame.StandsAlone ? svg : InkOrGrid().Replace(svg, match => match.Groups[1].Success ? "currentColor" : "var(--line)");
    }

    [GeneratedRegex(@"rgb\((?:(31,41,55)|226,230,236)\)")]
    private static partial Regex InkOrGrid();
}
