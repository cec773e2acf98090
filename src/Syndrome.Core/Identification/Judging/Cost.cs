namespace Syndrome.Identification;

/// <summary>
/// What the choices in a hypothesis cost, in bits. A choice that costs c bits stands for a prior probability of 2^-c, and the
/// alternatives of each choice add up to about 1 or less. So all hypotheses together reach e bits of evidence by chance
/// about once in 2^e captures, however many are tried. Each family adds the cost of its own choices.
/// </summary>
internal static class Cost
{
    /// <summary>A model of the catalogue, or the choice of a CRC outside it.</summary>
    public const double Catalogue = 1 + 6.8, Custom = 2;

    /// <summary>One of the few usual values for a constant, or for init and xorout together: all zeros or all ones.</summary>
    public const double Usual = 3;

    /// <summary>A check that covers bits on both its sides.</summary>
    public const double Surrounding = 2;

    /// <summary>A value that is written in ASCII.</summary>
    public const double HexDigits = 2;

    /// <summary>The bytes at a frame's start that a check leaves out.</summary>
    public static double OfSkip(int bytes) => bytes switch
    {
        0 => 0.6,
        <= 16 => 4.2 + (bytes / 5.0),
        _ => 3.4 + Math.Log2(bytes),
    };

    /// <summary>The bytes after a check.</summary>
    public static double OfTrailer(double bytes) => bytes == 0 ? 0.3 : 3.5 + (bytes / 2);

    /// <summary>The bytes between a range and its check.</summary>
    public static double OfGap(int bytes) => 6 + (bytes / 2.0);

    /// <summary>A field's position. A negative one counts from the end.</summary>
    public static double OfPlace(int position, int bits, Scene scene)
    {
        int start = position < 0 ? scene.Shortest + position : position;
        int trailer = scene.Shortest - start - bits;
        double fromStart = start == 0 ? 4 : 4.5 + Math.Log2(Math.Min(scene.Shortest / 8, 2 * Places.WindowBytes) + 1) + OfOffset(start, bits);
        double fromEnd = Math.Min(OfTrailer(trailer / 8.0), 5 + Math.Log2((trailer / 8) + 1)) + OfOffset(trailer, bits);
        if (!scene.HasOneLength)
        {
            return position < 0 ? fromEnd : fromStart;
        }

        // Frames of bits often end in a few that mean nothing.
        double beforeSpareBits = trailer < 8 ? 4 + OfOffset(start, bits) : double.PositiveInfinity;
        return Math.Min(beforeSpareBits, Math.Min(fromStart, fromEnd));
    }

    /// <summary>A constant that a check adds. Half of them add none.</summary>
    public static double OfConstant(ulong value, int bits)
    {
        // A narrow constant is so often 0 by chance that this must not decide between ranges.
        if (bits <= 4)
        {
            return value == 0 ? Math.Max(1, bits - 1.5) : bits + 0.3;
        }

        if (value == 0)
        {
            return 1;
        }

        return value == ulong.MaxValue >> (64 - bits) ? Usual : bits + 2;
    }

    /// <summary>A generator: one of the catalogue's, or any.</summary>
    public static double OfGenerator(int width, UInt128 poly)
    {
        UInt128[] known = [.. CrcCatalogue.All.Where(model => model.Width == width).Select(model => model.Poly).Distinct()];
        if (known.Contains(poly))
        {
            return 1 + Math.Log2(known.Length);
        }

        return UInt128.IsOddInteger(poly) ? width : width + 4;
    }

    /// <summary>How many frames are bad, and which.</summary>
    public static double OfMisfits(int misfits, int frames) =>
        misfits == 0 ? 0.4 : 3 + (2 * Math.Log2(misfits)) + (Analysis.Binomial.LogRow(frames, misfits)[misfits] / Math.Log(2));

    private static double OfOffset(int offset, int bits)
    {
        if (offset % 8 == 0)
        {
            return 0;
        }

        if (offset % 4 == 0)
        {
            return bits <= 4 ? 0.5 : 2;
        }

        return bits < 4 ? 1.5 : 4;
    }
}
