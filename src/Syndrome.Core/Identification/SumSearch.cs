namespace Syndrome.Identification;

/// <summary>Tries the checks that are no CRC. Each leaves the same constant in every good frame, which a vote finds.</summary>
internal sealed class SumSearch(Capture capture, int? width)
{
    private static readonly Shape[] Shapes =
    [
        .. Enum.GetValues<CheckKind>()[1..].Select(kind => new Shape(kind, 8, 8, false)),
        .. new[] { false, true }.SelectMany(little => new Shape[]
        {
            new(CheckKind.Sum, 16, 8, little),
            new(CheckKind.NegatedSum, 16, 8, little),
            new(CheckKind.Sum, 16, 16, little),
            new(CheckKind.NegatedSum, 16, 16, little),
        }),

        // These come out the same in either byte order.
        new(CheckKind.Xor, 16, 16, false),
        new(CheckKind.OnesComplementSum, 16, 16, false),
        new(CheckKind.InvertedOnesComplementSum, 16, 16, false),
    ];

    public IEnumerable<CheckCandidate> At(Margins margins) =>
        Shapes.Where(shape => capture.HasWholeBytes && (width ?? shape.Bits) == shape.Bits).Select(shape => Try(shape, margins)).OfType<CheckCandidate>();

    /// <summary>The constant that would make a frame fit, or -1.</summary>
    private static int ConstantOf(Shape shape, Layout layout, Frame frame)
    {
        if (!layout.Holds(frame))
        {
            return -1;
        }

        int skip = layout.Margins.Skip, mask = (1 << shape.Bits) - 1;
        ByteTotals totals = frame.Totals - ByteTotals.Of(frame.Bytes, 0, skip) - ByteTotals.Of(frame.Bytes, layout.End(frame) / 8, frame.Bytes.Length);
        var (evenShift, oddShift) = shape.WordBits == 8 ? (0, 0) : skip % 2 == 0 != shape.IsLittle ? (8, 0) : (0, 8);
        long stored = (long)layout.Stored(frame, false), sum = (totals.EvenSum << evenShift) + (totals.OddSum << oddShift);
        return (int)(shape.Kind switch
        {
            CheckKind.Xor => stored ^ (totals.EvenXor << evenShift) ^ (totals.OddXor << oddShift),
            CheckKind.Sum => (stored - sum) & mask,
            CheckKind.NegatedSum => (stored + sum) & mask,
            CheckKind.OnesComplementSum => (stored + mask - (sum % mask)) % mask,
            _ => (stored + sum) % mask,
        });
    }

    private CheckCandidate? Try(Shape shape, Margins margins)
    {
        var layout = new Layout(margins, shape.Bits, IsPacked: false, shape.IsLittle);
        int[] constants = Array.ConvertAll(capture.Sample, frame => ConstantOf(shape, layout, frame));
        int constant = constants.MaxBy(value => value < 0 ? 0 : constants.AsSpan().Count(value));
        bool Fits(Frame frame) => ConstantOf(shape, layout, frame) == constant;
        if (constant < 0 || !capture.SampleAllows(Fits) || Evidence.Weigh(capture, layout, false, shape.Bits, Array.FindAll(capture.Frames, Fits)) is not { } evidence)
        {
            return null;
        }

        double cost = Cost.Sum + Cost.Of(margins) + (constant == 0 ? 1 : constant == (1 << shape.Bits) - 1 ? Cost.Usual : shape.Bits + 2)
            + (shape.Kind >= CheckKind.OnesComplementSum ? 1 : 0) + (shape.Bits > 8 ? 1 : 0);
        return new(shape.Kind, layout, evidence, cost)
        {
            WordBits = shape.WordBits,
            Constant = constant,
            Model = shape is { Kind: CheckKind.Xor, Bits: 8 } ? new(8, 1, (uint)constant) : null,
        };
    }

    private sealed record Shape(CheckKind Kind, int Bits, int WordBits, bool IsLittle);
}
