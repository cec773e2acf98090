using Syndrome.Images;

namespace Syndrome.Identification.Images;

/// <summary>Finds the check in firmware images: its algorithm, range, fill, word order and place.</summary>
public static class ImageFinder
{
    /// <summary>The evidence from which a check is claimed.</summary>
    public const int ClaimBits = 13;

    private const int LeadBits = 3;
    private const int MostFindings = 8;

    /// <summary>The dearest hypothesis and arrangement that are tried, with any number of images. They bound the time.</summary>
    private const int MostCost = 24, MostArrangementCost = 17;

    /// <summary>The least that a word size and a byte order cost together.</summary>
    private const double LeastSettingsCost = 1.4;

    /// <summary>The checks that fit all the images, the best first. Where none is claimed, these are leads.</summary>
    /// <param name="images">One image, or several that carry the same kind of check.</param>
    /// <param name="values">A known value for each image, to be explained in place of a stored one.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <exception cref="ArgumentException">There is no image, one is empty, or the values are not one for each.</exception>
    public static IReadOnlyList<ImageFinding> Find(
        IReadOnlyList<FirmwareImage> images, IReadOnlyList<uint>? values = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(images);
        if (images.Count == 0)
        {
            throw new ArgumentException("At least one image is needed.");
        }

        if (values is not null && values.Count != images.Count)
        {
            throw new ArgumentException("There must be one value for each image.");
        }

        Terrain[] terrains = [.. images.Select(image => new Terrain(image))];
        bool isValueKnown = values is not null;
        List<Hit>[] hits = Scan(terrains, values, cancellationToken);
        ImageFinding[] findings =
        [
            .. new ImageJudge(terrains, isValueKnown).Join(hits)
                .Where(joint => joint.EvidenceBits >= LeadBits)
                .OrderByDescending(joint => joint.EvidenceBits)
                .DistinctBy(joint => Identity(joint.Hits[0]))
                .Take(MostFindings)
                .Select(joint => Describe(joint.Hits, joint.EvidenceBits, terrains, isValueKnown)),
        ];
        return findings.Any(finding => finding.IsClaimed) ? [.. findings.Where(finding => finding.IsClaimed)] : findings;
    }

    private static List<Hit>[] Scan(Terrain[] terrains, IReadOnlyList<uint>? values, CancellationToken cancellationToken)
    {
        int count = terrains.Length;
        ulong largest = values?.Max() ?? 0;
        int[] reachable = count > 2 ? [8, 16, 32] : [16, 32];
        int[] widths = [.. reachable.Where(width => largest >> width == 0)];
        int favoured = values is null && count == 1 ? 32 : widths.First(width => width > 8);
        List<Kin> kins = Suspects.Of(widths, favoured);

        var hits = new List<Hit>[count];
        for (int i = 0; i < count; i++)
        {
            var arrangements = new Arrangements(terrains[i], ArrangementBudgets(kins, count), values?[i]);
            var scan = new ImageScan(terrains[i], arrangements, width => Budget(width * count), values is not null);
            hits[i] = scan.Run(kins, cancellationToken);

            // Later images need only the algorithms that are still in the running.
            HashSet<Suspect> alive = [.. hits[i].Select(hit => hit.Settings.Suspect)];
            kins = kins.ConvertAll(kin => kin with { Suspects = [.. kin.Suspects.Where(alive.Contains)] });
        }

        return hits;
    }

    // Values that could never reach a claim are searched for leads. Others are searched a little past what they can pay for.
    private static double Budget(int valueBits) =>
        valueBits <= 16 ? valueBits - LeadBits : Math.Min(MostCost, valueBits - ClaimBits + 1);

    private static Dictionary<int, double> ArrangementBudgets(List<Kin> kins, int images)
    {
        Dictionary<int, double> budgets = [];
        foreach (IGrouping<int, Suspect> size in kins.SelectMany(kin => kin.Suspects).GroupBy(suspect => suspect.Bytes))
        {
            double left = Budget(8 * size.Key * images) - size.Min(suspect => suspect.Cost) - LeastSettingsCost;
            budgets[size.Key] = Math.Min(MostArrangementCost, left);
        }

        return budgets;
    }

    // A sum is blind to zeros, so it fits many ranges that differ only in those. The likeliest stands for all.
    private static (uint, Suspect, Settings?, long, long) Identity(Hit hit)
    {
        Suspect suspect = hit.Settings.Suspect;
        if (suspect.Algorithm.Model is null)
        {
            return (hit.Value, suspect, null, 0, 0);
        }

        return (hit.Value, suspect, hit.Settings, hit.Arrangement.Start.Address, hit.Arrangement.End.Address);
    }

    private static ImageFinding Describe(Hit[] hits, double evidenceBits, Terrain[] terrains, bool isValueKnown)
    {
        Settings settings = hits[0].Settings;
        return new(settings.Suspect.Algorithm, [.. hits.Select((hit, i) => Place(hit, terrains[i], isValueKnown))])
        {
            IsBigEndian = settings.IsBigEndian,
            WordBytes = settings.WordBytes,
            Fill = hits.Max(hit => hit.Fill),
            Placeholder = settings.Hole switch { Hole.Zeros => 0, Hole.Ones => 0xff, _ => null },
            EvidenceBits = evidenceBits,
        };
    }

    private static ImagePlacement Place(Hit hit, Terrain terrain, bool isValueKnown)
    {
        Arrangement arrangement = hit.Arrangement;
        (long start, long end, long at) = (arrangement.Start.Address, arrangement.End.Address, arrangement.At.Address);
        IEnumerable<(long Start, long End)> ranges = [(start, end)];
        if (arrangement.Hole == Hole.Skipped)
        {
            ranges = [(start, at), (at + arrangement.Bytes, end)];
        }

        if (arrangement.HasGaps && hit.Fill is null)
        {
            ranges = ranges
                .SelectMany(_ => terrain.Chunks, (range, chunk) =>
                    (Start: Math.Max(range.Start, chunk.Start), End: Math.Min(range.End, chunk.End)))
                .Where(range => range.Start < range.End);
        }

        bool hasPlace = !isValueKnown || arrangement.Hole is Hole.Zeros or Hole.Ones;
        AddressRange[] covered = [.. ranges.Select(range => new AddressRange(Absolute(range.Start), Absolute(range.End)))];
        return new(covered, hasPlace ? Absolute(at) : null, hit.Value);

        ulong Absolute(long address) => terrain.Bias + (ulong)address;
    }
}
