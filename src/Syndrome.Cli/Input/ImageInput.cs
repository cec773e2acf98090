using Syndrome.Images;

namespace Syndrome.Cli.Input;

/// <summary>Opens firmware images, and owns the <c>--base</c> that places a raw one.</summary>
internal sealed class ImageInput
{
    public const string FileHelp = "Intel HEX, S-records, ELF or raw binary, or - for standard input.";

    private static readonly string[] StructuredExtensions = [".hex", ".ihex", ".ihx", ".srec", ".s19", ".s28", ".s37", ".mot", ".elf", ".axf"];

    public ImageInput(Command command) => command.Add(Base);

    public ValueOption<ulong> Base { get; } = new("--base", "ADDRESS", "The address of a raw binary's first byte.", AddressText.Number, "0");

    public FirmwareImage Read(ParseResult parse, string path)
    {
        ulong? baseAddress = Base.IsGiven(parse) ? Base.Get(parse) : null;
        FirmwareImage image = InputFile.Read(path, (input, _) => Read(input, baseAddress, path));

        // Raw binary is what remains when no format fits, so a ruined HEX file would get a CRC of its text.
        bool claimsFormat = StructuredExtensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);
        if (image.Format == ImageFormat.Binary && claimsFormat && baseAddress is null)
        {
            throw new Failure($"{Visible(path)}: Despite its name, this is not Intel HEX, S-records or ELF. To read it as raw binary, give --base.");
        }

        return image;
    }

    private static FirmwareImage Read(Stream input, ulong? baseAddress, string path)
    {
        try
        {
            return FirmwareImage.Read(input, baseAddress);
        }
        catch (Exception exception) when (exception is InvalidDataException or ArgumentException)
        {
            throw new Failure($"{Visible(InputFile.NameOf(path))}: {Failure.Describe(exception)}");
        }
    }
}
