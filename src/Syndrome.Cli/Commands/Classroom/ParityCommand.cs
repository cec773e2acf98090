using Syndrome.Text;

namespace Syndrome.Cli.Commands;

internal sealed class ParityCommand : Verb
{
    private readonly ValueOption<string> _bits;
    private readonly IntegerOption _columns;
    private readonly Option<bool> _odd, _noCorner, _verify, _json;

    public ParityCommand()
        : base(
            "parity",
            "Show a parity bit, or two-dimensional parity. One row gets a single bit. "
                + "Several rows get a bit for each row and each column, and a corner bit.",
            "parity --bits 1011001 --odd",
            "parity --bits \"1110 0110 1001 1101\"",
            "parity --bits 1110011010011101 --columns 4 --no-corner",
            "parity --verify --bits \"11101 01000 10010 11011 11000\"")
    {
        _bits = Required(new ValueOption<string>("--bits", "ROWS", "The rows, as groups of 0s and 1s between spaces or commas.", text => text));
        _columns = Added(new IntegerOption(
            "--columns", "N", "Cut all the bits into rows of N. With --verify, N counts the parity bit too.", 1, ParityTable.MaxBits));
        _odd = AddFlag("--odd", "Use odd parity, not even.");
        _noCorner = AddFlag("--no-corner", "Leave out the corner bit.");
        _verify = AddFlag("--verify", "Be the receiver: each row ends in its parity bit, and the last row is the columns'.");
        _json = AddJson();
        SetAction(Run);
    }

    public override bool GivesVerdict(ParseResult parse) => parse.GetValue(_verify);

    private BitString[] ReadRows(ParseResult parse)
    {
        int? columns = _columns.Find(parse);
        if (columns is { } width && parse.GetValue(_verify))
        {
            columns = ReceivedWidth(parse, width);
        }

        return _bits.Read(_bits.Get(parse), text => BookText.Rows(text, columns));
    }

    // Someone who encoded with --columns 4 may well verify with it, though the rows now have 5 bits.
    private int ReceivedWidth(ParseResult parse, int width)
    {
        int bits = _bits.Read(_bits.Get(parse), BookText.Groups).Sum(group => group.Length);
        int cells = parse.GetValue(_noCorner) ? bits + 1 : bits;
        if (bits == width || cells % (width + 1) != 0)
        {
            return width;
        }

        if (cells % width == 0)
        {
            Terminal.Hint($"The rows are read as {Count(width, "bit")} with their parity bit. For {width} of data, give --columns {width + 1}.");
            return width;
        }

        Terminal.Hint($"The bits do not fill rows of {width}, so they are read as rows of {width} and a parity bit.");
        return width + 1;
    }

    private int Run(ParseResult parse)
    {
        BitString[] rows = ReadRows(parse);
        bool odd = parse.GetValue(_odd);
        bool hasCorner = !parse.GetValue(_noCorner);
        var report = new Report(parse.GetValue(_json));
        if (!parse.GetValue(_verify))
        {
            report.Print(new ParityTableReport(ParityTable.Encode(rows, odd, hasCorner)));
            return ExitCode.Good;
        }

        if (hasCorner && rows.Length > 1 && rows[^1].Length == rows[0].Length - 1)
        {
            Terminal.Hint("If the table has no corner bit, add --no-corner.");
        }

        ParityVerdict verdict = ParityTable.Verify(rows, odd, hasCorner);
        report.Print(new ParityVerdictReport(verdict, odd));
        return ExitCode.For(verdict.Outcome != CheckOutcome.Uncorrectable);
    }
}
