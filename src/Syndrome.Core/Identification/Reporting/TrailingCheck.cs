using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>A CRC, or a sum or XOR of 8 or 16 bits, that follows its message between a header and a trailer. A few numbers describe it.</summary>
internal sealed record TrailingCheck(CheckKind Kind, Layout Layout)
{
    public CrcModel? Model { get; init; }

    public IReadOnlyList<CrcModel> Equivalents { get; init; } = [];

    public int WordBits { get; init; }

    public int Constant { get; init; }

    /// <summary>Null where the check is not of this sort.</summary>
    public static TrailingCheck? Of(Proposal proposal)
    {
        if (proposal.Crc is { } crc)
        {
            return new(CheckKind.Crc, crc.Layout) { Model = crc.Model, Equivalents = crc.Equivalents };
        }

        Check check = proposal.Check;
        if (LayoutOf(check) is not { } layout)
        {
            return null;
        }

        if (check.Algorithm.Model is { } model)
        {
            return new(CheckKind.Crc, layout) { Model = model };
        }

        bool hasUsualUnits = check.Algorithm is UnitAlgorithm { Width: 8 or 16, Units: { ReflectIn: false } units }
            && (units.Bits == 8 || (units.Bits == 16 && units.IsLittle == layout.IsLittle));
        return hasUsualUnits ? OfUnits((UnitAlgorithm)check.Algorithm, layout) : null;
    }

    private static TrailingCheck? OfUnits(UnitAlgorithm algorithm, Layout layout)
    {
        TrailingCheck Make(CheckKind kind, ulong constant) => new(kind, layout) { WordBits = algorithm.Units.Bits, Constant = (int)constant };
        return algorithm switch
        {
            XorAlgorithm { Width: 8 } => Make(CheckKind.Xor, algorithm.XorOut) with { Model = new(8, 1, algorithm.XorOut) },
            XorAlgorithm => Make(CheckKind.Xor, algorithm.XorOut),
            not SumAlgorithm { XorOut: 0, WritesBcd: false } => null,
            SumAlgorithm { Wraps: true, IsNegated: true } sum => Make(CheckKind.InvertedOnesComplementSum, (sum.Mask - sum.Constant) % sum.Mask),
            SumAlgorithm sum when sum.Wraps || sum.Modulus == sum.Mask => Make(CheckKind.OnesComplementSum, sum.Constant),
            SumAlgorithm { Modulus: 0 } sum => Make(sum.IsNegated ? CheckKind.NegatedSum : CheckKind.Sum, sum.Constant),
            _ => null,
        };
    }

    private static Layout? LayoutOf(Check check)
    {
        Storage storage = check.Storage;
        bool isWholeNumber = storage is { Position: < 0, IsMirrored: false, Digits: Digits.Binary }
            && storage.Position % 8 == 0 && storage.ValueBits % 8 == 0 && storage.ValueBits == check.Algorithm.Width;
        if (!isWholeNumber || check.Repetition is not null || check.Coverage is not { KeepsOrder: true, Parts: [FramePart { Extent: var range }] })
        {
            return null;
        }

        bool followsMessage = range.Start >= 0 && range.IsWholeBytes && range.End == storage.Position;
        var margins = new Margins(range.Start / 8, (-storage.Position - storage.ValueBits) / 8);
        return followsMessage ? new(margins, storage.ValueBits, IsPacked: false, storage.IsLittle) : null;
    }
}
