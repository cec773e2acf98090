namespace Syndrome.Identification;

/// <summary>
/// What the choices in a hypothesis cost, in bits. A choice that costs c bits stands for a prior probability of 2^-c, and the
/// alternatives of each choice add up to about 1 or less. So all hypotheses together reach e bits of evidence by chance
/// about once in 2^e captures, however many are tried.
/// </summary>
internal static class Cost
{
    public const double Catalogue = 1 + 6.8, Custom = 2, Sum = 2 + 3;

    /// <summary>A catalogue CRC of which one byte is stored, and which byte that is.</summary>
    public const double Cut = 5;

    /// <summary>One of the few usual values for a constant, or for init and xorout together: all zeros or all ones.</summary>
    public const double Usual = 3;

    public static double Of(Margins margins) => (margins.Skip == 0 ? 0.6 : 4.2 + (margins.Skip / 5.0)) + (margins.Trailer == 0 ? 0.3 : 3.5 + (margins.Trailer / 2.0));

    /// <summary>The margins, and how the check lies in its field.</summary>
    public static double Of(Layout layout, bool reflectOut) =>
        Of(layout.Margins) + (layout.Shift > 0 ? 2 : 0) + (!layout.IsPacked && layout.Bits <= 8 ? 0 : layout.IsLittle == reflectOut ? 0.5 : 2);

    /// <summary>A width that ends the bit stream. In bytes it must earn its place, since any chance factor of the GCD makes such a CRC.</summary>
    public static double OfPacked(bool isBits) => isBits ? 6.5 : 18;

    /// <summary>A generator, its width and its bit orders.</summary>
    public static double Of(CrcModel model, Layout layout, bool isBits)
    {
        double width = layout.IsPacked ? OfPacked(isBits) : model.Width is 8 or 16 or 32 ? 2 : model.Width % 8 == 0 ? 5 : 9;
        int sameWidth = CrcCatalogue.All.Where(known => known.Width == model.Width).Select(known => known.Poly).Distinct().Count();
        double poly = CrcCatalogue.All.Any(known => known.Width == model.Width && known.Poly == model.Poly) ? 1 + Math.Log2(sameWidth)
            : UInt128.IsOddInteger(model.Poly) ? model.Width
            : model.Width + 4;
        return Custom + width + poly + (model.ReflectIn == model.ReflectOut ? 1.1 : 5);
    }

    /// <summary>How many frames are bad, and which.</summary>
    public static double OfMisfits(int misfits, int frames) =>
        misfits == 0 ? 0.4 : 3 + (2 * Math.Log2(misfits)) + (Analysis.Binomial.LogRow(frames, misfits)[misfits] / Math.Log(2));
}
