namespace Syndrome.Generation.Frames;

/// <summary>Writes a static class that needs only spans, and is also right where overflow is checked.</summary>
internal sealed class CSharpFrameWriter(FrameProgram program, string name) : TypedFrameWriter
{
    private const string InPlace = """
        /// <summary>Whether a frame passes every check.</summary>
        public static bool Verify(ReadOnlySpan<byte> frame) => Verify(frame, frame.Length);

        /// <summary>Fills in a whole frame's checks. False if the frame does not fit the rule.</summary>
        public static bool Seal(Span<byte> frame) => Seal(frame, frame.Length);
        """;

    protected override string LargestSize => "int.MaxValue";

    private Function[] BitForms => program.BitForms is var (verify, seal) ? [verify, seal] : [];

    private string OnCopies => Invariant($$"""
        /// <summary>Whether a frame, as it is on the wire, passes every check.</summary>
        public static bool Verify(ReadOnlySpan<byte> frame) => Verify(frame, frame.Length, new byte[frame.Length]);

        /// <summary>A copy of a whole frame as it is on the wire, with its checks filled in. Null if it does not fit the rule.</summary>
        public static byte[]? Seal(ReadOnlySpan<byte> frame)
        {
            Span<byte> work = new byte[{{program.Growth}} * frame.Length];
            frame.CopyTo(work);
            int length = Seal(work, frame.Length, work.Length);
            return length == 0 ? null : work.Slice(0, length).ToArray();
        }
        """);

    public SourceFile File()
    {
        Include(program.Verify);
        Include(program.Seal);
        string className = CSharpWriter.ClassName(name);
        if (className == "Span" || Names.Any(member => CSharpWriter.ClassName(member) == className))
        {
            throw GeneratorGuards.Reserved(name);
        }

        string members = Paragraphs([program.ChangesLengths ? OnCopies : InPlace, .. Definitions]);
        return new($"{className}.cs", Paragraphs(
        [
            Commented("//", program.Heading),
            program.ChangesLengths ? "#nullable enable\nusing System;" : "using System;",
            $"/// <summary>Verifies and seals frames.</summary>\n{Nest($"public static class {className}", members)}\n",
        ]));
    }

    protected override string NameOf(CodeType type) => type switch
    {
        CodeType.U8 => "byte",
        CodeType.U16 => "ushort",
        CodeType.U32 => "uint",
        CodeType.U64 => "ulong",
        CodeType.Bool => "bool",
        CodeType.Bytes => "ReadOnlySpan<byte>",
        CodeType.WritableBytes => "Span<byte>",
        CodeType.Void => "void",
        _ => "int",
    };

    protected override string NameOf(Function function) => CSharpWriter.ClassName(function.Name);

    protected override string NameOf(ConstantTable table) => CSharpWriter.ClassName(table.Name);

    protected override string NameOf(Variable variable) => variable.Name[0] + CSharpWriter.ClassName(variable.Name)[1..];

    protected override string SpellOwn(Expr expression) =>
        expression is Wrapped wrapped ? $"unchecked({Spell(wrapped.Value.For(wrapped.Type))})" : base.SpellOwn(expression);

    protected override string Define(Function function, string body)
    {
        string[] comment = function.Comment.Split('\n');
        string header = BitForms.Contains(function)
            ? $"{Commented("///", ["<summary>", .. comment, "</summary>"])}\npublic"
            : $"{Commented("//", comment)}\nprivate";
        return Nest($"{header} static {Signature(function)}", body);
    }

    protected override string Define(ConstantTable table, string rows) =>
        $"private static readonly {NameOf(table.Type)}[] {NameOf(table)} =\n{{\n{rows}\n}};";

    protected override string Copy(Move move) =>
        $"{move.Source.Name}.Slice({Spell(move.From)}, {Spell(move.Count)}).CopyTo({move.Target.Name}.Slice({Spell(move.To)}))";

    protected override string Nest(string header, string body) => $"{header}\n{{\n{Indent(body)}\n}}";
}
