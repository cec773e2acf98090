using static Syndrome.Generation.Frames.Code;

namespace Syndrome.Generation.Frames;

/// <summary>Describes a CRC, with the register where <see cref="CodePlan"/> keeps it.</summary>
internal sealed class CrcSteps(CodePlan plan, string tableName)
{
    private readonly Variable _crc = Unsigned("crc", plan.Size);
    private readonly ConstantTable _table = new(tableName, CodeTypes.Holding(plan.Size), plan.Tables.SelectMany(table => table));

    private bool IsMirrored => plan.Model.ReflectIn;

    public Calculation Of(CoveredData data)
    {
        if (data.BitCount is not { } bits)
        {
            return Finish(AddBytes(data));
        }

        // Only the bits that count are shifted through the register.
        Expr last = data.At(bits / 8);
        Statement addRest = If((bits % 8).IsNot(0), AddBits(IsMirrored ? last >> (8 - (bits % 8)) : last, bits % 8));
        return Finish([.. AddBytes(data with { End = bits / 8 }), addRest]);
    }

    /// <summary>The CRC of the bytes and then of their number, as <c>cksum</c> has it.</summary>
    public Calculation WithLength(CoveredData data)
    {
        Variable rest = Size("rest");
        return Finish(
        [
            .. AddBytes(data),
            Let(rest, data.End - data.Start),
            While(rest > 0, [.. AddByte((rest & Mask(8)).As(CodeType.U8)), Set(rest, rest >> 8)]),
        ]);
    }

    private Calculation Finish(Statement[] steps)
    {
        CrcModel model = plan.Model;
        Expr value = _crc >> plan.Shift;
        if (model.ReflectIn != model.ReflectOut)
        {
            value = Helpers.Mirror(value, model.Width);
        }

        return new([Let(_crc, Hex(plan.Start, plan.Size)), .. steps], value ^ Hex((ulong)model.XorOut, model.Width));
    }

    private Statement[] AddBytes(CoveredData data)
    {
        if (plan.Algorithm != CodeAlgorithm.Slice8)
        {
            return [For(I, data.Start, data.End, AddByte(data.At(I)))];
        }

        Variable at = Size("at"), next = Unsigned("next_crc", plan.Size);
        Expr Slice(int place) => _table[Index(place, data.At(at + place)).As(CodeType.Size) + (256 * (7 - place))];
        return
        [
            Let(at, data.Start),
            While(data.End - at >= 8,
            [
                Let(next, Slice(0)),
                .. Enumerable.Range(1, 7).Select(place => Set(next, next ^ Slice(place))),
                Set(_crc, next),
                Set(at, at + 8),
            ]),
            For(I, at, data.End, AddByte(data.At(I))),
        ];
    }

    private Statement[] AddByte(Expr octet)
    {
        if (plan.Algorithm == CodeAlgorithm.Bitwise)
        {
            return AddBits(octet, 8);
        }

        if (plan.Algorithm == CodeAlgorithm.Nibble)
        {
            Statement addNibble = Set(_crc, Shifted(4) ^ _table[_crc.Field(IsMirrored ? 0 : plan.Size - 4, 4, plan.Size)]);
            return [Enter(octet), addNibble, addNibble];
        }

        Expr entry = _table[Index(0, octet)];
        return [Set(_crc, plan.Size == 8 ? entry : Shifted(8) ^ entry)];
    }

    private Statement[] AddBits(Expr octet, Expr count)
    {
        Expr leaving = _crc & (IsMirrored ? 1 : Hex(1ul << (plan.Size - 1), plan.Size));
        Expr next = leaving.IsNot(0).Pick(Shifted(1) ^ Hex(plan.Poly, plan.Size), Shifted(1));
        return [Enter(octet), For(Bit, 0, count, Set(_crc, next))];
    }

    private Statement Enter(Expr octet) => Set(_crc, _crc ^ (IsMirrored ? octet : octet.As(_crc.Type) << (plan.Size - 8)));

    private Expr Shifted(int bits) => IsMirrored ? _crc >> bits : (_crc << bits).Wrap(plan.Size);

    // A message byte plus the register's byte that meets it.
    private Expr Index(int place, Expr octet)
    {
        if (8 * place >= plan.Size)
        {
            return octet;
        }

        int first = IsMirrored ? 8 * place : plan.Size - 8 - (8 * place);
        return _crc.Field(first, 8, plan.Size) ^ octet;
    }
}
