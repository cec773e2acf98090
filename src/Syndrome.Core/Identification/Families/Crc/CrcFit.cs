using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>A CRC that most frames carry after their message, with the evidence by which the solvers steer.</summary>
internal sealed class CrcFit(Layout layout, Evidence evidence, double cost)
{
    public required CrcModel Model { get; init; }

    /// <summary>Other forms of the model that fit the same frames.</summary>
    public IReadOnlyList<CrcModel> Equivalents { get; init; } = [];

    public bool IsDetermined { get; init; }

    /// <summary>The lowest of the CRC's bits that is stored. It is 0 unless the CRC is cut.</summary>
    public int FirstStoredBit { get; init; }

    public Layout Layout => layout;

    public Evidence Evidence => evidence;

    public IReadOnlyList<int> Misfits => evidence.Misfits;

    public double EvidenceBits { get; set; } = evidence.Bits - cost;

    /// <summary>A CRC that starts inside a byte, or has a byte that never changes, may be the shadow of one with another layout.</summary>
    public bool MayBeShadow(Capture capture) => evidence.HasFixedByte || (layout.IsPacked && !capture.IsBits && Model.Name is null);

    /// <summary>A known generator with an odd init also fits the whole of a frame whose blocks each have their own CRC.</summary>
    private bool MayBeUnion => Model.Name is null && !IsDetermined && CrcCatalogue.All.Any(known => known.Width == Model.Width && known.Poly == Model.Poly);

    public Proposal ToProposal(Capture capture) => new(ToCheck(capture.IsBits), evidence.Bits - EvidenceBits)
    {
        MostEvidence = EvidenceBits,
        IsProvisional = MayBeShadow(capture) || MayBeUnion || Model.Generator.Weight == 2,
        IsDetermined = IsDetermined,
        Crc = this,
    };

    private Check ToCheck(bool isBits)
    {
        int trailer = 8 * layout.Margins.Trailer;
        int position = -trailer - layout.FieldBits;
        var message = new Coverage(new Extent(8 * layout.Margins.Skip, position));
        var storage = new Storage(position, layout.Bits) { FirstBit = FirstStoredBit };
        if (!layout.IsPacked)
        {
            int spareAbove = layout.FieldBits - layout.Bits - layout.Shift;
            storage = layout.IsLittle && layout.FieldBits > 8
                ? storage with { IsLittle = true, Padding = layout.Shift }
                : storage with { Position = position + spareAbove };
            return new(Algorithm.For(Model), message, storage);
        }

        // Frames of bits are in wire order already, whatever the model's refin.
        if (isBits || !Model.ReflectIn)
        {
            var serial = new CrcModel(Model.Width, Model.Poly, Model.Init, reflectIn: false, Model.ReflectOut, Model.XorOut);
            return new(Algorithm.For(serial), message, storage with { IsMirrored = layout.IsLittle });
        }

        // Read from its low bit, the field's first byte holds the end of the message below the start of the CRC.
        int padding = -layout.Bits & 7;
        storage = storage with { Position = position - padding, IsLittle = true, Padding = padding, IsMirrored = !layout.IsLittle };
        return new(Algorithm.For(Model), new(new Extent(8 * layout.Margins.Skip, -trailer)), storage);
    }
}
