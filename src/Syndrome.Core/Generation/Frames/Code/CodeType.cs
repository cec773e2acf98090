namespace Syndrome.Generation.Frames;

/// <summary>The types of generated code. Where two numbers meet, the result has the later type.</summary>
internal enum CodeType
{
    /// <summary>A literal, which takes the type of what it meets.</summary>
    Any,
    U8,
    U16,

    /// <summary>A length or a position: <c>size_t</c> in C, and <c>int</c> in C#.</summary>
    Size,
    U32,
    U64,
    Bool,
    Bytes,
    WritableBytes,
    Void,
}

/// <summary>The sizes of the unsigned types.</summary>
internal static class CodeTypes
{
    public static CodeType Holding(int bits) => bits switch
    {
        <= 8 => CodeType.U8,
        <= 16 => CodeType.U16,
        <= 32 => CodeType.U32,
        _ => CodeType.U64,
    };

    public static int Width(this CodeType type) => type switch
    {
        CodeType.U8 => 8,
        CodeType.U16 => 16,
        CodeType.U32 => 32,
        _ => 64,
    };

    /// <summary>Whether C and C# turn the type into an <c>int</c> before they calculate with it.</summary>
    public static bool IsPromoted(this CodeType type) => type is CodeType.U8 or CodeType.U16;
}
