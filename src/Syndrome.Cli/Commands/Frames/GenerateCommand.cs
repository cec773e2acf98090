using System.Text.Json.Nodes;
using Syndrome.Generation;

namespace Syndrome.Cli.Commands;

internal sealed class GenerateCommand : Verb
{
    private readonly Argument<string> _language;
    private readonly ModelOption _model;
    private readonly ChoiceOption<CodeAlgorithm> _algorithm;
    private readonly IntegerOption _dataWidth;
    private readonly PathOption _name, _directory;
    private readonly Option<bool> _json;

    public GenerateCommand()
        : base(
            "generate",
            "Write stand-alone source code for a model.",
            "generate c -m modbus --algorithm nibble -o src",
            "generate python -m \"width=10 poly=0x233\"",
            "generate verilog -m crc-32 --data-width 64")
    {
        _language = AddPath("LANGUAGE", "The language to write.");
        _language.CompletionSources.Add(ChoiceOption<CodeLanguage>.Names);
        _model = Required(new ModelOption(fallback: null));
        _algorithm = Added(new ChoiceOption<CodeAlgorithm>("--algorithm", "For software: no table, or one of 16, 256 or 2,048 entries.", "table"));
        _dataWidth = Added(new IntegerOption("--data-width", "N", "For Verilog: the bits to take each clock, up to 512.", 1, CodeGenerator.MaxDataWidth, "8"));
        _name = Added(new PathOption("--name", "NAME", "The stem of the names in the code. [default: from the model]"));
        _directory = Added(new PathOption("--output", "DIR", "Write files into this directory, and not to standard output.", "-o"));
        _json = AddJson();
        SetAction(Run);
    }

    private int Run(ParseResult parse)
    {
        CodeLanguage language = ChoiceOption<CodeLanguage>.Choose(parse.GetRequiredValue(_language).Replace("#", "sharp", StringComparison.Ordinal));
        Exclusive.Refuse(parse, $"to {language.ToString().ToLowerInvariant()}", language == CodeLanguage.Verilog ? _algorithm : _dataWidth);
        var generator = new CodeGenerator(_model.Get(parse), language) { Algorithm = _algorithm.Get(parse), DataWidth = (int)_dataWidth.Get(parse), Name = parse.GetValue(_name) };
        IReadOnlyList<SourceFile> files = generator.GenerateFiles();
        string? directory = parse.GetValue(_directory) is var given && OutputFile.IsStandard(given) ? null : given;
        if (directory is not null)
        {
            OutputFile.CreateDirectory(directory);
            files.ToList().ForEach(file => OutputFile.WriteText(Path.Combine(directory, file.Name), file.Text));
        }

        new Report(parse.GetValue(_json)).Print(
            () => new() { ["files"] = Json.Array(files, file => new JsonObject { ["name"] = file.Name, ["text"] = file.Text }) },
            text => text.Write(directory is null ? generator.Generate() : string.Concat(files.Select(file => Terminal.Harmless(Path.Combine(directory, file.Name)) + "\n"))));
        return ExitCode.Good;
    }
}
