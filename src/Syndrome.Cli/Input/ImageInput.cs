using Syndrome.Images;

namespace Syndrome.Cli.Input;

/// <summary>Opens firmware images, and owns the <c>--base</c> that places a raw one.</summary>
internal sealed class ImageInput
{
    public const string FileHelp = "Intel HEX, S-records, ELF or raw binary, or - for standard input.";

    public ImageInput(Command command) => command.Add(Base);

    public ValueOption<ulong> Base { get; } = new("--base", "ADDRESS", "The address of a raw binary's first byte.", AddressText.Number, "0");

    public static ImageFormat? FormatNamedBy(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".hex" or ".ihex" or ".ihx" => ImageFormat.IntelHex,
        ".srec" or ".s19" or ".s28" or ".s37" or ".mot" => ImageFormat.SRecord,
        ".elf" or ".axf" => ImageFormat.Elf,
        ".bin" => ImageFormat.Binary,
        _ => null,
    };

    public FirmwareImage Read(ParseResult parse, string path)
    {
        ulong? baseAddress = Base.IsGiven(parse) ? Base.Get(parse) : null;
        FirmwareImage image = InputFile.Read(path, (input, _) => Read(input, baseAddress, path));

        // Raw binary is what remains when no format fits, so a ruined HEX file would get a CRC of its text.
        bool claimsFormat = FormatNamedBy(path) is not (null or ImageFormat.Binary);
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
