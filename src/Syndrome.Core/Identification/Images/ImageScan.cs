using System.Buffers.Binary;

namespace Syndrome.Identification.Images;

/// <summary>What must be the same in all images.</summary>
internal readonly record struct Settings(Suspect Suspect, int WordBytes, bool IsBigEndian, Hole Hole);

/// <summary>An arrangement in one image whose value is right.</summary>
/// <param name="Settings">The algorithm, and how it is fed and stored.</param>
/// <param name="Arrangement">The range and the place.</param>
/// <param name="Fill">What stands for the range's gaps, or null where it has none or leaves them out.</param>
/// <param name="Value">The value.</param>
/// <param name="Cost">The cost of all the choices but the fill.</param>
internal sealed record Hit(Settings Settings, Arrangement Arrangement, byte? Fill, uint Value, double Cost)
{
    public double FillCost => Arrangement.HasGaps ? ImageScan.CostOfFill(Fill) : 0;
}

/// <summary>Tries every affordable combination of arrangement, fill, word size and algorithm on one image.</summary>
internal sealed class ImageScan(Terrain terrain, Arrangements arrangements, Func<int, double> budgetOfWidth, bool isValueKnown)
{
    private static readonly byte?[] Fills = [0xff, 0, null];
    private static readonly (int Bytes, double Cost)[] WordSizes = [(1, 0.55), (4, 1.9), (2, 4.3)];

    private readonly List<Hit> _hits = [];

    public static double CostOfFill(byte? fill) => fill == 0xff ? 0.8 : 2.25;

    public List<Hit> Run(List<Kin> kins, CancellationToken cancellationToken)
    {
        foreach ((Feed feed, double wordCost) in Feeds())
        {
            foreach (Kin kin in kins.Where(kin => (kin.UnitBytes ?? feed.WordBytes) == feed.WordBytes))
            {
                cancellationToken.ThrowIfCancellationRequested();
                Try(kin, feed, kin.UnitBytes is null ? wordCost : 0);
            }
        }

        return _hits;
    }

    private IEnumerable<(Feed Feed, double WordCost)> Feeds()
    {
        foreach ((int wordBytes, double cost) in WordSizes)
        {
            foreach (int phase in new[] { 0, (int)(terrain.Start % wordBytes) }.Distinct())
            {
                // Gaps can be left out only between whole words.
                bool hasWholeWords = terrain.Chunks.All(chunk => chunk.Start % wordBytes == phase && chunk.End % wordBytes == phase);
                bool canSkipGaps = terrain.Chunks.Length > 1 && hasWholeWords;
                foreach (byte? fill in Fills.Where(fill => fill is not null || canSkipGaps))
                {
                    yield return (new Feed(terrain, arrangements.Points, fill, wordBytes, phase), cost);
                }
            }
        }
    }

    private void Try(Kin kin, Feed feed, double wordCost)
    {
        bool isLoaded = false;
        foreach (Suspect suspect in kin.Suspects)
        {
            double cost = suspect.Cost + wordCost;
            double budget = budgetOfWidth(suspect.Algorithm.Width) - cost - (feed.Fill == Fills[0] ? 0 : CostOfFill(feed.Fill));
            foreach (Arrangement arrangement in arrangements.BySize[suspect.Bytes])
            {
                if (arrangement.Cost > budget)
                {
                    break;
                }

                // A range without gaps is the same under every fill, so it is tried under the first.
                if ((!arrangement.HasGaps && feed.Fill != Fills[0]) || !feed.Fits(arrangement))
                {
                    continue;
                }

                if (!isLoaded)
                {
                    kin.Values.Load(feed);
                    isLoaded = true;
                }

                var settings = new Settings(suspect, kin.UnitBytes is null ? feed.WordBytes : 1, IsBigEndian: false, arrangement.Hole);
                Compare(kin.Values.Compute(suspect.Algorithm, arrangement), settings, arrangement, feed, cost);
            }
        }
    }

    private void Compare(uint value, Settings settings, Arrangement arrangement, Feed feed, double cost)
    {
        if (value == arrangement.Target)
        {
            Record(isBigEndian: false);
        }

        uint swapped = BinaryPrimitives.ReverseEndianness(value) >> (32 - (8 * arrangement.Bytes));
        if (swapped == arrangement.Target && arrangement.Bytes > 1)
        {
            Record(isBigEndian: true);
        }

        void Record(bool isBigEndian)
        {
            double total = cost + arrangement.Cost + (arrangement.Bytes == 1 ? 0 : CostOfOrder(isBigEndian));
            byte? fill = arrangement.HasGaps ? feed.Fill : null;
            _hits.Add(new(settings with { IsBigEndian = isBigEndian }, arrangement, fill, value, total));
        }
    }

    // A value that the user has read is seldom the wrong way round.
    private double CostOfOrder(bool isBigEndian) => (isValueKnown, isBigEndian) switch
    {
        (true, true) => 3.3,
        (true, false) => 0.15,
        (false, true) => 1.2,
        (false, false) => 0.85,
    };
}
