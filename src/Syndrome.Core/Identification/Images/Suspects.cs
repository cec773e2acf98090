using Syndrome.Rules;

namespace Syndrome.Identification.Images;

/// <summary>An algorithm to try, with the bits that it takes to name it.</summary>
internal sealed record Suspect(Algorithm Algorithm, double Cost)
{
    public int Bytes => Algorithm.Width / 8;
}

/// <summary>Suspects that one pass serves. A sum names the word size that it needs; a CRC takes any.</summary>
internal sealed record Kin(IRangeValues Values, Suspect[] Suspects, int? UnitBytes = null);

/// <summary>The algorithms that images are searched for.</summary>
internal static class Suspects
{
    private static readonly string[] Favourites =
        ["CRC-32/ISO-HDLC", "CRC-32/MPEG-2", "CRC-16/XMODEM", "CRC-16/IBM-3740", "CRC-16/MODBUS", "CRC-16/ARC"];

    private static readonly (int Width, uint Poly)[] CommonGenerators = [(32, 0x04c11db7), (32, 0x1edc6f41), (16, 0x1021), (16, 0x8005)];

    /// <summary>
    /// The suspects of some widths. Most of the probability goes to the width that needs it most: a wider check has bits to spare,
    /// and a narrower one is out of reach anyway.
    /// </summary>
    public static List<Kin> Of(int[] widths, int favouredWidth)
    {
        List<Suspect> suspects = [];
        foreach (int width in widths)
        {
            double share = widths.Length == 1 ? 1 : (width == favouredWidth ? 0.8 : 0.2 / (widths.Length - 1));
            (Algorithm Algorithm, double Weight)[] weighted = [.. Crcs(width), .. Sums(width)];
            double total = weighted.Sum(entry => entry.Weight);
            suspects.AddRange(weighted.Select(entry => new Suspect(entry.Algorithm, Math.Log2(total / entry.Weight / share))));
        }

        IEnumerable<Kin> crcs = suspects
            .Where(suspect => suspect.Algorithm.Model is not null)
            .GroupBy(suspect => (suspect.Algorithm.Width, Poly: (uint)suspect.Algorithm.Model!.Poly, suspect.Algorithm.Model.ReflectIn))
            .Select(same => new Kin(new CrcRanges(same.Key.Width, same.Key.Poly, same.Key.ReflectIn), [.. same]));
        IEnumerable<Kin> sums = suspects
            .Where(suspect => suspect.Algorithm is UnitAlgorithm)
            .GroupBy(suspect => (((UnitAlgorithm)suspect.Algorithm).Units, IsXor: suspect.Algorithm is XorAlgorithm))
            .Select(same => new Kin(new SumRanges(same.Key.Units, same.Key.IsXor), [.. same], same.Key.Units.Bits / 8));
        return [.. crcs, .. sums];
    }

    private static IEnumerable<(Algorithm, double)> Crcs(int width)
    {
        foreach (CrcModel model in CrcCatalogue.All.Where(model => model.Width == width))
        {
            yield return (Algorithm.For(model), Favourites.Contains(model.Name) ? 2.5 : 1);
        }

        // Home-made code often takes a common generator, and forgets an inversion.
        uint[] constants = [0, uint.MaxValue >> (32 - width)];
        IEnumerable<CrcModel> variants =
            from generator in CommonGenerators
            where generator.Width == width
            from reflects in (bool[])[false, true]
            from init in constants
            from xorOut in constants
            select new CrcModel(width, generator.Poly, init, reflects, reflects, xorOut);
        foreach (CrcModel model in variants.Where(model => CrcCatalogue.Find(model) is null))
        {
            yield return (Algorithm.For(model), 0.12);
        }
    }

    private static IEnumerable<(Algorithm, double)> Sums(int width)
    {
        ulong ones = ulong.MaxValue >> (64 - width);
        Units[] kinds = width == 8 ? [new(8)] : [new(8), new(width, IsLittle: true), new(width)];
        foreach (Units units in kinds)
        {
            double weight = units.Bits == 8 || units.IsLittle ? 0.6 : 0.1;
            yield return (new SumAlgorithm(width, units), weight);
            yield return (new SumAlgorithm(width, units) { IsNegated = true }, weight / 2);
            yield return (new SumAlgorithm(width, units) { XorOut = ones }, weight / 4);
        }

        yield return (new XorAlgorithm(new(width, IsLittle: width > 8)), 0.2);
    }
}
