using Syndrome.Images;
using Syndrome.Text;

namespace Syndrome.Cli.Input;

/// <summary>The options that describe a bootloader's check.</summary>
internal sealed class ImageCheckOptions
{
    private readonly AlgorithmOption _model = new();

    private readonly Option<string[]> _ranges = new("--range")
    {
        HelpName = "START..END",
        Description = "The addresses to cover, without END. It may repeat. An address may be an ELF symbol. [default: all the data]",
    };

    private readonly ValueOption<byte> _fill = new("--fill", "BYTE", "The byte in hex that gaps read as, such as ff for erased flash.", ReadFill);

    private readonly ValueOption<byte> _placeholder = new(
        "--placeholder", "BYTE", "The byte in hex that the value's own bytes count as, where it lies inside its range.", ReadFill);

    private readonly ValueOption<int> _wordBytes = new(
        "--word-bytes", "1|2|4|8", "Feed little-endian words top byte first. An STM32's CRC unit needs 4.", ReadWordBytes, "1");

    private readonly ValueOption<string> _at = new("--at", "ADDRESS", "Where the value is stored: a number or an ELF symbol.", text => text);

    public ImageCheckOptions(Verb command, bool isStored)
    {
        command.Add(_model);
        command.Require(_model);
        if (isStored)
        {
            command.Add(_at);
            command.Require(_at);
            command.Add(Order);
            command.Add(_placeholder);
        }

        command.Add(_ranges);
        command.Add(_fill);
        command.Add(_wordBytes);
    }

    internal enum StoredOrder
    {
        Big,
        Little,
    }

    public ChoiceOption<StoredOrder> Order { get; } = new("--byte-order", "The stored value's order. [default: little, or an ELF file's own]", null);

    /// <summary>Runs the library, and adds to a refusal the option that answers it.</summary>
    public static T Advising<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (GapException gap)
        {
            throw new Failure($"{gap.Message} Give --fill ff for erased flash, or a --range without the gap.");
        }
        catch (OverwriteException overwrite)
        {
            throw new Failure($"{overwrite.Message} Give --overwrite to allow it.");
        }
    }

    public ulong GetAt(ParseResult parse, FirmwareImage image) => _at.Read(_at.Get(parse), text => AddressText.Address(text, image));

    public ImageCheck Get(ParseResult parse, FirmwareImage image) => new(_model.Get(parse))
    {
        Ranges = Array.ConvertAll(parse.GetValue(_ranges) ?? [], text => ReadRange(text, image)),
        Fill = _fill.IsGiven(parse) ? _fill.Get(parse) : null,
        Placeholder = _placeholder.IsGiven(parse) ? _placeholder.Get(parse) : null,
        WordBytes = _wordBytes.Get(parse),
        IsBigEndian = Order.IsGiven(parse) ? Order.Get(parse) == StoredOrder.Big : null,
    };

    private static byte ReadFill(string text) => HexText.TryNumber(text.Trim()) is { } value && value <= byte.MaxValue
        ? (byte)value
        : throw new FormatException($"{Quote(text)} is not one byte in hex, such as ff.");

    private static int ReadWordBytes(string text) => text.Trim() is ['1' or '2' or '4' or '8'] digit
        ? digit[0] - '0'
        : throw new FormatException($"{Quote(text)} is not 1, 2, 4 or 8.");

    private static AddressRange ReadRange(string text, FirmwareImage image)
    {
        AddressRange range;
        try
        {
            range = AddressText.Range(text, image);
        }
        catch (Exception exception) when (exception is FormatException or ArgumentException)
        {
            throw new Failure($"--range: {Failure.Describe(exception)}");
        }

        if (range.Length > 0 && image.Cut(range).All(piece => piece.IsGap))
        {
            string advice = image.Format == ImageFormat.Binary ? " --base places a raw binary." : "";
            Terminal.Warn($"The range {range} holds none of the data, which lies within {image.Extent}.{advice}");
        }

        return range;
    }
}
