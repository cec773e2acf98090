namespace Syndrome.Cli.Commands;

internal sealed class ImageInfoCommand : Verb
{
    private readonly Argument<string> _file;
    private readonly ImageInput _input;
    private readonly Option<bool> _json;

    public ImageInfoCommand()
        : base("info", "Show an image's format, segments, gaps and entry point.", "image info README.md --base 0x08000000")
    {
        _file = AddPath("FILE", ImageInput.FileHelp);
        _input = new(this);
        _json = AddJson();
        SetAction(Run);
    }

    private int Run(ParseResult parse)
    {
        new Report(parse.GetValue(_json)).Print(new ImageInfoReport(_input.Read(parse, parse.GetValue(_file)!)));
        return ExitCode.Good;
    }
}
