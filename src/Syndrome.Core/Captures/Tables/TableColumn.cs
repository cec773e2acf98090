namespace Syndrome.Captures;

/// <summary>A column of a table, and what its heading and its first cells say about it.</summary>
internal sealed class TableColumn
{
    private readonly string[] _words;

    public TableColumn(int index, string? heading, List<string[]> rows)
    {
        Index = index;
        Heading = heading;
        _words = (heading ?? "").Split([' ', '_', '-', '.', '[', ']', '(', ')'], StringSplitOptions.RemoveEmptyEntries);
        Values = [.. rows.Where(row => index < row.Length && row[index].Length > 0).Select(row => row[index])];
        HasStamps = Most(IsStamp);
        IsHex = !HasStamps && Most(cell => Digits.Value(cell[0]) >= 0 && cell.Length == 1 || Cells.TryHex(cell) is { Length: > 0 });
        IsDecimal = Most(cell => Cells.Numbers(cell).All(IsDecimalByte));
        IsWide = Most(cell => Cells.Numbers(cell).Length > 1 || (!IsDecimalByte(cell) && Cells.TryHex(cell) is { Length: > 1 }));
    }

    public int Index { get; }

    public string? Heading { get; }

    public string Name => string.IsNullOrEmpty(Heading) ? Invariant($"{Index + 1}") : Text.Quoting.Quote(Heading);

    /// <summary>The cells that are not empty.</summary>
    public List<string> Values { get; }

    public bool HasStamps { get; }

    public bool IsHex { get; }

    public bool IsDecimal { get; }

    /// <summary>Whether a cell holds several bytes.</summary>
    public bool IsWide { get; }

    public bool IsTime => (HasStamps || Is(Vocabulary.Times)) && !Is(Vocabulary.Circumstances) && Most(cell => Stamps.Seconds(cell) is not null);

    /// <summary>Whether it is one of a series such as D1, D2 or "Byte 0", "Byte 1".</summary>
    public bool IsNumbered => Heading is [.., >= '0' and <= '9'];

    /// <summary>Whether it holds decimal numbers that never go down, as a counter or a clock does.</summary>
    public bool CountsUp => Values.Count > 2 && Values[0] != Values[^1]
        && Values.Zip(Values.Skip(1)).All(pair => Digits.Number(pair.First) <= Digits.Number(pair.Second));

    /// <summary>Whether it varies over several rows and is decimal in all of them, as a temperature is.</summary>
    public bool MayBeSetting => Values.Count > 2 && !Is(Vocabulary.Checks) && Values.TrueForAll(IsDecimalByte) && Values.Distinct().Count() > 1;

    /// <summary>Whether it tells about the frame, rather than being part of it.</summary>
    public bool IsAbout => Is(Vocabulary.Times) || Is(Vocabulary.Counters) || Is(Vocabulary.Circumstances)
        || Is(Vocabulary.Ids) || Is(Vocabulary.Lengths) || (CountsUp && (IsWide || Values[0].Length != 2));

    /// <summary>The seconds in one unit of a time.</summary>
    public double Unit => _words.Select(word => word.ToLowerInvariant() switch
    {
        "ms" or "millis" => 1e-3,
        "us" or "µs" or "micros" => 1e-6,
        "ns" => 1e-9,
        _ => 1,
    }).DefaultIfEmpty(1).Min();

    public bool Is(Vocabulary vocabulary) => _words.Any(word => vocabulary.Has(word.AsSpan().TrimEnd("0123456789")));

    private static bool IsDecimalByte(string text) =>
        text.Length <= 4 && text is not ['0', _, ..] && Digits.Number(text.AsSpan().TrimStart('-')) <= byte.MaxValue;

    private static bool IsStamp(string cell) =>
        Stamps.LengthAt(cell.AsSpan().TrimStart('-')) > 0
        || (cell.Split(',') is [var whole, { Length: > 2 } fraction] && Digits.AreDecimal(whole + fraction));

    private bool Most(Func<string, bool> test) => 2 * Values.Count(test) > Values.Count;
}
