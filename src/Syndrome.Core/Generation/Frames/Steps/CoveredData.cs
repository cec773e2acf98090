using Syndrome.Rules;
using static Syndrome.Generation.Frames.Code;

namespace Syndrome.Generation.Frames;

/// <summary>The bytes that an algorithm takes, and the loops over them. Zeros complete the last byte.</summary>
/// <param name="Start">The index of the first byte.</param>
/// <param name="End">The index past the last.</param>
/// <param name="At">The byte at an index.</param>
internal sealed record CoveredData(Expr Start, Expr End, Func<Expr, Expr> At)
{
    /// <summary>Declares the variables that <see cref="End"/> and <see cref="BitCount"/> use.</summary>
    public Statement[] Preamble { get; init; } = [];

    /// <summary>The number of bits, where the last byte may be short. <see cref="Start"/> is then 0.</summary>
    public Expr? BitCount { get; init; }

    /// <summary>Whether <see cref="At"/> gives 0 past the end.</summary>
    public bool IsPadded { get; init; }

    public Expr AtOrZero(Expr index)
    {
        if (IsPadded)
        {
            return At(index);
        }

        if (End - index is Number left)
        {
            return left.Value > 0 ? At(index) : 0;
        }

        return (index < End).Pick(At(index), 0);
    }

    /// <summary>Takes the bits in turn. Read from the low end, a short last byte starts at its last bit.</summary>
    public Statement ForEachBit(bool lowFirst, Func<Expr, Statement[]> take, params Statement[] atEachByte)
    {
        List<Statement> steps = [Let(Octet, At(I)), .. atEachByte];
        Expr size = 8;
        if (BitCount is { } bits)
        {
            Variable inByte = Size("size");
            steps.Add(Let(inByte, (I < bits / 8).Pick(8, bits % 8)));
            size = inByte;
        }

        Expr place = lowFirst ? 8 - size + Bit : 7 - Bit;
        return For(I, Start, End, [.. steps, For(Bit, 0, size, take((Octet >> place) & 1))]);
    }

    /// <summary>Takes the units in turn. The steps may be written twice, so they must declare nothing.</summary>
    public Statement[] ForEachUnit(Units units, Func<Expr, Statement[]> take)
    {
        bool isWholeBytes = BitCount is null;
        if (units.Bits % 8 == 0 && (isWholeBytes || !units.ReflectIn))
        {
            return [ForEachWord(units, take)];
        }

        if (units == new Units(4) && isWholeBytes)
        {
            return [For(I, Start, End, [Let(Octet, At(I)), .. take(Octet >> 4), .. take(Octet & Mask(4))])];
        }

        return units.Bits == 1 ? [ForEachBit(units.ReflectIn, take)] : ForEachGroup(units, take);
    }

    private static Expr SwapBytes(Variable word, int bits) => Enumerable.Range(0, bits / 8)
        .Select(index => word.Field(8 * index, 8, bits) << (bits - 8 - (8 * index)))
        .Aggregate((first, second) => first | second);

    private CountedLoop ForEachWord(Units units, Func<Expr, Statement[]> take)
    {
        Expr Oriented(Expr octet) => units.ReflectIn ? Helpers.Mirror(octet, 8) : octet;
        if (units.Bits == 8)
        {
            return For(I, Start, End, take(Oriented(At(I))));
        }

        int size = units.Bits / 8;
        Variable word = Unsigned("word", units.Bits);
        Expr Placed(Expr octet, int index) => Oriented(octet).As(word.Type) << (8 * (units.IsLittle ? index : size - 1 - index));

        List<Statement> steps = [Let(word, Placed(At(I), 0))];
        for (int index = 1; index < size; index++)
        {
            Statement add = Set(word, word | Placed(At(I + index), index));
            steps.Add(IsPadded ? add : If(I + index < End, add));
        }

        return For(I, Start, End, [.. steps, .. take(word)]) with { Step = size };
    }

    private Statement[] ForEachGroup(Units units, Func<Expr, Statement[]> take)
    {
        Variable unit = Unsigned("unit", units.Bits), filled = Size("filled");
        Statement[] takeUnit = take(unit);
        if (units.IsLittle)
        {
            takeUnit = [Set(unit, SwapBytes(unit, units.Bits)), .. takeUnit];
        }

        return
        [
            Let(unit, 0),
            Let(filled, 0),
            ForEachBit(units.ReflectIn, bit =>
            [
                Set(unit, (unit << 1) | bit),
                Set(filled, filled + 1),
                If(filled.Is(units.Bits), [.. takeUnit, Set(unit, 0), Set(filled, 0)]),
            ]),
            If(filled > 0, [Set(unit, unit << (units.Bits - filled)), .. takeUnit]),
        ];
    }
}
