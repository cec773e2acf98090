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
    private const string Font = "Arial, Helvetica, Liberation Sans, sans-serif";

    private static readonly OxyColor Ink = OxyColor.FromRgb(31, 41, 55), Grid = OxyColor.FromRgb(226, 230, 236);

    // Okabe and Ito's colours, which stay apart for colour-blind readers.
    private static readonly OxyColor[] Colors =
        [OxyColor.FromRgb(0, 114, 178), OxyColor.FromRgb(213, 94, 0), OxyColor.FromRgb(0, 158, 115), OxyColor.FromRgb(204, 121, 167), OxyColor.FromRgb(230, 159, 0), OxyColor.FromRgb(86, 180, 233)];

    private static readonly LineStyle[] Dashes = [LineStyle.Solid, LineStyle.Dash, LineStyle.DashDot, LineStyle.Dot, LineStyle.LongDash];
    private static readonly MarkerType[] Markers = [MarkerType.Circle, MarkerType.Diamond, MarkerType.Square, MarkerType.Triangle];

    public static (OxyColor Color, LineStyle Dash, MarkerType Marker) Style(int index) => (Colors[index % Colors.Length], Dashes[index % Dashes.Length], Markers[index % Markers.Length]);

    public static PlotModel Start(ChartFrame frame)
    {
        var model = new PlotModel
        {
            Background = frame.StandsAlone ? OxyColors.White : OxyColors.Undefined,
            DefaultFont = Font,
            DefaultFontSize = 14,
            TextColor = Ink,
            PlotAreaBorderColor = Ink,
            PlotAreaBorderThickness = new(1, 0, 0, 1),
            PlotMargins = new(84, double.NaN, 20, 52),
            Padding = new(10, frame.StandsAlone ? 68 : 10, 10, 10),
            Culture = System.Globalization.CultureInfo.InvariantCulture,
        };
        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomLeft,
            LegendOrientation = frame.StandsAlone ? LegendOrientation.Horizontal : LegendOrientation.Vertical,
            LegendFontSize = 13,
            LegendSymbolLength = 30,
            LegendItemSpacing = 48,
            LegendLineSpacing = 9,
        });
        return model;
    }

    /// <summary>An axis from one power of ten to another, with few enough labels to read at any range.</summary>
    public static Axis Decades(AxisPosition position, string title, double low, double high, int labels)
    {
        int step = (int)Math.Ceiling(Math.Max(1, Math.Ceiling(high) - Math.Floor(low)) / labels);
        double top = Math.Ceiling(high), bottom = Math.Min(top - 1, Math.Floor(low));
        return Linear(position, title, bottom, top, step, exponent => exponent is >= 0 and <= 3 ? $"1{new string('0', (int)exponent)}" : FormattableString.Invariant($"1e{(int)exponent}"));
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
        AxisTitleDistance = position == AxisPosition.Left ? 24 : 12,
    };

    /// <summary>A label in which nothing is taken for OxyPlot's markup.</summary>
    public static string Plain(string text) => text.Replace("^{", "^ {", StringComparison.Ordinal).Replace("_{", "_ {", StringComparison.Ordinal);

    /// <summary>The SVG, which scales. Inside a page, it takes its text and grid colours from there.</summary>
    public static string Finish(PlotModel model, ChartFrame frame, string title, string subtitle)
    {
        // OxyPlot takes text for smaller than it is, so it would crowd the headings and clip the legend.
        string svg = Clipping().Replace(SvgExporter.ExportToString(model, frame.Width, frame.Height, isDocument: false), "");
        string drawing = svg[(svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1)..svg.LastIndexOf("</svg>", StringComparison.Ordinal)];
        (title, subtitle) = (SecurityElement.Escape(title), SecurityElement.Escape(subtitle));
        string content = frame.StandsAlone
            ? $"""{drawing}<g font-family="{Font}" fill="#1f2937"><text x="94" y="30" font-size="18" font-weight="bold">{title}</text><text x="94" y="52" font-size="13">{subtitle}</text></g>"""
            : InkOrGrid().Replace(drawing, match => match.Groups[1].Success ? "currentColor" : "var(--line)");
        return FormattableString.Invariant($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{frame.Width}" height="{frame.Height}" viewBox="0 0 {frame.Width} {frame.Height}" role="img">
            <title>{title}. {subtitle}</title>{content}</svg>

            """);
    }

    [GeneratedRegex(@" clip-path=""[^""]*""|<defs>.*?</defs>", RegexOptions.Singleline)]
    private static partial Regex Clipping();

    [GeneratedRegex(@"rgb\((?:(31,41,55)|226,230,236)\)")]
    private static partial Regex InkOrGrid();
}
