namespace Syndrome.Generation.Frames;

/// <summary>
/// An expression in no particular language. Its operators fold constants and insert the casts that C and C# need.
/// A value must fit its type except inside <see cref="Wrap"/>, so Python's unbounded integers give the same results.
/// </summary>
internal abstract record Expr(CodeType Type)
{
    private bool IsZero => this is Number number && number.Value == 0;

    private bool IsCalculated => this is Binary or Choice;

    public static implicit operator Expr(int value) => new Number(value);

    public static Expr operator +(Expr left, Expr right) => ArePositions(left, right) ? Add(left, right) : Combine(left, "+", right);

    public static Expr operator -(Expr left, Expr right) => ArePositions(left, right) ? Subtract(left, right) : Combine(left, "-", right);

    public static Expr operator *(Expr left, Expr right) => (left, right) switch
    {
        (Number first, Number second) => new Number(first.Value * second.Value),
        _ => Combine(left, "*", right),
    };

    public static Expr operator /(Expr left, Expr right) => (left, right) switch
    {
        (Number first, Number second) => new Number(first.Value / second.Value),
        _ => Combine(left, "/", right),
    };

    public static Expr operator %(Expr left, Expr right) => Combine(left, "%", right);

    public static Expr operator &(Expr left, Expr right) => left.IsZero ? left : Combine(left, "&", right);

    public static Expr operator |(Expr left, Expr right) => Combine(left.BeforeOrWith(right), "|", right.BeforeOrWith(left));

    public static Expr operator ^(Expr left, Expr right) => right.IsZero ? left : Combine(left, "^", right);

    public static Expr operator <<(Expr left, Expr count) => Shift(left, "<<", count);

    public static Expr operator >>(Expr left, Expr count) => Shift(left, ">>", count);

    public static Expr operator <(Expr left, Expr right) => Compare(left, "<", right);

    public static Expr operator >(Expr left, Expr right) => Compare(left, ">", right);

    public static Expr operator <=(Expr left, Expr right) => Compare(left, "<=", right);

    public static Expr operator >=(Expr left, Expr right) => Compare(left, ">=", right);

    public static Expr operator !(Expr condition) => new Negation(condition);

    public Expr Is(Expr other) => Compare(this, "==", other);

    public Expr IsNot(Expr other) => Compare(this, "!=", other);

    public Expr And(Expr other) => new Binary(this, "&&", other, CodeType.Bool);

    public Expr Or(Expr other) => new Binary(this, "||", other, CodeType.Bool);

    /// <summary>One of two values, by this condition.</summary>
    public Expr Pick(Expr whenTrue, Expr whenFalse)
    {
        CodeType type = Common(whenTrue, whenFalse);
        return new Choice(this, whenTrue.AsOperand(type), whenFalse.AsOperand(type), type);
    }

    /// <summary>The same value in another type, as is needed before a shift to the left.</summary>
    public Expr As(CodeType type) => Type == type || this is Number ? this : new Cast(this, type);

    /// <summary>The same value, fit to be assigned to a type.</summary>
    public Expr For(CodeType type)
    {
        if (this is Number || type >= CodeType.Bool)
        {
            return this;
        }

        bool isImplicit = Type.IsPromoted() ? Type <= type && !IsCalculated : Type == type;
        return isImplicit ? this : new Cast(this, type);
    }

    /// <summary>The value modulo 2^bits, where calculating it may overflow.</summary>
    public Expr Wrap(int bits)
    {
        CodeType type = CodeTypes.Holding(bits);
        return new Wrapped(this, type).Field(0, bits, type.Width());
    }

    /// <summary>Some bits of a value that has <paramref name="width"/> in all, moved to the low end.</summary>
    public Expr Field(int first, int count, int width) => first + count >= width ? this >> first : (this >> first) & Code.Mask(count);

    private static CodeType Common(Expr left, Expr right) => left.Type > right.Type ? left.Type : right.Type;

    private static bool ArePositions(Expr left, Expr right) => left.IsPosition() && right.IsPosition();

