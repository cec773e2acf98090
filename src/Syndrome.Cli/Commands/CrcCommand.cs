using Syndrome.Text;

namespace Syndrome.Cli.Commands;

internal sealed class CrcCommand : Verb
{
    private readonly Argument<string[]> _files;
    private readonly ModelOption _model;
    private readonly InlineInput _inline;
    private readonly ValueOption<UInt128> _expect;
    private readonly Option<bool> _recursive, _sfv, _all, _verify, _json;

    public CrcCommand()
        : base(
            "crc",
            "Compute the CRC of files or of inline data.",
            "crc README.md",
            "crc -m modbus --hex '01 03 00 85 00 01'",
            "crc -m 'width=10 poly=0x233' --bits 1011_0010_1",
            "crc --all --text 123456789 --expect 29b1",
            "crc -m modbus --verify --hex '01 03 00 85 00 01 95 e3'",
            "crc --sfv README.md > readme.sfv")
    {
        _files = AddArgument<string[]>("FILE", "The files to read. Without any, or with -, standard input.", ArgumentArity.ZeroOrMore);
        _model = Added(new ModelOption());
        _inline = new(this);
        _recursive = AddFlag("--recursive", "Read the files beneath directories.", "-r");
        _sfv = AddFlag("--sfv", "Print the list in the SFV format.");
        _all = AddFlag("--all", "Use every catalogue model.");
        _expect = Added(new ValueOption<UInt128>("--expect", "VALUE", "Compare with this hex value. With --all, list the models that give it, also byte-swapped.", HexText.Number));
        _verify = AddFlag("--verify", "Check input that ends in its CRC, in wire order.");
        _json = AddJson();
        SetAction(Run);
    }

    private static UInt128[] ComputeAll(Crc[] engines, Stream input, IProgress<long> progress)
    {
        if (engines is [var only])
        {
            return [only.Compute(input, progress)];
        }

        UInt128[] values = Array.ConvertAll(engines, engine => engine.Empty);
        for (var blocks = new StreamBlocks(input, StreamBlocks.PreferredSize, progress, default); blocks.Next(out Span<byte> block);)
        {
            for (int i = 0; i < engines.Length; i++)
            {
                values[i] = engines[i].Append(values[i], block);
            }
        }

        return values;
    }

    private static CrcResult[] Judge(Crc[] engines, Inline inline, bool verify) => Array.ConvertAll(engines, engine => verify
        ? new CrcResult(engine, inline.Text, null, inline.Bytes is null ? engine.Verify(inline.Bits!) : engine.Verify(inline.Bytes))
        : new CrcResult(engine, inline.Text, inline.Bytes is null ? engine.Compute(inline.Bits!) : engine.Compute(inline.Bytes)));

    private static CrcResult[] Judge(Crc[] engines, string path, bool verify)
    {
        if (!verify)
        {
            UInt128[] values = InputFile.Read(path, (input, progress) => ComputeAll(engines, input, progress));
            var results = new CrcResult[engines.Length];
            for (int i = 0; i < results.Length; i++)
            {
                results[i] = new(engines[i], path, values[i]);
            }

            return results;
        }

        if (engines is [var only])
        {
            return [new(only, path, null, InputFile.Read(path, (input, progress) => only.Verify(input, progress)))];
        }

        using Stream whole = InputFile.Measured(InputFile.Open(path));
        return Array.ConvertAll(engines, engine =>
        {
            whole.Position = 0;
            return new CrcResult(engine, path, null, engine.Verify(whole));
        });
    }

    private int Run(ParseResult parse)
    {
        Exclusive.AtMostOne(parse, _all, _model);
        Exclusive.AtMostOne(parse, _sfv, _verify, _expect);
        string[] files = parse.GetValue(_files) ?? [];
        Inline? inline = _inline.Find(parse, files.FirstOrDefault());
        bool all = parse.GetValue(_all), verify = parse.GetValue(_verify), sfv = parse.GetValue(_sfv);
        Exclusive.Refuse(parse, "with --sfv", sfv ? [_all, _json, .. _inline.Options] : []);
        Crc[] engines = all ? [.. CrcCatalogue.All.Select(model => new Crc(model))] : [new(_model.Get(parse))];
        if (sfv && engines[0].Model.Name != ModelOption.Default)
        {
            Terminal.Warn($"Other programs expect an SFV file to hold {ModelOption.Default}.");
        }

        var printer = new CrcPrinter(parse.GetValue(_json), sfv, all, _expect.IsGiven(parse) ? _expect.Get(parse) : null, namesFiles: files.Length > 1 || parse.GetValue(_recursive));
        bool faulted = false;
        void Complain(Exception failure)
        {
            faulted = true;
            Terminal.Complain(failure.Message);
        }

        if (inline is not null)
        {
            printer.Add(Judge(engines, inline, verify), inline);
        }

        IEnumerable<string> paths = files.Length > 0 || inline is not null ? files : [parse.GetValue(_recursive) ? "." : InputFile.Standard];
        foreach (string path in parse.GetValue(_recursive) ? paths.SelectMany(path => FileWalk.Files(path, Complain)) : paths)
        {
            try
            {
                printer.Add(Directory.Exists(path) ? throw new Failure($"Cannot read '{Visible(path)}': it is a directory. Add -r for the files in it.") : Judge(engines, path, verify), null);
            }
            catch (Exception exception) when (exception is Failure { IsOfOutput: false } or FormatException)
            {
                Complain(exception);
            }
        }

        printer.Finish();
        return faulted ? ExitCode.Error : ExitCode.For(printer.AllGood);
    }
}
