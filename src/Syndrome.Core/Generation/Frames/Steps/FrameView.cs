using Syndrome.Rules;
using static Syndrome.Generation.Frames.Code;

namespace Syndrome.Generation.Frames;

/// <summary>How generated code reads and writes a frame: by bytes or by bits, and through any masks, so that it needs no copy.</summary>
internal sealed class FrameView
{
    private static readonly Variable Position = Size("position"), Count = Size("count"), Value = Unsigned("value", 8);

    private readonly IReadOnlyList<MaskCoding> _masks;
    private readonly Function _whitening, _readBits, _writeBits;

    public FrameView(bool countsBits, IReadOnlyList<MaskCoding> masks)
    {
        Unit = countsBits ? 1 : 8;
        _masks = masks;
        _whitening = Whitening();
        _readBits = BitReader();
        _writeBits = BitWriter();
    }

    /// <summary>The bits in one step of a length or position.</summary>
    public int Unit { get; }

    public bool CountsBits => Unit == 1;

    /// <summary>What a function must be given to read the frame.</summary>
    public Variable[] Context => _masks.Count == 0 ? [Frame] : [Frame, Length];

    /// <summary>The ways in which a frame's length can miss a mask's range.</summary>
    public IEnumerable<Expr> Faults => _masks.SelectMany(mask => LengthLimits.Of(mask.Extent).Faults(ByteCount, unit: 8));

    private Expr ByteCount => CountsBits ? (Length + 7) / 8 : Length;

    /// <summary>Where a range starts and ends in a frame of some length, in units of so many bits.</summary>
    public static (Expr Start, Expr End) Resolve(Extent extent, Expr length, int unit)
    {
        Expr start = extent.Start < 0 ? length + (extent.Start / unit) : extent.Start / unit;
        Expr end = extent.End <= 0 ? length + (extent.End / unit) : extent.End / unit;
        return (start, end);
    }

    /// <summary>The byte of a mask that meets a byte of the frame.</summary>
    public static Expr MaskByte(MaskCoding mask, string name, Expr offset) =>
        mask.Mask is [var only] ? Hex(only) : ConstantTable.OfBytes(name, mask.Mask)[offset % mask.Mask.Count];

    /// <summary>Up to 8 bits. Where positions count bytes, it is a whole byte.</summary>
    public Expr Read(Expr position, int bits) => CountsBits ? _readBits.Call([.. Context, position, bits]) : Byte(position);

    /// <summary>Writes what <see cref="Read"/> reads.</summary>
    public Statement Write(Expr position, int bits, Expr value) => CountsBits
        ? new Evaluation(_writeBits.Call([.. Context, position, bits, value]))
        : Set(Frame[position], Masked(value, position));

    private Expr Byte(Expr index) => Masked(Frame[index], index);

    private Expr Masked(Expr value, Expr index) => _masks.Count == 0 ? value : value ^ _whitening.Call(Length, index);

    private Function Whitening()
    {
        List<Statement> steps = [Let(Value, 0)];
        foreach (var (index, mask) in _masks.Index().Where(entry => entry.Item.Mask is not [0]))
        {
            var (start, end) = Resolve(mask.Extent, ByteCount, unit: 8);
            Statement step = Set(Value, Value ^ MaskByte(mask, Invariant($"mask{index + 1}"), I - start));
            Expr isInside = mask.Extent.Start == 0 ? I < end : (I >= start).And(I < end);
            steps.Add(mask.Extent == Extent.All ? step : If(isInside, step));
        }

        return new("whitening", CodeType.U8, [Length, I], "What the wire XORs into byte i.", [.. steps, Return(Value)]);
    }

    private Function BitReader() => new("read_bits", CodeType.U8, [.. Context, Position, Count], "Up to 8 bits. Position 0 is the top bit of byte 0.",
    [
        Let(Value, 0),
        For(I, Position, Position + Count, Set(Value, (Value << 1) | ((Byte(I / 8) >> (7 - (I % 8))) & 1))),
        Return(Value),
    ]);

    private Function BitWriter()
    {
        Expr present = _readBits.Call([.. Context, I, 1]);
        Expr wanted = (Value >> (Position + Count - 1 - I)) & 1;
        Statement flip = Set(Frame[I / 8], Frame[I / 8] ^ (Hex(0x80) >> (I % 8)));
        Variable[] parameters = [WritableFrame, .. Context[1..], Position, Count, Value];
        return new("write_bits", CodeType.Void, parameters, "Writes up to 8 bits, by flipping those that differ.",
        [
            For(I, Position, Position + Count, If(present.IsNot(wanted), flip)),
        ]);
    }
}
