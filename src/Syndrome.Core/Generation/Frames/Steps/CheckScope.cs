using Syndrome.Rules;
using static Syndrome.Generation.Frames.Code;

namespace Syndrome.Generation.Frames;

/// <summary>A position in a block, counted from its front or its back.</summary>
internal readonly record struct Place(int Offset, bool IsFromBack)
{
    public static Place At(int position) => new(position, position < 0);

    public static Place EndOf(Extent extent) => new(extent.End, extent.End <= 0);

    public Place Plus(int bits) => this with { Offset = Offset + bits };
}

/// <summary>What the functions of one check share: their names, their parameters, and the block in which positions count.</summary>
/// <param name="check">The check.</param>
/// <param name="view">The frame.</param>
/// <param name="prefix">What keeps the names apart from those of other checks.</param>
internal sealed class CheckScope(Check check, FrameView view, string prefix)
{
    public static readonly Variable BlockStart = Size("start"), BlockEnd = Size("end");

    public Check Check => check;

    public FrameView View => view;

    public LengthLimits Limits { get; } = LengthLimits.Of(check);

    public Variable[] Context => check.Repetition is null ? [Frame, Length] : [.. view.Context, BlockStart, BlockEnd];

    public Place Field => Place.At(check.Storage.Position);

    public string Name(string stem) => prefix + stem;

    /// <summary>A place as a position in the frame, in the view's unit.</summary>
    public Expr Locate(Place place)
    {
        Expr front = check.Repetition is null ? 0 : BlockStart;
        Expr back = check.Repetition is null ? Length : BlockEnd;
        return (place.IsFromBack ? back : front) + (place.Offset / view.Unit);
    }

    /// <summary>Whether one place is at or before another in every block that is long enough.</summary>
    public bool IsNeverAfter(Place first, Place second) => first.IsFromBack == second.IsFromBack
        ? first.Offset <= second.Offset
        : second.IsFromBack && first.Offset <= Limits.Least + second.Offset;

    /// <summary>Defines a function of the block, and calls it.</summary>
    public Expr Define(string stem, CodeType result, string comment, Statement[] body) =>
        new Function(Name(stem), result, Context, comment, body).Call([.. Context]);

    /// <summary>Defines a function of the block and an index <c>i</c>, and returns the way to call it.</summary>
    public Func<Expr, Expr> DefineIndexed(string stem, string comment, Statement[] body)
    {
        var function = new Function(Name(stem), CodeType.U8, [.. Context, I], comment, body);
        return index => function.Call([.. Context, index]);
    }
}