    private static Binary Combine(Expr left, string symbol, Expr right)
    {
        CodeType type = Common(left, right);
        return new(left.AsOperand(type), symbol, right.AsOperand(type), type);
    }

    private static Binary Compare(Expr left, string symbol, Expr right) => Combine(left, symbol, right) with { Type = CodeType.Bool };

    private static Expr Shift(Expr left, string symbol, Expr count) =>
        left.IsZero || count.IsZero ? left : new Binary(left, symbol, count, left is Number ? CodeType.U8 : left.Type);

    private static Expr Add(Expr left, Expr right)
    {
        var (first, firstOffset) = left.SplitOffset();
        var (second, secondOffset) = right.SplitOffset();
        Int128 offset = firstOffset + secondOffset;
        if (first is null || second is null)
        {
            return WithOffset(first ?? second, offset);
        }

        // start + (end - start) is end.
        if (second is Binary { Symbol: "-" } size && size.Right == first)
        {
            return WithOffset(size.Left, offset);
        }

        return WithOffset(Combine(first, "+", second), offset);
    }

    private static Expr Subtract(Expr left, Expr right)
    {
        var (first, firstOffset) = left.SplitOffset();
        var (second, secondOffset) = right.SplitOffset();
        Int128 offset = firstOffset - secondOffset;
        if (second is null)
        {
            return WithOffset(first, offset);
        }

        if (first is null)
        {
            return Combine(new Number(offset), "-", second);
        }

        return first == second ? new Number(offset) : WithOffset(Combine(first, "-", second), offset);
    }

    private static Expr WithOffset(Expr? rest, Int128 offset)
    {
        if (rest is null)
        {
            return new Number(offset);
        }

        return offset == 0 ? rest : Combine(rest, offset < 0 ? "-" : "+", new Number(Int128.Abs(offset)));
    }

    // C# calculates with bytes as a signed int, and warns where that is extended to 64 bits for an OR.
    private Expr BeforeOrWith(Expr other)
    {
        Expr value = this is Cast cast ? cast.Value : this;
        bool isSigned = value.Type.IsPromoted() && value.IsCalculated;
        return isSigned && Common(this, other) == CodeType.U64 ? value.As(CodeType.U32) : this;
    }

    private bool IsPosition() => Type is CodeType.Size or CodeType.Any;

    private Expr AsOperand(CodeType type) => type.IsPromoted() ? this : For(type);

    private (Expr? Unknown, Int128 Offset) SplitOffset() => this switch
    {
        Number number => (null, number.Value),
        Binary { Symbol: "+", Right: Number number } sum => (sum.Left, number.Value),
        Binary { Symbol: "-", Right: Number number } difference => (difference.Left, -number.Value),
        _ => (this, 0),
    };
}

/// <summary>A literal: in hex with the digits for so many bits, or in decimal where that is 0.</summary>
internal sealed record Number(Int128 Value, int HexBits = 0) : Expr(CodeType.Any);

internal sealed record Truth(bool Value) : Expr(CodeType.Bool);

/// <summary>The largest length that the language's type holds.</summary>
internal sealed record LargestSize() : Expr(CodeType.Size);

internal sealed record Variable(string Name, CodeType Type) : Expr(Type)
{
    public Expr this[Expr index] => new Element(this, index);
}

internal sealed record Element(Variable Buffer, Expr Index) : Expr(CodeType.U8);

internal sealed record Entry(ConstantTable Table, Expr Index) : Expr(Table.Type);

internal sealed record Binary(Expr Left, string Symbol, Expr Right, CodeType Type) : Expr(Type);

internal sealed record Negation(Expr Condition) : Expr(CodeType.Bool);

internal sealed record Choice(Expr Condition, Expr WhenTrue, Expr WhenFalse, CodeType Type) : Expr(Type);

/// <summary>A change of type that keeps the value.</summary>
internal sealed record Cast(Expr Value, CodeType Type) : Expr(Type);

/// <summary>A change of type that drops the bits that do not fit.</summary>
internal sealed record Wrapped(Expr Value, CodeType Type) : Expr(Type);

internal sealed record Invocation(Function Function, Expr[] Arguments) : Expr(Function.Result);
