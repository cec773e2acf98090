using System.Text.Json.Nodes;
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

    private static void Explain(uint[] words, OnesComplement sum, bool verify)
    {
        var table = new Table("", " Decimal", " Hex", " Binary", "");
        foreach (ChecksumLine line in ChecksumWorking.Of(words, sum.WordBits, verify))
        {
            table.Add(line.Label, $"{line.Value}", HexText.Bare(line.Value, sum.WordBits), $"{line.Carry} {line.Bits}".TrimStart(), line.Note);
        }

        table.Print();
        if (!verify)
        {
            Terminal.Out.WriteLine();
            Terminal.Out.WriteParagraph($"The receiver adds the checksum too: {sum.Wrapped} + {sum.Checksum} = {sum.Mask}, all ones, which inverts to 0.");
        }
    }

    private int Run(ParseResult parse)
    {
        Exclusive.AtMostOne(parse, [_words, .. _inline.Options]);
        string? file = parse.GetValue(_file);
        if (file is not null && _words.IsGiven(parse))
        {
            throw new Failure($"--words and the file {Quote(file)} do not go together. Put commas between words, and 0x before hex ones.");
        }

        var sum = new OnesComplement((int)_wordBits.Get(parse));
        bool verify = parse.GetValue(_verify), explain = parse.GetValue(_explain);
        BitString? bits = _inline.Find(parse, file)?.ToBits() ?? (explain && !_words.IsGiven(parse) ? BitString.FromBytes(InputFile.ReadStart(file ?? InputFile.Standard, (MostExplained * sum.WordBits / 8) + 1)) : null);
        uint[]? words = _words.IsGiven(parse) ? _words.Read(_words.Get(parse), text => WordsText.Parse(text, sum.WordBits))
            : bits is null ? null : OnesComplement.Cut(bits, sum.WordBits);
        if (explain && words!.Length > MostExplained)
        {
            throw new Failure($"--explain shows at most {MostExplained:N0} words. Leave it out for longer data.");
        }

        Array.ForEach(words ?? [], sum.Add);
        uint checksum = words is null ? InputFile.Read(file ?? InputFile.Standard, (input, progress) => OnesComplement.Compute(input, sum.WordBits, progress)) : sum.Checksum;
        new Report(parse.GetValue(_json)).Print(
            () =>
            {
                JsonObject document = words is null ? [] : new() { ["sum"] = (ulong)sum.Sum, ["wrapped"] = sum.Wrapped };
                document["checksum"] = Words.ToHex(checksum, sum.WordBits);
                if (verify)
                {
                    document["valid"] = checksum == 0;
                }

                return document;
            },
            text =>
            {
                string digits = HexText.Bare(checksum, sum.WordBits);
                if (explain)
                {
                    Explain(words!, sum, verify);
                }
                else if (_words.IsGiven(parse))
                {
                    new Table().Add("Sum", $"{sum.Sum}").Add("Wrapped", $"{sum.Wrapped}").Add(verify ? "Inverted" : "Checksum", $"{checksum} (0x{digits})").Print();
                }
                else if (!verify)
                {
                    text.WriteLine(words is null ? Terminal.Harmless(CheckLine.Write((file ?? InputFile.Standard).Replace(Path.DirectorySeparatorChar, '/'), digits)) : digits);
                }

                text.Write(verify ? Terminal.Verdict(checksum == 0 ? "OK" : "FAILED", checksum == 0) + (checksum == 0 ? "\n" : $": the sum inverts to 0x{digits}, not to 0\n") : "");
            });
        return ExitCode.For(!verify || checksum == 0);
    }
}
