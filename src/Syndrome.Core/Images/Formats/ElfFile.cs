using static Syndrome.Text.Quoting;

namespace Syndrome.Images;

/// <summary>
/// A linked ELF file. Its data is what objcopy would write: the loaded sections at their load addresses, without the headers and
/// the padding that a program header may span. It is written by patching a copy, so nothing in it moves.
/// </summary>
internal sealed class ElfFile : ImageFile
{
    private readonly ReadOnlyMemory<byte> _content;
    private readonly ElfTables _tables;
    private readonly ElfLoad[] _programs, _parts;
    private readonly ElfSection[] _sections;

    private ElfFile(ReadOnlyMemory<byte> content)
    {
        _content = content;
        _tables = new(content);
        if (_tables.IsRelocatable)
        {
            throw new InvalidDataException("This ELF file is an object file, which has no load addresses. Link it first.");
        }

        EntryPoint = _tables.Entry;
        _programs = [.. _tables.ReadLoads().Where(load => load.Size > 0)];
        _sections = _tables.ReadSections();
        _parts = _sections.Length == 0 ? _programs : [.. _sections.Where(section => section.IsLoaded).Select(Place)];
    }

    public override ImageFormat Format => ImageFormat.Elf;

    public bool IsBigEndian => _tables.IsBigEndian;

    public static FirmwareImage Read(ReadOnlyMemory<byte> content)
    {
        var file = new ElfFile(content);
        ImageSegment[] parts = Array.ConvertAll(file._parts, part => new ImageSegment(part.Address, file._tables.Bytes(part.Offset, part.Size)));
        if (parts.Sum(part => (long)part.Data.Length) > content.Length)
        {
            throw new InvalidDataException("The ELF file loads more bytes than it holds.");
        }

        return new(file, SegmentList.Join(parts));
    }

    public ulong? FindSymbol(string name)
    {
        ElfSection? table = Array.Find(_sections, section => section.IsSymbolTable);
        if (table is null || table.Link >= _sections.Length)
        {
            return null;
        }

        ElfSymbol[] symbols = [.. _tables.ReadSymbols(table, _sections[table.Link], name)];
        bool hasGlobal = Array.Exists(symbols, symbol => !symbol.IsLocal);
        ulong[] addresses = [.. symbols.Where(symbol => !hasGlobal || !symbol.IsLocal).Select(LoadAddress).Distinct()];
        if (addresses.Length > 1)
        {
            throw new ArgumentException($"Several symbols are named {Quote(name)}, at {AddressRange.Hex(addresses[0])} and {AddressRange.Hex(addresses[1])}.");
        }

        return addresses.Length == 0 ? null : addresses[0];
    }

    public override void RequireRoom(AddressRange range)
    {
        bool IsHeld(ulong address) => Array.Exists(_parts, part => part.Range.Contains(address));
        for (ulong address = range.Start; address < range.End; address++)
        {
            if (!IsHeld(address))
            {
                throw new ArgumentException(
                    $"The ELF file has no data at {AddressRange.Hex(address)}, and it is patched in place. "
                    + "Reserve the bytes in the linker script, or stamp a HEX or binary file made from it.");
            }
        }
    }

    public override void Write(IReadOnlyList<ImageSegment> segments, Stream output)
    {
        byte[] patched = _content.ToArray();
        foreach (ElfLoad place in Padding().Concat(_parts))
        {
            foreach (Piece piece in SegmentList.Cut(segments, place.Range))
            {
                piece.Data.Span.CopyTo(patched.AsSpan((int)(place.Offset + (piece.Range.Start - place.Address))));
            }
        }

        output.Write(patched);
    }

    /// <summary>The bytes between two sections of one program header. A debugger that loads by program headers writes them too.</summary>
    public IEnumerable<ElfLoad> Padding()
    {
        ElfLoad[] sorted = [.. _parts.OrderBy(part => part.Offset)];
        foreach (var (before, after) in sorted.Zip(sorted.Skip(1)))
        {
            ulong offset = before.Offset + before.Size;
            ElfLoad? program = ProgramOf(before.Offset, before.Size);
            if (offset < after.Offset && program is not null && program == ProgramOf(after.Offset, after.Size) && before.Address < after.Address)
            {
                yield return new(offset, after.Offset - offset, before.Range.End);
            }
        }
    }

    private ElfLoad? ProgramOf(ulong offset, ulong size) =>
        Array.Find(_programs, program => offset >= program.Offset && size <= program.Size && offset - program.Offset <= program.Size - size);

    // A section's own address is where it runs. Initial values of variables are stored elsewhere, as its program header says.
    private ElfLoad Place(ElfSection section)
    {
        ElfLoad? program = ProgramOf(section.Offset, section.Size);
        ulong address = program is null ? section.Address : program.Address + (section.Offset - program.Offset);
        return new(section.Offset, section.Size, address);
    }

    private ulong LoadAddress(ElfSymbol symbol)
    {
        // The low bit of an Arm function says that it is Thumb code.
        ulong value = _tables.IsArm && symbol.IsFunction ? symbol.Value & ~1UL : symbol.Value;
        ElfSection? section = _sections.ElementAtOrDefault(symbol.Section);
        if (section is not { IsLoaded: true } || value < section.Address || value - section.Address > section.Size)
        {
            return value;
        }

        return Place(section).Address + (value - section.Address);
    }
}
