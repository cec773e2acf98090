namespace Syndrome.Captures;

/// <summary>The first lines of a log that have data, each with the run of numbers where its data is.</summary>
internal sealed class LogRows(List<LineTokens> lines, LogShape shape)
{
    private readonly List<(LineTokens Line, Run Run)> _rows =
        [.. lines.Select(line => (Line: line, Run: RunOf(line, shape))).Where(row => row.Run.Count > 0)];

    public int Count => _rows.Count;

    /// <summary>The first number of the first row, to show in a message.</summary>
    public string FirstNumber => Text.Quoting.Quote(_rows[0].Line.Text(_rows[0].Run.Start));

    public int CountOf(Func<LineTokens, Run, bool> test) => _rows.Count(row => test(row.Line, row.Run));

    public bool Any(Func<LineTokens, Run, bool> test) => _rows.Exists(row => test(row.Line, row.Run));

    public bool Most(Func<LineTokens, Run, bool> test) => 2 * CountOf(test) > Count;

    /// <summary>Whether there are rows, and each passes the test.</summary>
    public bool All(Func<LineTokens, Run, bool> test) => Count > 0 && _rows.TrueForAll(row => test(row.Line, row.Run));

    public List<T> Select<T>(Func<LineTokens, Run, T> value) => _rows.ConvertAll(row => value(row.Line, row.Run));

    private static Run RunOf(LineTokens line, LogShape shape) =>
        shape.Anchor(line) is { } start && start < line.Count && line[start].IsNumber ? line.RunAt(start) : default;
}
