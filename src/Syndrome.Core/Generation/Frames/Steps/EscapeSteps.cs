using Syndrome.Rules;
using static Syndrome.Generation.Frames.Code;

namespace Syndrome.Generation.Frames;

/// <summary>Byte stuffing. A sealed frame keeps as many flags at either end as it had.</summary>
internal sealed class EscapeSteps(EscapeCoding coding, string prefix) : CodingSteps(coding, prefix)
{
    private const ulong NoByte = 0x100;

    private static readonly Variable Leading = Size("leading"), Trailing = Size("trailing"), Found = Unsigned("found", 16);

    private bool HasFlag => coding.Flag is not null;

    private Expr Flag => Hex(coding.Flag ?? 0);

    private Expr FlagsBefore => HasFlag ? Leading : 0;

    private Expr FlagsAfter => HasFlag ? Trailing : 0;

    private Variable[] Remembered => HasFlag ? [Size(Name("leading")), Size(Name("trailing"))] : [];

    public override Statement[] Remember(Variable frame) =>
        HasFlag ? [Let(Remembered[0], CountFlags(frame, atBack: false)), Let(Remembered[1], CountFlags(frame, atBack: true))] : [];

    public override Expr Decode(Variable frame)
    {
        Statement[] findFlags =
        [
            Let(Leading, CountFlags(Frame, atBack: false)),
            Let(Trailing, CountFlags(Frame, atBack: true)),
            If(Length < Leading + Trailing + Head + Tail, Return(0)),
        ];
        Statement[] readByte =
        [
            Let(Octet, Frame[I]),
            Set(I, I + 1),
            .. When(HasFlag, If(Octet.Is(Flag), Return(0))),
            If(Octet.Is(Hex(coding.Escape)), [If(I.Is(End), Return(0)), .. Unescape(), Set(I, I + 1)]),
            Set(Frame[To], Octet),
            Set(To, To + 1),
        ];
        return Decoder(
        [
            .. HasFlag ? findFlags : RequireRange,
            Let(I, FlagsBefore + Head),
            Let(End, Length - FlagsAfter - Tail),
            Let(To, Head),
            .. MoveBytes(0, FlagsBefore, Head),
            While(I < End, readByte),
            .. MoveBytes(To, End, Tail),
            Return(To + Tail),
        ]).Call(frame, Length);
    }

    public override Expr Encode(Variable frame)
    {
        Function substitute = Lookup("substitute", "What follows the escape byte for a byte", coding.Map);
        Statement[] writeByte =
        [
            Set(End, End - 1),
            Let(Octet, Frame[End]),
            Let(Found, substitute.Call(Octet)),
            If(Found.IsNot(Hex(NoByte)), [.. Prepend(Found), Set(Octet, Hex(coding.Escape))]),
            .. Prepend(Octet),
        ];
        Statement[] writeFlags =
        [
            For(I, 0, Leading, Set(Frame[I], Flag)),
            For(I, Length + Extra - Trailing, Length + Extra, Set(Frame[I], Flag)),
        ];
        return Encoder(HasFlag ? [Leading, Trailing] : [],
        [
            .. RequireRange,
            Let(End, Length - Tail),
            Let(Extra, FlagsBefore + FlagsAfter),
            For(I, Head, End, If(substitute.Call(Frame[I]).IsNot(Hex(NoByte)), Set(Extra, Extra + 1))),
            If(Extra > Capacity - Length, Return(0)),
            Let(To, End + Extra - FlagsAfter),
            .. MoveBytes(To, End, Tail),
            While(End > Head, writeByte),
            .. MoveBytes(FlagsBefore, 0, Head),
            .. When(HasFlag, writeFlags),
            Return(Length + Extra),
        ]).Call([frame, Length, Capacity, .. Remembered]);
    }

    private Statement[] Unescape()
    {
        if (coding.Xor is { } xor)
        {
            return [Set(Octet, Frame[I] ^ Hex(xor))];
        }

        Function original = Lookup("original", "The byte that a substitute stands for", coding.Map.Select(pair => (pair.Sent, pair.Plain)));
        return [Let(Found, original.Call(Frame[I])), If(Found.Is(Hex(NoByte)), Return(0)), Set(Octet, Found)];
    }

    private Function Lookup(string stem, string meaning, IEnumerable<(byte Key, byte Value)> pairs) =>
        new(Name(stem), CodeType.U16, [Octet], $"{meaning}, or 0x100 if there is none.",
        [
            .. pairs.Select(pair => If(Octet.Is(Hex(pair.Key)), Return(Hex(pair.Value)))),
            Return(Hex(NoByte)),
        ]);

    private Expr CountFlags(Variable frame, bool atBack)
    {
        Variable count = Size("count");
        Expr next = Frame[atBack ? Length - 1 - count : count];
        string name = Name(atBack ? "flags_after" : "flags_before");
        var counter = new Function(name, CodeType.Size, [Frame, Length], $"The number of flags at the frame's {(atBack ? "end" : "start")}.",
        [
            Let(count, 0),
            While((count < Length).And(next.Is(Flag)), Set(count, count + 1)),
            Return(count),
        ]);
        return counter.Call(frame, Length);
    }
}
