namespace Syndrome.Identification.Images;

/// <summary>The round addresses at which flash pages and regions meet.</summary>
internal static class Boundaries
{
    private const int SmallestPage = 0x400;
    private const int MostOfOneSize = 32;

    /// <summary>The first multiples of each page size within an image, with shares that add up to about 1.</summary>
    public static IEnumerable<(long Address, double Share)> In(Terrain terrain)
    {
        for (long page = SmallestPage; page < Math.Min(terrain.End - terrain.Start, 1 << 22); page *= 2)
        {
            long first = Terrain.RoundUp(terrain.Start + 1, page);
            for (int i = 0; i < MostOfOneSize && first + (i * page) < terrain.End; i++)
            {
                yield return (first + (i * page), 0.06 / Math.Pow(i + 1, 1.5));
            }
        }
    }
}
