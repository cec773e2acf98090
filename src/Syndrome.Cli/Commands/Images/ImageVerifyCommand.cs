using Syndrome.Images;

namespace Syndrome.Cli.Commands;

internal sealed class ImageVerifyCommand : Verb
{
    private readonly Argument<string> _file;
    private readonly ImageCheckOptions _check;
    private readonly ImageInput _input;
    private readonly Option<bool> _json;

    public ImageVerifyCommand()
        : base(
            "verify",
            "Compare an image's CRC with the one that it stores. It exits with 1 if they differ.",
            "image stamp README.md fw -m crc32 --range 0..64K --fill ff --at 64K",
            "image verify fw -m crc32 --at 64K")
    {
        _file = AddPath("FILE", ImageInput.FileHelp);
        _check = new(this, isStored: true);
        _input = new(this);
        _json = AddJson();
        SetAction(Run);
    }

    public override bool GivesVerdict(ParseResult parse) => true;

    private int Run(ParseResult parse)
    {
        FirmwareImage image = _input.Read(parse, parse.GetValue(_file)!);
        ImageCheck check = _check.Get(parse, image);
        ulong at = _check.GetAt(parse, image);
        ImageVerdict verdict = ImageCheckOptions.Advising(() => check.Verify(image, at));
        var report = new ImageVerifyReport(check, verdict, at, check.IsBigEndianIn(image));
        new Report(parse.GetValue(_json)).Print(report);
        Terminal.Hint(report.NearMiss());
        return ExitCode.For(verdict.IsValid);
    }
}
