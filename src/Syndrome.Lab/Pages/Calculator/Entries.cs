using Syndrome.Rules;

namespace Syndrome.Lab.Pages.Calculator;

/// <summary>All that the calculator lists: the CRCs that most people look for, the other algorithms, and the rest of the catalogue.</summary>
internal static class Entries
{
    private static readonly string[] BestKnown =
    [
        "CRC-32/ISO-HDLC", "CRC-32/ISCSI", "CRC-16/MODBUS", "CRC-16/IBM-3740", "CRC-16/XMODEM", "CRC-16/KERMIT", "CRC-8/SMBUS", "CRC-64/XZ",
    ];

    private static readonly List<Entry> All = List();

    /// <summary>The entries that a filter finds. An empty filter finds all.</summary>
    public static List<Entry> Search(string filter)
    {
        if (string.IsNullOrWhiteSpace(filter))
        {
            return [.. All];
        }

        HashSet<CrcModel> models = [.. CrcCatalogue.Search(filter)];
        string key = Key(filter);
        return All.FindAll(entry => entry.Model is null ? IsFound(entry, key) : models.Contains(entry.Model));
    }

    private static bool IsFound(Entry checksum, string key)
    {
        if (int.TryParse(key, out int width))
        {
            return checksum.Width == width;
        }

        return Key(checksum.Name).Contains(key, StringComparison.Ordinal) || key == $"{checksum.Name}checksum" || key == "checksum";
    }

    private static string Key(string name) => string.Concat(name.ToLowerInvariant().Where(char.IsLetterOrDigit));

    private static List<Entry> List()
    {
        var first = new Entry[BestKnown.Length];
        List<Entry> rest = [];
        foreach (CrcModel model in CrcCatalogue.All)
        {
            int rank = Array.IndexOf(BestKnown, model.Name);
            if (rank >= 0)
            {
                first[rank] = new(model);
            }
            else
            {
                rest.Add(new(model));
            }
        }

        return [.. first, .. AlgorithmParser.UsualNames.Select(name => new Entry(name)), .. rest];
    }
}
