using System.Buffers.Binary;

namespace Syndrome.Identification.Images;

/// <summary>
/// Where a value of so many bytes may be stored. The weights may look at what stands there, since a CRC that is computed over other
/// bytes meets any value equally often. So a word that looks like a vector or a count leaves its weight to those that look random.
/// </summary>
internal sealed class ValuePlaces(Terrain terrain, int bytes)
{
    private const int HeaderBytes = 0x1100;
    private const int InnerHeaderBytes = 0x240;
    private const int FooterBytes = 64;
    private const double DullFactor = 1.0 / 32;

    private readonly Choices _places = new(terrain.Start, terrain.End - bytes);

    public List<Mark> Within(double budget)
    {
        AddFooter(terrain.End, 4, Anchor.ImageEnd);
        AddFooter(terrain.ContentEnd, 4, Anchor.ContentEnd);
        AddHeader(terrain.Start, HeaderBytes, 9, Anchor.ImageStart);
        for (int rank = 0; rank < terrain.Prominent.Length; rank++)
        {
            Pause pause = terrain.Prominent[rank];
            double weight = 1 / Math.Pow(rank + 1, 1.5);
            AddFooter(pause.Start, 0.5 * weight, Anchor.PauseStart);
            AddHeader(pause.End, rank < 3 ? InnerHeaderBytes : FooterBytes, 0.6 * weight, Anchor.PauseEnd);
        }

        AddPageEnds();
        return _places.Within(budget, address => IsBlank(terrain.Read(address, bytes), bytes) ? 0 : 1);
    }

    /// <summary>Whether a value is missing, all zeros or all ones. Padding after any codeword would pass for such a check.</summary>
    public static bool IsBlank(uint? value, int bytes) => value is null or 0 || value == uint.MaxValue >> (32 - (8 * bytes));

    private void AddFooter(long end, double weight, Anchor anchor)
    {
        _places.Add(end - bytes, weight, anchor);

        // The value's own last bytes may look like the padding.
        for (int hidden = 1; hidden < bytes && anchor != Anchor.ImageEnd; hidden++)
        {
            long at = end - bytes + hidden;
            _places.Add(at, weight * (at % bytes == 0 ? 0.25 : 0.03), anchor);
        }

        // A length, a version or a magic number may follow it, and may itself end like the padding.
        for (int after = 1; after <= FooterBytes; after++)
        {
            long at = end - bytes - after;
            bool isAligned = at % bytes == 0 || after % 4 == 0;
            double share = (isAligned ? 0.6 : 0.02) / Math.Max(4, after);
            _places.Add(at, weight * share, anchor, after);
            _places.Add(at, weight * share / 64, anchor, Terrain.RoundUp(after, 4));
        }
    }

    private void AddHeader(long origin, int length, double weight, Anchor anchor)
    {
        Dictionary<uint, int> highHalves = CountHighHalves(origin, length);
        List<(int Offset, double Share)> shares = [];
        int rank = 0;
        for (int offset = 0; offset < length; offset++)
        {
            long at = origin + offset;
            bool isAligned = offset % bytes == 0;
            if ((!isAligned && offset >= FooterBytes) || IsBlank(terrain.Read(at, bytes), bytes))
            {
                continue;
            }

            double share = ShareOf(offset, rank) * (HasLengthBeside(at, origin) ? 6 : 1);
            if (!isAligned || IsDull(origin + (offset & ~3), highHalves))
            {
                share *= DullFactor / (1 + (offset / 32.0));
            }
            else
            {
                rank++;
            }

            shares.Add((offset, share));
        }

        double total = Math.Max(1, shares.Sum(entry => entry.Share));
        foreach ((int offset, double share) in shares)
        {
            _places.Add(origin + offset, weight * share / total, anchor, offset);
        }
    }

    // The first few random words are likeliest, and then those just past a round offset, where a linker script would put a header.
    private double ShareOf(int offset, int rank)
    {
        double share = 1 / Math.Pow(1 + (rank * bytes / 6.0), 1.5);
        if (offset >= 0xc0 && offset % 0x40 < 16)
        {
            int round = offset & ~0x3f;
            share += int.IsPow2(round) || round == 0xc0 ? 0.06 : 0.003;
        }

        return share;
    }

    private Dictionary<uint, int> CountHighHalves(long origin, int length)
    {
        Dictionary<uint, int> counts = [];
        for (int offset = 0; offset < length; offset += 4)
        {
            if (terrain.Read(origin + offset, 4) is { } word)
            {
                counts[word >> 16] = counts.GetValueOrDefault(word >> 16) + 1;
            }
        }

        return counts;
    }

    // A word that is a vector, a stack pointer, a count or text.
    private bool IsDull(long address, Dictionary<uint, int> highHalves)
    {
        if (terrain.Read(address, 4) is not { } word)
        {
            return false;
        }

        // A narrow value may have a word to itself.
        if (bytes < 4 && (word >> 16) is 0 or 0xffff)
        {
            return (word & 0xffff) < 0x100;
        }

        bool isAddress = highHalves.GetValueOrDefault(word >> 16) > 3 || (word & 0xfff0_0007) == 0x2000_0000;
        bool isVector = (word & 0xffc0_0001) == 0x0800_0001;
        bool isCount = bytes == 4 && Math.Min(word, BinaryPrimitives.ReverseEndianness(word)) < 1 << 22;
        bool isText = !terrain.Slice(address, 4).ContainsAnyExceptInRange((byte)'0', (byte)'Z');
        return isAddress || isVector || isCount || isText;
    }

    private bool HasLengthBeside(long at, long origin)
    {
        long slack = at - origin + 0x400;
        foreach (NearbyField field in NearbyField.Around(terrain, at, bytes, reach: 12))
        {
            long end = origin + field.Value;
            bool reachesEnd = field.Value > slack && (IsJustBefore(end, terrain.End) || IsJustBefore(end, terrain.ContentEnd + 16));
            if (reachesEnd || field.Value == terrain.End)
            {
                return true;
            }
        }

        return false;

        bool IsJustBefore(long address, long end) => address <= end && address >= end - slack;
    }

    private void AddPageEnds()
    {
        foreach ((long boundary, double share) in Boundaries.In(terrain))
        {
            _places.Add(boundary - bytes, 0.4 * share, Anchor.Boundary, boundary - terrain.Start - bytes);
            _places.Add(boundary, 0.1 * share, Anchor.Boundary, boundary - terrain.Start);
        }
    }
}
