using System.Globalization;
using Syndrome.Text;
using static Syndrome.Text.Quoting;

namespace Syndrome;

/// <summary>The named CRC models of Greg Cook's CRC RevEng catalogue. <see cref="Crc"/> has a ready engine for each.</summary>
public static partial class CrcCatalogue
{
    /// <summary>Every model, by width and then by name.</summary>
    public static IReadOnlyList<CrcModel> All { get; } = Array.AsReadOnly(Array.ConvertAll(Table.Split('\n'), ReadRow));

    /// <summary>The model with this name or alias, ignoring case and punctuation. The part after the slash is enough where it is unique.</summary>
    public static CrcModel? Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Matches(Key(name)) is [var only] ? only : null;
    }

    /// <summary>The named model that has the same parameters.</summary>
    public static CrcModel? Find(CrcModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        return All.FirstOrDefault(model.Equals);
    }

    /// <summary>The models with this text in a name or alias, with this width or check value, or with this generator in any notation.</summary>
    internal static IEnumerable<CrcModel> Search(string query)
    {
        string key = Key(query);
        if (int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out int width) && All.Any(model => model.Width == width))
        {
            return All.Where(model => model.Width == width);
        }

        CrcModel[] named = [.. All.Where(model => Names(model).Any(name => Key(name).Contains(key, StringComparison.Ordinal)))];
        if (named.Length > 0 || HexText.TryNumber(query.TrimEnd('u', 'U', 'l', 'L')) is not { } value)
        {
            return named;
        }

        HashSet<CrcModel> withGenerator = [.. KnownConstant.Find(value).Select(constant => constant.Model)];
        return All.Where(model => model.Check == value || withGenerator.Contains(model));
    }

    internal static CrcModel Get(string name)
    {
        List<CrcModel> matches = Matches(Key(name));
        return matches switch
        {
            [var only] => only,
            [] => throw new FormatException($"{Quote(name)} is not a catalogue model.{Suggestion(name)}"),
            _ => throw new FormatException($"{Quote(name)} could be {string.Join(" or ", matches.Select(model => model.Name))}."),
        };
    }

    /// <summary>" Did you mean ...?" for the nearest names, or nothing.</summary>
    internal static string Suggestion(string name)
    {
        var spellings = All.SelectMany(model => Names(model).SelectMany(known => new[] { (Key: Key(known), model.Name), (Key: Key(Suffix(known)), model.Name) }));
        string?[] near = [.. Spelling.Nearest(Key(name), spellings, spelling => spelling.Key).Select(spelling => spelling.Name)
            .Concat(Key(name).Length > 2 ? Search(name).Select(model => model.Name) : []).Distinct().Take(3)];
        return near.Length > 0 ? $" Did you mean {string.Join(" or ", near)}?" : "";
    }

    /// <summary>A warning for a name that people use for several models.</summary>
    internal static string? NoteOn(string name) => Key(name) switch
    {
        "ccitt" or "crcccitt" or "crc16ccitt" =>
            "CCITT is CRC-16/KERMIT in the catalogue. People also say CCITT for CRC-16/IBM-3740 (CCITT-FALSE), CRC-16/XMODEM, "
            + "CRC-16/SPI-FUJITSU (AUG-CCITT) and CRC-16/IBM-SDLC (X-25).",
        "cksum" or "crc32cksum" or "posix" or "crc32posix" =>
            "The cksum program also covers the data's length, so it prints another value than CRC-32/CKSUM of the data alone.",
        _ => null,
    };

    private static List<CrcModel> Matches(string key)
    {
        List<CrcModel> exact = [.. All.Where(model => Names(model).Any(name => Key(name) == key))];
        return exact.Count > 0 ? exact : [.. All.Where(model => Names(model).Any(name => Key(Suffix(name)) == key))];
    }

    private static IEnumerable<string> Names(CrcModel model) => model.Aliases.Prepend(model.Name!);

    private static string Suffix(string name) => name[(name.IndexOf('/', StringComparison.Ordinal) + 1)..];

    private static string Key(string name)
    {
        char[] key = name.ToLowerInvariant().ToCharArray();
        int length = 0;
        foreach (char letter in key)
        {
            key[length] = letter;
            length += char.IsLetterOrDigit(letter) ? 1 : 0;
        }

        return new(key, 0, length);
    }

    private static CrcModel ReadRow(string row)
    {
        string[] cells = row.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        UInt128 Hex(int index) => cells[index].Length <= 16 ? Convert.ToUInt64(cells[index], 16) : new UInt128(Convert.ToUInt64(cells[index][..^16], 16), Convert.ToUInt64(cells[index][^16..], 16));
        return new(int.Parse(cells[1], CultureInfo.InvariantCulture), Hex(2), Hex(3), cells[4][0] == 't', cells[4][1] == 't', Hex(5))
        {
            Name = cells[0],
            PublishedCheck = Hex(6),
            Aliases = Array.AsReadOnly(cells[7..]),
        };
    }
}
