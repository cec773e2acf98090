using Syndrome.Identification.Images;
using Syndrome.Images;
using Syndrome.Text;

namespace Syndrome.Cli.Commands;

internal sealed class ImageFindCommand : Verb
{
    private readonly Argument<string[]> _files;
    private readonly ImageInput _input;
    private readonly Option<string[]> _values;
    private readonly Option<bool> _json;

    public ImageFindCommand()
        : base(
            "find",
            "Find the check in images that have one: its model, range, fill, word order and place. A check of 16 bits needs two builds.",
            "image stamp README.md fw -m crc32 --range 0..64K --fill ff --at 64K",
            "image find fw")
    {
        _files = AddArgument<string[]>("FILE", ImageInput.FileHelp, ArgumentArity.OneOrMore);
        _input = new(this);
        _values = Added(new Option<string[]>("--value")
        {
            HelpName = "VALUE",
            Description = "Find the settings that give this value in hex, such as the bootloader computed. One for each FILE.",
        });
        _json = AddJson();
        SetAction(Run);
    }

    public override bool GivesVerdict(ParseResult parse) => true;

    private static uint ReadValue(string text)
    {
        if (HexText.TryNumber(text.Trim()) is not { } value || value > uint.MaxValue)
        {
            throw new Failure($"--value: {Quote(text)} is not a value of up to 32 bits in hex.");
        }

        return (uint)value;
    }

    private uint[]? ReadValues(ParseResult parse, int files)
    {
        if (parse.GetValue(_values) is not { Length: > 0 } texts)
        {
            return null;
        }

        if (texts.Length != files)
        {
            throw new Failure($"--value: Give one for each file, in the same order: {files}, not {texts.Length}.");
        }

        return Array.ConvertAll(texts, ReadValue);
    }

    private int Run(ParseResult parse)
    {
        string[] paths = parse.GetValue(_files)!;
        uint[]? values = ReadValues(parse, paths.Length);
        FirmwareImage[] images = Array.ConvertAll(paths, path => _input.Read(parse, path));
        IReadOnlyList<ImageFinding> findings = ImageFinder.Find(images, values);

        ulong? baseAddress = _input.Base.IsGiven(parse) ? _input.Base.Get(parse) : null;
        new Report(parse.GetValue(_json)).Print(new ImageFindReport(findings, paths, baseAddress, isValueKnown: values is not null));
        return ExitCode.For(findings.Any(finding => finding.IsClaimed));
    }
}
