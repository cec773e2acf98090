using static Syndrome.Generation.Frames.Code;

namespace Syndrome.Generation.Frames;

/// <summary>Small functions that do not depend on the rule.</summary>
internal static class Helpers
{
    /// <summary>What <see cref="HexValue"/> gives for a letter that is no digit.</summary>
    public const int NoDigit = 16;

    public static Expr Mirror(Expr value, int bits)
    {
        Variable given = Unsigned("value", bits), mirrored = Unsigned("mirrored", bits), count = Size("count");
        string name = Invariant($"mirror{given.Type.Width()}");
        var mirror = new Function(name, given.Type, [given, count], "The low bits of a value, in reverse order.",
        [
            Let(mirrored, 0),
            For(Bit, 0, count, Set(mirrored, (mirrored << 1) | ((given >> Bit) & 1))),
            Return(mirrored),
        ]);
        return mirror.Call(value, bits);
    }

    public static Expr Clamp(Expr position, Expr start, Expr end)
    {
        Variable given = Size("position"), low = Size("low"), high = Size("high");
        var clamp = new Function("clamp", CodeType.Size, [given, low, high], "The nearest position within a range.",
        [
            If(given < low, Return(low)),
            Return((given > high).Pick(high, given)),
        ]);
        return clamp.Call(position, start, end);
    }

    public static Expr HexValue(Expr letter)
    {
        Variable given = Unsigned("letter", 8);
        Statement Range(char first, char last, int value) =>
            If((given >= Hex(first)).And(given <= Hex(last)), Return(given - Hex((ulong)(first - value))));

        var read = new Function("hex_value", CodeType.U8, [given], "The value of an ASCII hex digit in either case, or 16 for anything else.",
        [
            Range('0', '9', 0),
            Range('A', 'F', 10),
            Range('a', 'f', 10),
            Return(NoDigit),
        ]);
        return read.Call(letter);
    }

    public static Expr HexDigit(Expr value, bool isUpper)
    {
        Variable given = Unsigned("value", 8);
        ulong letters = isUpper ? 'A' : 'a';
        var write = new Function(isUpper ? "hex_upper" : "hex_lower", CodeType.U8, [given], "The ASCII hex digit for a value below 16.",
        [
            Return((given < 10).Pick(given + Hex('0'), given - 10 + Hex(letters))),
        ]);
        return write.Call(value);
    }

    public static Expr FromBcd(Expr unit, int bits)
    {
        Variable digits = Unsigned("digits", bits), value = Unsigned("value", bits);
        int width = digits.Type.Width();
        var read = new Function(Invariant($"from_bcd{width}"), value.Type, [digits], "The number that some BCD digits stand for.",
        [
            Let(value, 0),
            For(Bit, 0, width, Set(value, (value * 10) + ((digits >> (width - 4 - Bit)) & Mask(4)))) with { Step = 4 },
            Return(value),
        ]);
        return read.Call(unit);
    }

    public static Expr ToBcd(Expr number, int bits)
    {
        Variable digits = Unsigned("digits", bits), value = Unsigned("value", bits);
        int width = digits.Type.Width();
        var write = new Function(Invariant($"to_bcd{width}"), value.Type, [value], "A number as BCD digits.",
        [
            Let(digits, 0),
            For(Bit, 0, width, Set(digits, digits | ((value % 10) << Bit)), Set(value, value / 10)) with { Step = 4 },
            Return(digits),
        ]);
        return write.Call(number);
    }
}
