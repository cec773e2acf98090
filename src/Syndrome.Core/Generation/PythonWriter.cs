namespace Syndrome.Generation;

/// <summary>Writes a module with no imports.</summary>
internal sealed class PythonWriter(CodePlan plan) : SoftwareWriter(plan)
{
    protected override string Table => "_TABLE";

    public SourceFile File()
    {
        static string Function(string signature, string comment, string body) => $"\ndef {signature} -> int:\n{Indent($"\"\"\"{comment}\"\"\"\n{body}", 1)}";
        return new($"{Plan.Name}.py", Join(
            $"\"\"\"{Plan.Heading[0]}\n\n{string.Join('\n', Plan.Heading[1..])}\n\"\"\"",
            Plan.Algorithm == CodeAlgorithm.Bitwise ? null : $"{Table} = (\n{Rows("(", ")")}\n)",
            Function("init()", $"The register before any data. {RegisterNote}", $"return {Literal(Plan.Start)}"),
            Function("update(crc: int, data: bytes)", "Add bytes to the register. Call it as often as needed.", Update()),
            Function("final(crc: int)", "Turn the register into the CRC.", Final()),
            Function("compute(data: bytes)", "The CRC of one buffer.", "return final(update(init(), data))")));
    }

    // Only a shift to the left can outgrow the register.
    protected override string Narrow(string expression) => Model.ReflectIn ? expression : $"({expression}) & {Literal(ulong.MaxValue >> (64 - Plan.Size))}";

    protected override string Widen(string value) => value;

    private string Update()
    {
        string enter = $"crc ^= {Entering("byte").Trim('(', ')')}";
        string step = Plan.Algorithm switch
        {
            CodeAlgorithm.Bitwise => $"{enter}\nfor _ in range(8):\n    crc = {Narrow($"({Shifted(1)}) ^ {Literal(Plan.Poly)} if {Leaving} else {Shifted(1)}")}",
            CodeAlgorithm.Nibble => $"{enter}\ncrc = {NibbleStep}\ncrc = {NibbleStep}",
            _ => $"crc = {ByteStep("byte")}",
        };
        return Plan.Algorithm != CodeAlgorithm.Slice8
            ? $"for byte in data:\n{Indent(step, 1)}\nreturn crc"
            : $"whole = len(data) - len(data) % 8\nfor i in range(0, whole, 8):\n{Indent($"crc = (\n    {SliceStep(i => i == 0 ? "data[i]" : Invariant($"data[i + {i}]"))}\n)", 1)}\n"
                + $"for byte in data[whole:]:\n{Indent(step, 1)}\nreturn crc";
    }

    private string Final() => IsCrossed
        ? Invariant($"mirrored = int(format({Lowered}, \"0{Model.Width}b\")[::-1], 2)\nreturn {WithXorOut("mirrored")}")
        : $"return {WithXorOut(Lowered)}";
}
