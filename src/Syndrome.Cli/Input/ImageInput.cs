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

        if (image.Format == ImageFormat.Binary && baseAddress is null && DoubtAboutRaw(path, image.Segments[0].Data.Span) is { } doubt)
        {
            throw new Failure($"{Visible(InputFile.NameOf(path))}: {doubt} To read it as raw binary, give --base.");
        }

        return image;
    }

    // Raw binary is what remains when no format fits, so a ruined or unknown container would get a CRC of its wrapping.
    private static string? DoubtAboutRaw(string path, ReadOnlySpan<byte> content)
    {
        if (FormatJudge.NameUnread(content) is { } format)
        {
            return $"This looks like {format}. Convert it to Intel HEX, S-records or ELF.";
        }

        return FormatNamedBy(path) is null or ImageFormat.Binary ? null : "Despite its name, this is not Intel HEX, S-records or ELF.";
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
