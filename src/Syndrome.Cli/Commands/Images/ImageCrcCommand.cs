using Syndrome.Images;

namespace Syndrome.Cli.Commands;

internal sealed class ImageCrcCommand : Verb
{
    private readonly Argument<string> _file;
    private readonly ImageCheckOptions _check;
    private readonly ImageInput _input;
    private readonly Option<bool> _json;

    public ImageCrcCommand()
        : base(
            "crc",
            "Compute a CRC or checksum of an image's data.",
            "image crc README.md -m crc32",
            "image crc README.md -m mpeg-2 --word-bytes 4 --range ..64K --fill ff")
    {
        _file = AddPath("FILE", ImageInput.FileHelp);
        _check = new(this, isStored: false);
        _input = new(this);
        _json = AddJson();
        SetAction(Run);
    }

    private int Run(ParseResult parse)
    {
        FirmwareImage image = _input.Read(parse, parse.GetValue(_file)!);
        ImageCheck check = _check.Get(parse, image);
        UInt128 value = ImageCheckOptions.Advising(() => check.Compute(image));
        var report = new ImageReport(check, check.RangesOrAll(image.Extent), value);
        new Report(parse.GetValue(_json)).Print(report.ToJson, report.PrintValue);
        return ExitCode.Good;
    }
}
