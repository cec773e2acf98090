using Syndrome.Rules;

namespace Syndrome.Generation.Frames;

/// <summary>The lengths, in bits, at which some positions all lie within a frame and in their order.</summary>
internal readonly record struct LengthLimits(int Least, int Most)
{
    private const int Unbounded = int.MaxValue;

    public static LengthLimits AtLeast(int bits) => new(bits, Unbounded);

    public static LengthLimits Of(Extent extent) => (extent.Start < 0, extent.End <= 0) switch
    {
        (false, false) => AtLeast(extent.End),
        (false, true) => AtLeast(extent.Start - extent.End),
        (true, true) => AtLeast(-extent.Start),

        // In a longer frame the start, which counts from the back, would pass the end.
        (true, false) => new(Math.Max(-extent.Start, extent.End), extent.End - extent.Start),
    };

    /// <summary>The limits of a block that holds one value of a check.</summary>
    public static LengthLimits Of(Check check)
    {
        Storage storage = check.Storage;
        LengthLimits field = AtLeast(storage.Position < 0 ? -storage.Position : storage.Position + storage.FieldBits);
        return check.Coverage.Extents.Select(Of).Aggregate(field, Both);
    }

    public static LengthLimits Both(LengthLimits first, LengthLimits second) =>
        new(Math.Max(first.Least, second.Least), Math.Min(first.Most, second.Most));

    public int LeastIn(int unit) => (Least + unit - 1) / unit;

    /// <summary>The ways in which a length, in units of so many bits, can break the limits.</summary>
    public IEnumerable<Expr> Faults(Expr length, int unit)
    {
        if (Least > 0)
        {
            yield return length < LeastIn(unit);
        }

        if (Most != Unbounded)
        {
            yield return length > Most / unit;
        }
    }
}
