namespace Syndrome.Captures;

/// <summary>Decides whether lines are a hex dump: whether a column counts up in step with the bytes.</summary>
internal static class DumpJudge
{
    private static readonly int[] Radixes = [16, 8, 10];

    public static DumpLayout? Judge(List<SampleLine> sample, CaptureOptions options, ReadingNotes notes)
    {
        var places = sample.Select(line => DumpRow.OffsetWord(line.Text)).OfType<int>().CountBy(word => word).ToList();
        if (places.Count == 0)
        {
            return options.Layout == CaptureLayout.Dump ? throw new FormatException("No line starts with an offset.") : null;
        }

        int word = places.MaxBy(place => place.Value).Key;
        List<Row> rows = [.. sample.Select(line => Row.Of(line, word)).OfType<Row>()];
        int radix = Radixes.MaxBy(candidate => Steps(rows, candidate).Count());
        List<Row> filled = rows.FindAll(row => row.Size > 0);
        if (filled.Count == 0 || (options.Layout != CaptureLayout.Dump && !IsDump(rows, filled, radix, sample)))
        {
            return null;
        }

        return new(notes)
        {
            OffsetWord = word,
            OffsetWidth = filled.Min(row => row.Text.Offset.Length),
            Radix = radix,
            FirstOffset = filled.Min(row => row.Offset(radix)) ?? 0,
            RowSize = RowSize(filled),
            IsSetOff = filled.Count(row => row.Text.IsSetOff) * 2 > filled.Count,
            WordSize = Math.Max(1, filled.Max(row => row.Text.WordWidth) / 2),
            IsLittleEndian = (options.WordOrder ?? WordOrder(filled, hasClosingOffset: rows[^1].Size == 0, notes)) == CaptureWordOrder.Little,
        };
    }

    /// <summary>The rows whose bytes, but for the padding of a last word, lead to the next row's offset.</summary>
    private static IEnumerable<Row> Steps(List<Row> rows, int radix) => rows.Zip(rows.Skip(1))
        .Where(pair => pair.First.Size > 0 && pair.First.LeadsTo(pair.Second, radix))
        .Select(pair => pair.First);

    private static bool IsDump(List<Row> rows, List<Row> filled, int radix, List<SampleLine> sample)
    {
        List<Row> steps = [.. Steps(rows, radix).Where(row => row.Size >= 4 || row.Text.Offset.Length >= 6)];
        bool stepsFromZero = steps.Exists(row => row.Text.IsAtZero);
        bool stepsThroughMemory = steps.Count(row => row.Size >= 16 || (radix == 16 && IsAddress(row.Text))) * 2 >= filled.Count;
        bool hasSecondRow = rows.Zip(rows.Skip(1)).Any(pair =>
            pair.First.Text is { IsAtZero: true, Offset.Length: >= 4 } && pair.Second.Offset(16) is 0x10 or 0x20
            && (pair.First.Text.IsSetOff || pair.First.Text.Offset.Length >= 6));
        if (stepsFromZero || stepsThroughMemory || hasSecondRow || filled[0].Text is { IsAtZero: true, Offset.Length: 7 } && rows[^1].Size == 0)
        {
            return true;
        }

        return filled.TrueForAll(row => row.Text is { IsAtZero: true, Offset.Length: >= 4 }) && AreSingleRows(filled, sample);
    }

    private static bool IsAddress(DumpRow row) => row is { IsSetOff: true, Offset.Length: >= 4 } or { Offset.Length: >= 6 };

    // A wide gap before the gutter shows that even the longest row is not full.
    private static int RowSize(List<Row> rows)
    {
        const string WideGap = "        ";
        int longest = rows.Max(row => row.Size);
        bool IsPadded(Row row) => row.Text.Rest.AsSpan().Trim().Contains(WideGap, StringComparison.Ordinal);
        return longest < 16 && rows.TrueForAll(IsPadded) ? longest + 1 : longest;
    }

    // With every offset zero, only its looks tell it from a constant header.
    private static bool AreSingleRows(List<Row> rows, List<SampleLine> sample)
    {
        DumpRow first = rows[0].Text;
        bool hasGutter = first.Read(isLittleEndian: false).IsConfirmed;
        if (first.IsSetOff || hasGutter || first.Offset.Length % 2 == 1 || sample.Exists(line => line.Text == "*"))
        {
            return true;
        }

        if (first.Offset.Length >= 6 && first.WordWidth == 2)
        {
            throw Layout.Fault(
                rows[0].Line, $"'{first.Offset}' is an offset (--layout dump), or it is data (--layout plain). Say which.");
        }

        return false;
    }

    private static CaptureWordOrder WordOrder(List<Row> rows, bool hasClosingOffset, ReadingNotes notes)
    {
        Row widest = rows.MaxBy(row => row.Text.WordWidth)!;
        int asBig = rows.Count(row => row.Text.Read(isLittleEndian: false).IsConfirmed);
        int asLittle = rows.Count(row => row.Text.Read(isLittleEndian: true).IsConfirmed);
        if (asBig != asLittle)
        {
            return asBig > asLittle ? CaptureWordOrder.Big : CaptureWordOrder.Little;
        }

        // Dumps that group bytes in pairs put a colon after the offset. Those that print 16-bit numbers do not.
        if (widest.Text is { WordWidth: 2 } or { WordWidth: 4, HasColon: true })
        {
            return CaptureWordOrder.Big;
        }

        // A closing offset marks a dump of the machine's own words, and nearly all machines are little-endian.
        if (hasClosingOffset && widest.Text is { WordWidth: 4 or 8 or 16, HasColon: false })
        {
            notes.Warn("The bytes of each word are swapped back. If they were printed in order, give --word-order big.");
            return CaptureWordOrder.Little;
        }

        throw Layout.Fault(widest.Line, widest.Text.WordWidth is 4 or 8 or 16
            ? "The dump has words, whose bytes are swapped as od -x and hexdump print them (--word-order little), "
                + "or in order (--word-order big). Say which."
            : "The dump is not of bytes in hex. Make it with od -Ax -tx1, hexdump -C or xxd.");
    }

    private sealed record Row(long Line, DumpRow Text, int Size)
    {
        public static Row? Of(SampleLine line, int word)
        {
            if (DumpRow.At(line.Text, word) is not { } row)
            {
                return null;
            }

            var asBig = row.Read(isLittleEndian: false);
            bool isProse = asBig.Bytes.Count == 0 && asBig.Unread.Length > 0 && row.WordWidth != 3;
            return isProse ? null : new(line.Number, row, row.WordWidth == 3 ? 1 : asBig.Bytes.Count);
        }

        public long? Offset(int radix) => Digits.Number(Text.Offset, radix);

        public bool LeadsTo(Row next, int radix)
        {
            long? padding = Offset(radix) + Size - next.Offset(radix);
            return padding == 0 || (next.Size == 0 && padding > 0 && padding < Text.WordWidth / 2);
        }
    }
}
