namespace Syndrome.Generation;

/// <summary>Writes a static class that needs only spans.</summary>
internal sealed class CSharpWriter(CodePlan plan) : SoftwareWriter(plan)
{
    protected override string Table => "Table";

    private string Type => Plan.Size switch { 8 => "byte", 16 => "ushort", 32 => "uint", _ => "ulong" };

    public static string ClassName(string stem) => string.Concat(stem.Split('_', StringSplitOptions.RemoveEmptyEntries).Select(word => char.ToUpperInvariant(word[0]) + word[1..]));

    public SourceFile File()
    {
        string name = ClassName(Plan.Name);
        string members = Join(
            Plan.Algorithm == CodeAlgorithm.Bitwise ? null
                : $"private static readonly {Type}[]{(Plan.Algorithm == CodeAlgorithm.Slice8 ? "[]" : "")} {Table} =\n{{\n{Rows($"new {Type}[]\n{{", "}")}\n}};",
            $"/// <summary>The CRC of one buffer.</summary>\npublic static {Type} Compute(ReadOnlySpan<byte> data) => Final(Update(Init(), data));",
            $"/// <summary>The register before any data. {RegisterNote}</summary>\npublic static {Type} Init() => {Literal(Plan.Start)};",
            $"/// <summary>Adds bytes to the register. Call it as often as needed.</summary>\npublic static {Type} Update({Type} crc, ReadOnlySpan<byte> data)\n{Block(Update())}",
            $"/// <summary>Turns the register into the CRC.</summary>\npublic static {Type} Final({Type} crc){Final()}");
        return new($"{name}.cs", Join("using System;", $"/// <summary>\n{string.Concat(Plan.Heading.Select(line => $"/// {line}\n"))}/// </summary>\npublic static class {name}\n{Block(members.TrimEnd())}"));
    }

    protected override string Narrow(string expression) => Plan.Size < 32 && expression.Contains(' ', StringComparison.Ordinal) ? $"unchecked(({Type})({expression}))" : expression;

    protected override string Widen(string value) => Plan.Size < 32 ? value : $"({Type}){value}";

    private static string Block(string body) => $"{{\n{Indent(body, 1)}\n}}";

    private string Update()
    {
        string enter = $"crc = {Narrow($"crc ^ {Entering("value")}")};";
        string step = Plan.Algorithm switch
        {
            CodeAlgorithm.Bitwise => $"{enter}\nfor (int bit = 0; bit < 8; bit++)\n{Block($"crc = {Narrow($"({Leaving}) != 0 ? ({Shifted(1)}) ^ {Literal(Plan.Poly)} : {Shifted(1)}")};")}",
            CodeAlgorithm.Nibble => $"{enter}\ncrc = {NibbleStep};\ncrc = {NibbleStep};",
            _ => $"crc = {ByteStep("value")};",
        };
        string slices = Plan.Algorithm != CodeAlgorithm.Slice8 ? "" : $"for (; data.Length >= 8; data = data.Slice(8))\n{Block($"crc = {Narrow(SliceStep(i => Invariant($"data[{i}]")))};")}\n\n";
        return $"{slices}foreach (byte value in data)\n{Block(step)}\n\nreturn crc;";
    }

    private string Final() => !IsCrossed ? $" => {Narrow(WithXorOut(Lowered))};" : "\n" + Block(Invariant($$"""
        {{Type}} mirrored = 0;
        for (int bit = {{Plan.Shift}}; bit < {{Plan.Shift + Model.Width}}; bit++)
        {
            mirrored = {{Narrow("(mirrored << 1) | ((crc >> bit) & 1)")}};
        }

        return {{Narrow(WithXorOut("mirrored"))}};
        """));
}
