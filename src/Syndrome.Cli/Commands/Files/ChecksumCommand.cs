using Syndrome.Text;

namespace Syndrome.Cli.Commands;

internal sealed class ChecksumCommand : Verb
{
    private const int MostExplained = 4096;

    private readonly Argument<string?> _file;
    private readonly IntegerOption _wordBits;
    private readonly ValueOption<string> _words;
    private readonly InlineInput _inline;
    private readonly Option<bool> _verify, _explain, _json;

    public ChecksumCommand()
        : base(
            "checksum",
            "Compute a one's-complement checksum. With 16-bit words, it is the Internet checksum.",
            "checksum README.md",
            "checksum --word-bits 4 --words 7,11,12,0,6 --explain",
            "checksum --word-bits 4 --words 7,11,12,0,6,9 --verify",
            "checksum --hex \"4500 0073 0000 4000 4011 0000 c0a8 0001 c0a8 00c7\"")
    {
        _file = AddOptional("FILE", "The file to read. Without any data, or with -, standard input.");
        _wordBits = Added(new IntegerOption("--word-bits", "N", "The bits in a word, from 2 to 32.", OnesComplement.MinWordBits, OnesComplement.MaxWordBits, "16"));
        _words = Added(new ValueOption<string>("--words", "7,11,12", "The data, as words: decimal, with 0x or 0b, or all as whole words of bits.", text => text));
        _inline = new(this);
        _verify = AddFlag("--verify", "Be the receiver: the data holds its checksum.");
        _explain = AddFlag("--explain", "Show the working.");
        _json = AddJson();
        SetAction(Run);
    }

    // One byte more than can be explained shows that the file is too long.
    private static BitString ReadStart(string path, int wordBits) =>
        BitString.FromBytes(InputFile.ReadStart(path, (MostExplained * wordBits / 8) + 1));

    /// <summary>The data as words, or null for a file that is read as a stream.</summary>
    private uint[]? ReadWords(ParseResult parse, string? file, int wordBits)
    {
        if (_words.IsGiven(parse))
        {
            return _words.Read(_words.Get(parse), text => WordsText.Parse(text, wordBits));
        }

        if (_inline.Find(parse, file) is { } inline)
        {
            return OnesComplement.Cut(inline.ToBits(), wordBits);
        }

        return parse.GetValue(_explain) ? OnesComplement.Cut(ReadStart(file ?? InputFile.Standard, wordBits), wordBits) : null;
    }

    private int Run(ParseResult parse)
    {
        Exclusive.AtMostOne(parse, [_words, .. _inline.Options]);
        string? file = parse.GetValue(_file);
        if (file is not null && _words.IsGiven(parse))
        {
            throw new Failure($"--words and the file {Quote(file)} do not go together. Put commas between words, and 0x before hex ones.");
        }

        int wordBits = (int)_wordBits.Get(parse);
        uint[]? words = ReadWords(parse, file, wordBits);
        if (parse.GetValue(_explain) && words?.Length > MostExplained)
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
        };
        new Report(parse.GetValue(_json)).Print(report);
        return ExitCode.For(!report.Verifies || result.AddsUp);
    }
}
