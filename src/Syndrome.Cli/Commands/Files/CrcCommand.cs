using Syndrome.Text;

namespace Syndrome.Cli.Commands;

internal sealed class CrcCommand : Verb
{
    private readonly Argument<string[]> _files;
    private readonly ModelOption _model;
    private readonly GeneratorOption _generator;
    private readonly InlineInput _inline;
    private readonly ValueOption<ValueText> _expect;
    private readonly ChoiceOption<ValueFormat> _format;
    private readonly Option<bool> _recursive, _sfv, _all, _verify, _json;

    public CrcCommand()
        : base(
            "crc",
            "Compute the CRC of files or of inline data. 'syndrome divide' shows the working of a plain division.",
            "crc README.md",
            "crc -m modbus --hex \"01 03 00 85 00 01\"",
            "crc -m \"width=10 poly=0x233\" --bits 1011_0010_1",
            "crc --all --text 123456789 --expect 29b1",
            "crc -m modbus --verify --hex \"01 03 00 85 00 01 95 e3\"",
            "crc -m crc64nvme --format base64 README.md",
            "crc --sfv README.md > readme.sfv")
    {
        _files = AddArgument<string[]>("FILE", "The files to read. Without any, or with -, standard input.", ArgumentArity.ZeroOrMore);
        _model = Added(new ModelOption());
        _generator = Added(new GeneratorOption(description: "In place of a model: the plain remainder of the textbooks, for a generator such as 1011."));
        _inline = new(this);
        _recursive = AddFlag("--recursive", "Read the files beneath directories.", "-r");
        _sfv = AddFlag("--sfv", "Print the list in the SFV format.");
        _all = AddFlag("--all", "Use every catalogue model.");
        _expect = Added(new ValueOption<ValueText>(
            "--expect", "VALUE", "Compare with this value in hex, decimal or base64. With --all, list the models that give it, also byte-swapped.", text => new(text)));
        _format = Added(new ChoiceOption<ValueFormat>("--format", "How to print values, and how to read --expect where that is in doubt.", "hex"));
        _verify = AddFlag("--verify", "Check input that ends in its CRC, in wire order.");
        _json = AddJson();
        SetAction(Run);
    }

    public override bool GivesVerdict(ParseResult parse) => parse.GetValue(_verify) || _expect.IsGiven(parse);

    private static void JudgeFiles(IEnumerable<FoundPath> paths, CrcJudge judge, CrcPrinter printer, int window)
    {
        using var ahead = new ReadAhead<FoundPath, CrcResult[]>(paths, found => judge.TryJudge(found.Path), window);
        while (ahead.Next(out FoundPath found, out CrcResult[]? early))
        {
            try
            {
                if (found.Fault is { } fault)
                {
                    printer.AddFault(fault);
                }
                else if (early is not null)
                {
                    printer.Add(found.Path, early);
                }
                else if (!found.IsLeftOut())
                {
                    if (InputFile.MayWait(found.Path))
                    {
                        ahead.Forget();
                    }

                    printer.Add(found.Path, judge.Judge(found.Path));
                }
            }
            catch (Exception exception) when (exception is Failure { IsOfOutput: false } or FormatException)
            {
                printer.AddFault(exception);
            }
        }
    }

    private Crc[] ReadEngines(ParseResult parse)
    {
        Option? given = Exclusive.AtMostOne(parse, _all, _model, _generator);
        if (given == _all)
        {
            return [.. CrcCatalogue.All.Select(model => new Crc(model))];
        }

        if (given != _generator)
        {
            return [new(_model.Get(parse))];
        }

        var plain = new CrcModel(_generator.Get(parse));
        _generator.HintAtPlainDivision(parse);
        return [new(plain)];
    }

    private IEnumerable<FoundPath> ReadPaths(ParseResult parse, string[] files)
    {
        bool isRecursive = parse.GetValue(_recursive);
        string[] paths = files.Length > 0 ? files : [isRecursive ? "." : InputFile.Standard];

        // A shell's * finds the list of the run before, which this run is overwriting.
        IEnumerable<string> wanted = paths.Where(path => paths.Length == 1 || !FileIdentity.IsStandardOutput(path));
        return isRecursive ? wanted.SelectMany(FileWalk.Files) : wanted.Select(path => new FoundPath(path));
    }

    /// <summary>How many files may be in hand at once.</summary>
    private int WindowFor(ParseResult parse, string[] files, CrcJudge judge)
    {
        // A directory must not be listed before a pipe ahead of it has ended, as the pipe's writer may be filling it.
        if (parse.GetValue(_recursive) && files.SkipLast(1).Any(InputFile.MayWait))
        {
            return 1;
        }

        // With --all, each file has over a hundred results.
        return judge.TriesAll ? 32 : 1024;
    }

    private CrcJudge ReadJudge(ParseResult parse)
    {
        bool isSfv = parse.GetValue(_sfv);
        if (isSfv)
        {
            Exclusive.Refuse(parse, "with --sfv", [_all, _json, _format, .. _inline.Options]);
        }

        Crc[] engines = ReadEngines(parse);
        if (isSfv && engines[0].Model.Name != ModelOption.Default)
        {
            Terminal.Warn($"Other programs expect an SFV file to hold {ModelOption.Default}.");
        }

        return new(engines)
        {
            Verifies = parse.GetValue(_verify),
            Expected = _expect.IsGiven(parse) ? _expect.Get(parse) : null,
            Format = _format.Get(parse),
        };
    }

    private int Run(ParseResult parse)
    {
        Exclusive.AtMostOne(parse, _sfv, _verify, _expect);
        string[] files = Wildcards.Expand(parse.GetValue(_files) ?? []);
        Inline? inline = _inline.Find(parse, files.FirstOrDefault());
        CrcJudge judge = ReadJudge(parse);
        using JsonStream? json = parse.GetValue(_json) ? new("results") : null;
        var printer = new CrcPrinter(judge, json)
        {
            IsSfv = parse.GetValue(_sfv),
            NamesFiles = files.Length > 1 || parse.GetValue(_recursive),
            HintsAtBits = _generator.IsGiven(parse) && !_format.IsGiven(parse) && !GivesVerdict(parse),
        };

        if (inline is null)
        {
            JudgeFiles(ReadPaths(parse, files), judge, printer, WindowFor(parse, files, judge));
            ImageHint.Offer(files);
        }
        else
        {
            printer.AddInline(inline, judge.Judge(inline));
        }

        return printer.Finish();
    }
}
