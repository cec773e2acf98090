namespace Syndrome.Captures;

/// <summary>A dump whose bytes are in binary, octal or decimal. Its rows are respelled in hex for <see cref="DumpLayout"/>.</summary>
internal sealed class RespelledDump(DumpLayout dump, int radix) : Layout
{
    /// <summary>With fewer numbers, decimal ones may lack an 8 and a 9 by chance, and hex words a digit above 1.</summary>
    private const int LeastNumbers = 6;

    public override string Description => radix switch
    {
        2 => "a dump of bytes in binary, whose rows join by their offsets",
        8 => "a dump of bytes in octal, whose rows join by their offsets",
        _ => "a dump of bytes in decimal, whose rows join by their offsets",
    };

    public static RespelledDump? Judge(List<SampleLine> sample, CaptureOptions options, ReadingNotes notes)
    {
        List<DumpRow> rows = [.. sample.Select(line => DumpRow.At(line.Text, word: 0)).OfType<DumpRow>()];
        if (rows is not [{ IsAtZero: true, Offset.Length: >= 6 }, ..] || options.Radix == CaptureRadix.Hex || RadixOf(rows) is not { } radix)
        {
            return null;
        }

        List<SampleLine> respelled = sample.ConvertAll(line => line with { Text = InHex(line.Text, radix) });
        return DumpJudge.Judge(respelled, options, notes) is { } dump ? new(dump, radix) : null;
    }

    public override CapturedFrame? Read(ReadOnlySpan<char> line, long number) => dump.Read(InHex(line.ToString(), radix), number);

    public override CapturedFrame? Finish() => dump.Finish();

    private static int? RadixOf(List<DumpRow> rows)
    {
        List<string> numbers = [.. rows.SelectMany(row => Numbers(row.Rest, isBinary: false))];
        List<string> octets = [.. rows.SelectMany(row => Numbers(row.Rest, isBinary: true))];
        if (octets.Count >= LeastNumbers && octets.TrueForAll(word => word.Length == 8 && Digits.AreBits(word)) && StepsByOctets(rows))
        {
            return 2;
        }

        // Both octal and decimal bytes take four columns each.
        bool isAligned = rows.TrueForAll(row => row.Rest.TrimEnd().Length == 4 * Numbers(row.Rest, isBinary: false).Length);
        if (numbers.Count < LeastNumbers || !isAligned)
        {
            return null;
        }

        bool isOctal = numbers.TrueForAll(word => word.Length == 3 && Digits.Number(word, 8) <= byte.MaxValue);
        bool isDecimal = numbers.TrueForAll(word => word is not ['0', _, ..] && Digits.Number(word) <= byte.MaxValue);
        if (isOctal == isDecimal)
        {
            return null;
        }

        return isOctal ? 8 : 10;
    }

    // Words of eight hex digits may be all 0 and 1 too, but then the offset moves four times as fast.
    private static bool StepsByOctets(List<DumpRow> rows) =>
        rows.Count == 1 || rows[1].IsAtZero || Digits.Number(rows[1].Offset, 16) == Numbers(rows[0].Rest, isBinary: true).Length;

    // In binary, two spaces come before the gutter.
    private static string[] Numbers(string words, bool isBinary) =>
        (isBinary ? words.TrimStart().Split("  ")[0] : words).Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static string InHex(string line, int radix)
    {
        if (DumpRow.At(line, word: 0) is not { } row)
        {
            return line;
        }

        string[] numbers = Numbers(row.Rest, isBinary: radix == 2);
        string[] bytes = Array.ConvertAll(numbers, word => ByteInHex(word, radix));
        return $"{row.Offset}: {string.Join(' ', bytes)}";
    }

    private static string ByteInHex(string word, int radix)
    {
        bool isWhole = radix switch
        {
            2 => word.Length == 8,
            8 => word.Length == 3,
            _ => true,
        };

        if (!isWhole || Digits.Number(word, radix) is not { } value || value > byte.MaxValue)
        {
            throw new FormatException($"{Text.Quoting.Quote(word)} is not a byte as the dump writes them.");
        }

        return Invariant($"{value:x2}");
    }
}
