using Syndrome.Images;
using Syndrome.Text;

namespace Syndrome.Cli.Commands;

internal sealed class ImageStampCommand : Verb
{
    private readonly Argument<string> _in, _out;
    private readonly ImageCheckOptions _check;
    private readonly ImageInput _input;
    private readonly ValueOption<string> _target;
    private readonly Option<bool> _overwrite, _json;

    public ImageStampCommand()
        : base(
            "stamp",
            "Write the CRC into an image. The output has the input's format, with the range's gaps filled. An ELF file is patched in place.",
            "image stamp README.md fw -m crc32 --range 0..64K --fill ff --at 64K",
            "image stamp README.md fw -m crc32 --fill ff --at 64K --target 0")
    {
        _in = AddPath("IN", ImageInput.FileHelp);
        _out = AddPath("OUT", "The stamped image, which may be IN, or - for standard output.");
        _check = new(this, isStored: true);
        _input = new(this);
        _target = Added(new ValueOption<string>(
            "--target", "VALUE", "Choose the bytes at --at, inside the range, so that the CRC is this value in hex.", text => text));
        _overwrite = AddFlag("--overwrite", "Replace data at --at that is not all 00 or all ff.", "--force");
        _json = AddJson();
        SetAction(Run);
    }

    public override bool GivesVerdict(ParseResult parse) => true;

    private static UInt128 ReadTarget(string text, int width) => HexText.TryNumber(text.Trim()) is { } value && value <= Words.Mask(width)
        ? value
        : throw new FormatException($"{Quote(text)} is not a value of {width} bits in hex.");

    private static void WarnOfElfGaps(FirmwareImage image, IEnumerable<AddressRange> ranges, byte? fill)
    {
        if (image.Format == ImageFormat.Elf && ranges.SelectMany(image.Cut).Any(piece => piece.IsGap))
        {
            Terminal.Warn(
                $"An ELF file keeps its gaps, and the value counts them as {fill:x2}. "
                + $"Convert it with objcopy --gap-fill 0x{fill:x2}, and --pad-to if the range ends in a gap.");
        }
    }

    private static void WarnOfOtherFormat(ImageFormat format, string outputPath)
    {
        if (ImageInput.FormatNamedBy(outputPath) is { } named && named != format)
        {
            Terminal.Warn($"Despite its name, {Quote(outputPath)} has the input's format: {ImageInfoReport.NamesOf(format).Name}.");
        }
    }

    private StampedImage Stamp(ParseResult parse, ImageCheck check, FirmwareImage image)
    {
        ulong at = _check.GetAt(parse, image);
        bool overwrite = parse.GetValue(_overwrite);
        if (!_target.IsGiven(parse))
        {
            return check.Stamp(image, at, overwrite);
        }

        UInt128 target = _target.Read(_target.Get(parse), text => ReadTarget(text, check.Algorithm.Width));
        return check.StampForTarget(image, at, target, overwrite);
    }

    private int Run(ParseResult parse)
    {
        string inputPath = parse.GetValue(_in)!;
        string outputPath = parse.GetValue(_out)!;
        var report = new Report(parse.GetValue(_json), outputPath);
        FirmwareImage image = _input.Read(parse, inputPath);
        ImageCheck check = _check.Get(parse, image);
        StampedImage stamped = ImageCheckOptions.Advising(() => Stamp(parse, check, image));
        using (OutputFile output = OutputFile.Create(outputPath, inputPath))
        {
            stamped.Image.Write(output.Stream);
            output.Commit();
        }

        WarnOfElfGaps(image, stamped.Ranges, check.Fill);
        WarnOfOtherFormat(image.Format, outputPath);
        report.Print(new ImageStampReport(check, stamped));
        return ExitCode.Good;
    }
}
