namespace Syndrome.Identification;

/// <summary>What the choices in a CRC and its layout cost, in bits, as <see cref="Cost"/> explains.</summary>
internal static class CrcCost
{
    /// <summary>A catalogue CRC of which one byte is stored, and which byte that is.</summary>
    public const double Cut = 5;

    public static double Of(Margins margins) => Cost.OfSkip(margins.Skip) + Cost.OfTrailer(margins.Trailer);

    /// <summary>The margins, and how the check lies in its field.</summary>
    public static double Of(Layout layout, bool reflectOut)
    {
        bool hasOrder = layout.IsPacked || layout.Bits > 8;
        double order = layout.IsLittle == reflectOut ? 0.5 : 2;
        return Of(layout.Margins) + (layout.Shift > 0 ? 2 : 0) + (hasOrder ? order : 0);
    }

    /// <summary>A width that ends the bit stream. In bytes it must earn its place, since any chance factor of the GCD makes such a CRC.</summary>
    public static double OfPacked(bool isBits) => isBits ? 6.5 : 18;

    /// <summary>A generator, its width and its bit orders.</summary>
    public static double Of(CrcModel model, Layout layout, bool isBits) =>
        OfCustom(model, layout.IsPacked ? OfPacked(isBits) : OfWidth(model.Width));

    public static double OfCustom(CrcModel model, double width) =>
        Cost.Custom + width + Cost.OfGenerator(model.Width, model.Poly) + (model.ReflectIn == model.ReflectOut ? 1.1 : 5);

    public static double OfWidth(int width) => width switch
    {
        8 or 16 or 32 => 2,
        _ when width % 8 == 0 => 5,
        _ => 9,
    };
}
