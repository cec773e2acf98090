namespace Syndrome.Identification;

/// <summary>A layout with the bit orders of its CRC. A layout of 0 bits stands for every width that simply follows on from the message.</summary>
internal readonly record struct Arrangement(Layout Layout, bool ReflectIn, bool ReflectOut)
{
    public Polynomial Codeword(Frame frame) => Layout.Codeword(frame, ReflectIn, ReflectOut);
}

/// <summary>Lists the ways in which a frame may hold its CRC, each of which needs a GCD of its own.</summary>
internal static class Arrangements
{
    private static readonly (bool In, bool Out)[] BitOrders = [(false, false), (true, true), (false, true), (true, false)];

    /// <summary>With <paramref name="crossedToo"/>, also those whose refin and refout differ.</summary>
    public static IEnumerable<Arrangement> For(Capture capture, Margins margins, Draw draw, bool crossedToo)
    {
        foreach (var (reflectIn, reflectOut) in BitOrders.Take(crossedToo ? 4 : 2))
        {
            IEnumerable<Layout> layouts = Packed(capture, margins, reflectIn, reflectOut);
            if (capture.HasWholeBytes)
            {
                layouts = layouts.Concat(InBytes(capture, margins, draw, reflectIn, reflectOut));
            }

            foreach (Layout layout in layouts)
            {
                // In a bit stream, a CRC that is sent low bit first is a matter of its layout alone.
                bool isSerial = layout.IsPacked && layout.Bits > 0;
                yield return new(layout, reflectIn, reflectOut && !isSerial);
            }
        }
    }

    private static IEnumerable<Layout> Packed(Capture capture, Margins margins, bool reflectIn, bool reflectOut)
    {
        // Where the CRC simply follows on from the message, one GCD serves every width.
        bool followsOn = reflectIn == reflectOut && !(capture.IsBits && reflectIn);
        if (followsOn)
        {
            yield return new(margins, 0, IsPacked: true, reflectOut);
        }

        if (capture.IsBits && !reflectIn && reflectOut && margins.Trailer == 0)
        {
            for (int bits = FrameIdentifier.MinWidth; bits <= FrameIdentifier.MaxWidth; bits++)
            {
                yield return new(margins, bits, IsPacked: true, IsLittle: true);
            }
        }
    }

    private static IEnumerable<Layout> InBytes(Capture capture, Margins margins, Draw draw, bool reflectIn, bool reflectOut)
    {
        foreach (Layout whole in WholeBytes(margins).TakeWhile(layout => layout.Holds(draw.Frames[0])))
        {
            bool isWireOrder = reflectIn == reflectOut && !(capture.IsBits && reflectIn) && (whole.Bits == 8 || whole.IsLittle == reflectOut);
            if (!isWireOrder)
            {
                yield return whole;
            }

            // A narrower CRC leaves the bits at one end of its bytes the same in every frame.
            var (top, bottom) = draw.FixedBits(whole);
            int mostUnused = whole.Bits - FrameIdentifier.MinWidth;
            for (int unused = 1; unused <= Math.Min(top, mostUnused); unused++)
            {
                yield return whole with { Bits = whole.Bits - unused };
            }

            // Unmirrored, fixed low bits are a generator that ends in zeros, which the whole field has found.
            for (int unused = 1; reflectOut && unused <= Math.Min(bottom, mostUnused); unused++)
            {
                yield return whole with { Bits = whole.Bits - unused, Shift = unused };
            }
        }
    }

    private static IEnumerable<Layout> WholeBytes(Margins margins)
    {
        yield return new(margins, 8, IsPacked: false, IsLittle: false);
        for (int bits = 16; bits <= FrameIdentifier.MaxWidth; bits += 8)
        {
            yield return new(margins, bits, IsPacked: false, IsLittle: true);
            yield return new(margins, bits, IsPacked: false, IsLittle: false);
        }
    }
}
