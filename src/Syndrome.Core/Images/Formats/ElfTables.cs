namespace Syndrome.Images;

/// <summary>Bytes of an ELF file that are loaded: where they lie in the file, and where they are stored in the device.</summary>
internal sealed record ElfLoad(ulong Offset, ulong Size, ulong Address)
{
    public AddressRange Range => new(Address, Address + Size);
}

internal sealed record ElfSection(uint Type, ulong Flags, ulong Address, ulong Offset, ulong Size, uint Link)
{
    private const uint Unused = 0, SymbolTable = 2, NoBits = 8;
    private const ulong Allocated = 2;

    public bool IsLoaded => (Flags & Allocated) != 0 && Type is not (Unused or NoBits) && Size > 0;

    public bool IsSymbolTable => Type == SymbolTable;
}

internal sealed record ElfSymbol(ulong Value, int Section, bool IsLocal, bool IsFunction);

/// <summary>Reads the headers and symbols of an ELF file of either class and byte order. No read leaves the file.</summary>
internal sealed class ElfTables
{
    private readonly ReadOnlyMemory<byte> _content;
    private readonly bool _is64;

    public ElfTables(ReadOnlyMemory<byte> content)
    {
        _content = content;
        ReadOnlySpan<byte> identity = Bytes(0, 16).Span;
        if (identity[4] is not (1 or 2) || identity[5] is not (1 or 2))
        {
            throw new InvalidDataException("The ELF header names no known class or byte order.");
        }

        _is64 = identity[4] == 2;
        IsBigEndian = identity[5] == 2;
    }

    public bool IsBigEndian { get; }

    public bool IsRelocatable => Number(16, 2) == 1;

    public bool IsArm => Number(18, 2) == 40;

    public ulong Entry => Word(24);

    /// <summary>The bytes in an address or offset. Most fields lie at a fixed number of bytes plus a number of these.</summary>
    private uint WordSize => _is64 ? 8u : 4u;

    public ReadOnlyMemory<byte> Bytes(ulong offset, ulong size)
    {
        if (offset > (ulong)_content.Length || size > (ulong)_content.Length - offset)
        {
            throw new InvalidDataException($"The ELF file points past its end, from offset 0x{offset:x}. Is it cut short?");
        }

        return _content.Slice((int)offset, (int)size);
    }

    /// <summary>The program headers of type PT_LOAD, with their physical addresses.</summary>
    public ElfLoad[] ReadLoads()
    {
        const ulong Load = 1;
        ulong[] headers = [.. Entries(Word(24 + WordSize), 30 + (3 * WordSize)).Where(at => Number(at, 4) == Load)];

        // Some linkers leave all physical addresses 0. As for objcopy, the virtual ones then count.
        bool lacksPhysical = headers.Length > 1 && Array.TrueForAll(headers, at => Word(at + (3 * WordSize)) == 0)
            && headers.Count(at => Word(at + (4 * WordSize)) > 0) > 1;
        uint addressField = (lacksPhysical ? 2u : 3u) * WordSize;
        return [.. headers.Select(at => new ElfLoad(Offset: Word(at + WordSize), Size: Word(at + (4 * WordSize)), Word(at + addressField)))];
    }

    public ElfSection[] ReadSections() => [.. Entries(Word(24 + (2 * WordSize)), 34 + (3 * WordSize)).Select(ReadSection)];

    /// <summary>The defined symbols of one name.</summary>
    public IEnumerable<ElfSymbol> ReadSymbols(ElfSection table, ElfSection names, string name)
    {
        const ulong Function = 2, SourceFile = 4;
        byte[] wanted = System.Text.Encoding.UTF8.GetBytes(name + "\0");
        ReadOnlyMemory<byte> text = Bytes(names.Offset, names.Size);
        ulong end = table.Offset + (ulong)Bytes(table.Offset, table.Size).Length;
        uint entrySize = _is64 ? 24u : 16u;
        for (ulong at = table.Offset; at + entrySize <= end; at += entrySize)
        {
            int nameOffset = (int)Math.Min(Number(at, 4), (ulong)text.Length);
            ulong infoAt = at + (_is64 ? 4u : 12u);
            ulong info = Number(infoAt, 1);
            int section = (int)Number(infoAt + 2, 2);
            if (section != 0 && (info & 15) != SourceFile && text.Span[nameOffset..].StartsWith(wanted))
            {
                yield return new(Word(at + WordSize), section, IsLocal: info >> 4 == 0, IsFunction: (info & 15) == Function);
            }
        }
    }

    private ElfSection ReadSection(ulong at) => new(
        Type: (uint)Number(at + 4, 4),
        Flags: Word(at + 8),
        Address: Word(at + 8 + WordSize),
        Offset: Word(at + 8 + (2 * WordSize)),
        Size: Word(at + 8 + (3 * WordSize)),
        Link: (uint)Number(at + 8 + (4 * WordSize), 4));

    /// <summary>The offsets of a table's entries. The file's header has their size, and then their number.</summary>
    private IEnumerable<ulong> Entries(ulong table, ulong sizeField)
    {
        ulong size = Number(sizeField, 2);
        ulong count = Number(sizeField + 2, 2);
        _ = Bytes(table, size * count);
        return Enumerable.Range(0, (int)count).Select(index => table + ((ulong)index * size));
    }

    private ulong Word(ulong offset) => Number(offset, WordSize);

    private ulong Number(ulong offset, uint size) => (ulong)StoredValue.Read(Bytes(offset, size).Span, IsBigEndian);
}
