using Syndrome.Text;

namespace Syndrome.Cli.Commands;

internal sealed class ChecksumCommand : Verb
{
    private const int MostExplained = 4096;

    private const string WordsHelp = "The data, as words: decimal, with 0x or 0b, or all as whole words of bits or of hex digits. "
        + "One number that is wider than a word is a sum to wrap.";

    private readonly Argument<string[]> _files;
    private readonly AlgorithmOption _algorithm;
    private readonly ValueOption<ValueText> _expect;
    private readonly ChoiceOption<ValueFormat> _format;
    private readonly IntegerOption _wordBits;
    private readonly ValueOption<string> _words;
    private readonly InlineInput _inline;
    private readonly Option<bool> _verify, _explain, _json;

    public ChecksumCommand()
        : base(
            "checksum",
            "Compute a checksum: a sum, an XOR, Fletcher, Adler-32 or a CRC. "
                + "Without -m it is a one's-complement checksum, which with 16-bit words is the Internet checksum.",
            "checksum README.md",
            "checksum -m adler32 README.md",
            "checksum -m fletcher16 --text abcde --expect c8f0",
            "checksum -m lrc --verify --hex \"01 03 00 85 00 01 76\"",
            "checksum --word-bits 4 --words 7,11,12,0,6 --explain",
            "checksum --word-bits 4 --words 7,11,12,0,6,9 --verify",
            "checksum --hex \"4500 0073 0000 4000 4011 0000 c0a8 0001 c0a8 00c7\"")
    {
        _files = AddArgument<string[]>(
            "FILE", "The file to read, or with -m several. Without any data, or with -, standard input.", ArgumentArity.ZeroOrMore);
        _algorithm = Added(new AlgorithmOption());
        _wordBits = Added(new IntegerOption("--word-bits", "N", "The bits in a word, from 2 to 32.", OnesComplement.MinWordBits, OnesComplement.MaxWordBits, "16"));
        _words = Added(new ValueOption<string>("--words", "7,11,12", WordsHelp, text => text));
        _inline = new(this);
        _expect = Added(new ValueOption<ValueText>(
            "--expect", "VALUE", "With -m, compare with this value in hex, decimal or base64.", text => new(text)));
        _format = Added(new ChoiceOption<ValueFormat>(
            "--format", "With -m, how to print values, and how to read --expect where that is in doubt.", "hex"));
        _verify = AddFlag(
            "--verify", "Be the receiver: the data holds its checksum. With -m it ends in it, high byte first, or a CRC in wire order.");
        _explain = AddFlag("--explain", "Show the working.");
        _json = AddJson();
        SetAction(Run);
    }

    public override bool GivesVerdict(ParseResult parse) =>
        _algorithm.IsGiven(parse) && (parse.GetValue(_verify) || _expect.IsGiven(parse));

    // One byte more than can be explained shows that the file is too long.
    private static BitString ReadStart(string path, int wordBits) =>
        BitString.FromBytes(InputFile.ReadStart(path, (MostExplained * wordBits / 8) + 1));

    private static void JudgeFiles(string[] paths, ChecksumJudge judge, ChecksumPrinter printer)
    {
        // A shell's * finds the list of the run before, which this run is overwriting.
        foreach (string path in paths.Where(path => paths.Length == 1 || !FileIdentity.IsStandardOutput(path)))
        {
            try
            {
                printer.AddFile(path, judge.Judge(path));
            }
            catch (Failure failure) when (!failure.IsOfOutput)
            {
                printer.AddFault(failure);
            }
        }
    }

    /// <summary>The data as words, or null for a file that is read as a stream.</summary>
    private ChecksumWords? ReadWords(ParseResult parse, string? file, int wordBits)
    {
        if (_words.IsGiven(parse))
        {
            return _words.Read(_words.Get(parse), text => ChecksumWords.Parse(text, wordBits));
        }

        if (_inline.Find(parse, file) is { } inline)
        {
            return new(OnesComplement.Cut(inline.ToBits(), wordBits), IsHex: parse.GetResult("--hex") is not null);
        }

        if (!parse.GetValue(_explain))
        {
            return null;
        }

        return new(OnesComplement.Cut(ReadStart(file ?? InputFile.Standard, wordBits), wordBits), IsHex: false);
    }

    private int Run(ParseResult parse)
    {
        string[] files = parse.GetValue(_files) ?? [];
        return _algorithm.IsGiven(parse) ? RunAlgorithm(parse, Wildcards.Expand(files)) : RunOnesComplement(parse, files);
    }

    private int RunAlgorithm(ParseResult parse, string[] files)
    {
        Exclusive.Refuse(parse, "with --model", _wordBits, _words, _explain);
        Exclusive.AtMostOne(parse, _verify, _expect);
        Inline? inline = _inline.Find(parse, files.FirstOrDefault());
        var judge = new ChecksumJudge(_algorithm.Get(parse))
        {
            Verifies = parse.GetValue(_verify),
            Expected = _expect.IsGiven(parse) ? _expect.Get(parse) : null,
            Format = _format.Get(parse),
        };

        using JsonStream? json = parse.GetValue(_json) ? new("results") : null;
        var printer = new ChecksumPrinter(judge, json);
        if (inline is null)
        {
            JudgeFiles(files.Length > 0 ? files : [InputFile.Standard], judge, printer);
        }
        else
        {
            printer.AddInline(inline, judge.Judge(inline));
        }

        return printer.Finish();
    }

    /// <summary>The one file that a one's-complement checksum takes, if any is named.</summary>
    private string? ReadLoneFile(ParseResult parse, string[] files)
    {
        if (files is [_, var extra, ..])
        {
            throw new Failure($"{Quote(extra)} is one word too many. Data goes after --bits, --hex or --text, "
                + "in double quotes if it has spaces. For several files, give -m internet.");
        }

        Exclusive.AtMostOne(parse, [_words, .. _inline.Options]);
        string? file = files.FirstOrDefault();
        if (file is not null && _words.IsGiven(parse))
        {
            throw new Failure($"--words and the file {Quote(file)} do not go together. Put commas between words, and 0x before hex ones.");
        }

        return file;
    }

    private int RunOnesComplement(ParseResult parse, string[] files)
    {
        Exclusive.RefuseWithout(parse, "--model", _expect, _format);
        string? file = ReadLoneFile(parse, files);
        int wordBits = (int)_wordBits.Get(parse);
        ChecksumWords? words = ReadWords(parse, file, wordBits);
        if (words is { IsUnwrappedSum: true })
        {
            Terminal.Hint($"The number does not fit in a word of {wordBits} bits, so it is taken as a sum, and wrapped.");
        }

        if (parse.GetValue(_explain) && words?.Values.Length > MostExplained)
        {
            throw new Failure($"--explain shows at most {MostExplained:N0} words. Leave it out for longer data.");
        }

        OnesComplementResult result = words is null
            ? OnesComplementResult.OfFile(file ?? InputFile.Standard, wordBits)
            : OnesComplementResult.OfWords(words, wordBits);

        var report = new OnesComplementReport(result)
        {
            Verifies = parse.GetValue(_verify),
            Explains = parse.GetValue(_explain),
            ShowsSums = _words.IsGiven(parse),
            InHex = words is { IsHex: true },
            InBinary = words is { IsBinary: true },
        };
        new Report(parse.GetValue(_json)).Print(report);
        return ExitCode.For(!report.Verifies || result.AddsUp);
    }
}
