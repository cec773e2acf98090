namespace Syndrome.Generation;

/// <summary>The names that would keep generated code from compiling, or from being imported.</summary>
internal static class ReservedWords
{
    private const string C = """
        auto break case char const continue default do double else enum extern float for goto if inline int long main register
        restrict return short signed sizeof static struct switch typedef union unsigned void volatile while NULL
        """;

    // The class's name is capitalised, which no keyword is. It must differ from its members' names, and from those that it uses.
    private const string CSharp = "Compute Init Update Final Table System ReadOnlySpan";

    private const string Python = """
        False None True and as assert async await break class continue def del elif else except finally for from global if import in
        is lambda nonlocal not or pass raise return try while with yield
        """;

    private const string Verilog = """
        always and assign automatic begin buf bufif0 bufif1 case casex casez cell cmos config deassign default defparam design disable
        edge else end endcase endconfig endfunction endgenerate endmodule endprimitive endspecify endtable endtask event for force
        forever fork function generate genvar highz0 highz1 if ifnone incdir include initial inout input instance integer join large
        liblist library localparam macromodule medium module nand negedge nmos nor noshowcancelled not notif0 notif1 or output
        parameter pmos posedge primitive pull0 pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent rcmos real realtime reg
        release repeat rnmos rpmos rtran rtranif0 rtranif1 scalared showcancelled signed small specify specparam strong0 strong1
        supply0 supply1 table task time tran tranif0 tranif1 tri tri0 tri1 triand trior trireg unsigned use vectored wait wand weak0
        weak1 while wire wor xnor xor
        """;

    public static bool Has(CodeLanguage language, string name) => language switch
    {
        CodeLanguage.C => Lists(C, name) || name.EndsWith("_t", StringComparison.Ordinal),
        CodeLanguage.CSharp => Lists(CSharp, CSharpWriter.ClassName(name)),
        CodeLanguage.Python => Lists(Python, name),
        _ => Lists(Verilog, name),
    };

    private static bool Lists(string words, string name) => words.Split().Contains(name);
}
