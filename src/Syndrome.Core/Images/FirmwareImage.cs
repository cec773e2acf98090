namespace Syndrome.Images;

/// <summary>
/// The bytes of a firmware file at their addresses. It is sparse, so a gap costs no memory. It is immutable and thread-safe.
/// </summary>
public sealed class FirmwareImage
{
    /// <summary>The size of the largest file that is read, in bytes.</summary>
    public const int MaxFileBytes = 1 << 30;

    internal FirmwareImage(ImageFile file, ImageSegment[] segments)
    {
        if (segments.Length == 0)
        {
            throw new InvalidDataException("The image holds no data.");
        }

        File = file;
        Segments = Array.AsReadOnly(segments);
    }

    /// <summary>The kind of file that the image came from, and that <see cref="Write"/> writes.</summary>
    public ImageFormat Format => File.Format;

    /// <summary>The data, sorted by address. There is at least one segment, and a gap lies between any two.</summary>
    public IReadOnlyList<ImageSegment> Segments { get; }

    /// <summary>The addresses from the first byte of data to the last.</summary>
    public AddressRange Extent => new(Segments[0].Start, Segments[^1].End);

    /// <summary>Where execution starts, if the file says so.</summary>
    public ulong? EntryPoint => File.EntryPoint;

    /// <summary>Whether this is an ELF file for a big-endian processor. The other formats do not say.</summary>
    public bool IsBigEndian => File is ElfFile { IsBigEndian: true };

    internal ImageFile File { get; }

    /// <summary>Reads the rest of a stream, whose content tells its format.</summary>
    /// <param name="input">Intel HEX, S-records, ELF or raw bytes.</param>
    /// <param name="baseAddress">The address of a raw binary's first byte, 0 by default.</param>
    /// <exception cref="InvalidDataException">The file is damaged, empty or too large. The message names the line or address.</exception>
    /// <exception cref="ArgumentException">A base address is given for a file that has addresses of its own.</exception>
    public static FirmwareImage Read(Stream input, ulong? baseAddress = null)
    {
        ArgumentNullException.ThrowIfNull(input);
        return ImageLoader.Load(input, baseAddress);
    }

    /// <summary>The load address of an ELF file's symbol, or null if there is no such symbol.</summary>
    /// <exception cref="ArgumentException">Several local symbols have the name, and their addresses differ.</exception>
    /// <exception cref="InvalidDataException">The symbol table is damaged.</exception>
    public ulong? FindSymbol(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return (File as ElfFile)?.FindSymbol(name);
    }

    /// <summary>Writes the image in its format, with the entry point, record length and line ends that it was read with.</summary>
    public void Write(Stream output)
    {
        ArgumentNullException.ThrowIfNull(output);
        File.Write(Segments, output);
    }

    internal IEnumerable<Piece> Cut(AddressRange range) => SegmentList.Cut(Segments, range);
}
