namespace Syndrome.Generation;

/// <summary>The expressions of the four algorithms, which C, C# and Python spell almost alike.</summary>
internal abstract class SoftwareWriter(CodePlan plan)
{
    protected CodePlan Plan => plan;

    protected CrcModel Model => plan.Model;

    /// <summary>The name of the table.</summary>
    protected abstract string Table { get; }

    protected bool IsCrossed => Model.ReflectIn != Model.ReflectOut;

    /// <summary>What a reader must know to follow the code.</summary>
    protected string RegisterNote => Model.ReflectIn ? "The register is mirrored, so bits enter at its low end."
        : plan.Shift > 0 ? Invariant($"The register is kept in the top {Model.Width} bits, where bits enter.")
        : "Bits enter at the register's top end.";

    /// <summary>The condition of a bitwise step: the bit that leaves the register.</summary>
    protected string Leaving => $"crc & {(Model.ReflectIn ? "1" : Literal(1ul << (plan.Size - 1)))}";

    /// <summary>The register after four bits.</summary>
    protected string NibbleStep => Narrow($"({Shifted(4)}) ^ {Entry(Model.ReflectIn ? "crc & 0x0f" : Invariant($"crc >> {plan.Size - 4}"))}");

    /// <summary>The register, moved to the low bits.</summary>
    protected string Lowered => plan.Shift == 0 ? "crc" : Invariant($"crc >> {plan.Shift}");

    protected static string Indent(string text, int levels) => string.Join('\n', text.Split('\n').Select(line => line.Length == 0 ? line : new string(' ', 4 * levels) + line));

    /// <summary>The parts that are there, as one text with line feeds.</summary>
    protected static string Join(params string?[] parts) => string.Join("\n\n", parts.OfType<string>()).ReplaceLineEndings("\n") + "\n";

    protected virtual string Literal(ulong value) => Words.ToHex(value, plan.Size);

    /// <summary>An entry of the table, or of one of the eight.</summary>
    protected virtual string Entry(string index, int slice = 0) =>
        plan.Algorithm == CodeAlgorithm.Slice8 ? Invariant($"{Table}[{slice}][{index}]") : $"{Table}[{index}]";

    /// <summary>Cuts an expression down to the register's type.</summary>
    protected abstract string Narrow(string expression);

    /// <summary>Makes a byte wide enough to be shifted to the register's top.</summary>
    protected abstract string Widen(string value);

    /// <summary>A byte in the place where it enters the register.</summary>
    protected string Entering(string value) => Model.ReflectIn || plan.Size == 8 ? value : Invariant($"({Widen(value)} << {plan.Size - 8})");

    protected string Shifted(int bits) => Invariant($"crc {(Model.ReflectIn ? ">>" : "<<")} {bits}");

    /// <summary>The register after a byte.</summary>
    protected string ByteStep(string value)
    {
        string entry = Entry(Index(0, value));
        return plan.Size == 8 ? entry : Narrow($"({Shifted(8)}) ^ {entry}");
    }

    /// <summary>The register after eight bytes, a term a line.</summary>
    protected string SliceStep(Func<int, string> value) => string.Join("\n    ^ ", Enumerable.Range(0, 8).Select(i => Entry(Index(i, value(i)), slice: 7 - i)));

    protected string WithXorOut(string value) => Model.XorOut == 0 ? value : $"{(value.Contains(' ', StringComparison.Ordinal) ? $"({value})" : value)} ^ {Literal((ulong)Model.XorOut)}";

    /// <summary>The tables' entries in rows. Several tables each get the brackets.</summary>
    protected string Rows(string open, string close) =>
        plan.Tables is [var only] ? Rows(only) : Indent(string.Join('\n', plan.Tables.Select(table => $"{open}\n{Rows(table)}\n{close},")), 1);

    protected string Rows(ulong[] entries)
    {
        IEnumerable<string> rows = entries.Chunk(plan.Size == 64 ? 4 : 8).Select(row => string.Join(", ", row.Select(Literal)) + ",");
        return Indent(string.Join('\n', rows), 1);
    }

    // A message byte plus the register's byte that meets it.
    private string Index(int place, string value)
    {
        int shift = Model.ReflectIn ? 8 * place : plan.Size - 8 - (8 * place);
        string sum = shift == 0 ? $"crc ^ {value}" : Invariant($"(crc >> {shift}) ^ {value}");
        return 8 * place >= plan.Size ? value : shift == plan.Size - 8 ? sum : $"({sum}) & 0xff";
    }
}
