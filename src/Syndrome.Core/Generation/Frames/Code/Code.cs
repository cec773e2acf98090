namespace Syndrome.Generation.Frames;

/// <summary>The words in which steps are described, and the variables that most functions share.</summary>
internal static class Code
{
    public static readonly Expr True = new Truth(true), False = new Truth(false);

    public static readonly Variable Frame = new("frame", CodeType.Bytes);
    public static readonly Variable WritableFrame = new("frame", CodeType.WritableBytes);
    public static readonly Variable Length = Size("length"), I = Size("i"), Bit = Size("bit");
    public static readonly Variable Octet = new("octet", CodeType.U8);

    public static Variable Size(string name) => new(name, CodeType.Size);

    public static Variable Unsigned(string name, int bits) => new(name, CodeTypes.Holding(bits));

    public static Expr Hex(ulong value, int bits = 8) => new Number(value, bits);

    public static Expr Mask(int bits) => bits == 1 ? 1 : Hex((ulong)Words.Mask(bits), Math.Max(8, bits));

    public static Statement Let(Variable variable, Expr value) => new Declaration(variable, value.For(variable.Type));

    public static Statement Set(Expr target, Expr value) => new Assignment(target, value.For(target.Type));

    public static Statement If(Expr condition, params Statement[] body) => new Conditional(condition, body);

    public static CountedLoop For(Variable counter, Expr start, Expr end, params Statement[] body) => new(counter, start, end, body);

    public static Statement While(Expr condition, params Statement[] body) => new WhileLoop(condition, body);

    public static Statement Return(Expr value) => new Exit(value);

    /// <summary>Steps that are needed only in some rules.</summary>
    public static Statement[] When(bool isNeeded, params Statement[] steps) => isNeeded ? steps : [];

    /// <summary>Returns a value if any of some faults holds.</summary>
    public static Statement[] Refuse(IEnumerable<Expr> faults, Expr result) => [.. faults.Distinct().Select(fault => If(fault, Return(result)))];
}
