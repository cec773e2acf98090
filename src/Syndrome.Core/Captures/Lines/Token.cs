namespace Syndrome.Captures;

internal enum TokenKind : byte
{
    /// <summary>Hex digits, which may be data.</summary>
    Number,

    /// <summary>Anything else that is made of letters and digits.</summary>
    Word,

    /// <summary>A time, a date or a number with a decimal point.</summary>
    Stamp,

    /// <summary>A word or a number that names what follows, as in <c>TX:</c> or <c>3)</c>.</summary>
    Label,

    /// <summary>A number that its surroundings explain, as in <c>[8]</c>, <c>id=7e0</c> or <c>12 ms</c>.</summary>
    Value,
}

/// <summary>A piece of a line. Its digits leave out a prefix such as <c>0x</c> and the suffix <c>h</c>.</summary>
/// <param name="Start">Where it starts in the line.</param>
/// <param name="End">Where it ends.</param>
/// <param name="DigitsStart">Where its digits start.</param>
/// <param name="Width">The number of its digits.</param>
/// <param name="Kind">What it is.</param>
/// <param name="Joint">What parts it from the token before: a space, a mark such as a comma, or a constant below.</param>
internal readonly record struct Token(int Start, int End, int DigitsStart, int Width, TokenKind Kind, char Joint)
{
    /// <summary>The joint of tokens that cannot be in one run.</summary>
    public const char Apart = '\0';

    /// <summary>The joint of tokens with nothing between them, as in <c>\x01\x03</c>.</summary>
    public const char Touching = '+';

    public int Length => End - Start;

    public bool IsNumber => Kind == TokenKind.Number;

    public bool IsMarkedHex => Width != Length;

    /// <summary>Whether it is a byte, written out as one.</summary>
    public bool IsByte => IsNumber && (Width == 2 || (Width == 1 && IsMarkedHex));

    public Range Place => Start..End;

    public Range Digits => DigitsStart..(DigitsStart + Width);
}

/// <summary>Numbers in a row with one kind of joint, as indexes of tokens. The end is left out.</summary>
internal readonly record struct Run(int Start, int End, char Joint)
{
    public int Count => End - Start;

    /// <summary>How many of the tokens pass a test.</summary>
    public int CountOf(Func<int, bool> test) => Enumerable.Range(Start, Count).Count(test);
}
