using static Syndrome.Text.Quoting;

namespace Syndrome.Generation;

/// <summary>
/// The logic that Verilog and VHDL share. A word of n bits turns the register into (register·x^n + word·x^width) mod the generator,
/// so every new bit is the XOR of the bits that a mask selects. With byte enables, both terms are first shifted down by the bytes
/// that are left out, and one set of masks then reduces their sum, the dividend, whatever the word's length.
/// </summary>
internal sealed class Circuit(CodePlan plan, int dataWidth, bool hasByteEnables)
{
    private readonly UInt128[] _powers = plan.Model.Modulus.Multiples(1, plan.Model.Width + dataWidth);

    public string Name => plan.Name;

    public CrcModel Model => plan.Model;

    public int Width => Model.Width;

    public int DataWidth => dataWidth;

    public int DividendWidth => Width + dataWidth;

    public bool HasByteEnables => hasByteEnables;

    public int Bytes => dataWidth / 8;

    /// <summary>Each bit of <c>keep</c> in the message's order, with the bytes that are left out if it is the first to be low.</summary>
    public IEnumerable<(int Lane, int Dropped)> Lanes =>
        Enumerable.Range(0, Bytes).Select(place => (Model.ReflectIn ? place : Bytes - 1 - place, Bytes - place));

    /// <summary>Register bit i becomes x^(i + dataWidth).</summary>
    public string StateMask(int bit) => Hex(Width, i => IsSet(_powers[i + dataWidth], bit));

    /// <summary>The data bit that enters with k more to come becomes x^(k + width).</summary>
    public string DataMask(int bit) => Hex(dataWidth, i => IsSet(_powers[Width + (Model.ReflectIn ? dataWidth - 1 - i : i)], bit));

    public string DividendMask(int bit) => Hex(DividendWidth, i => IsSet(_powers[i], bit));

    public string Hex(UInt128 register) => Hex(Width, bit => IsSet(register, bit));

    public string Binary(UInt128 register) =>
        string.Concat(Enumerable.Range(0, Width).Reverse().Select(bit => IsSet(register, bit) ? '1' : '0'));

    /// <summary>The space that lines up the equation of a bit with those of two digits.</summary>
    public string Padding(int bit) => bit < 10 && Width > 10 ? " " : "";

    /// <summary>The comment that heads a file, given the language's marker, the brackets of an index and the word inside a range.</summary>
    public string Heading(string marker, string brackets, string downTo)
    {
        string Part(string port, int high, int low) => high == low
            ? Invariant($"{port}{brackets[0]}{high}{brackets[1]}")
            : Invariant($"{port}{brackets[0]}{high}{downTo}{low}{brackets[1]}");

        int first = Model.ReflectIn ? 0 : dataWidth - 1;
        string order = $"{Part("data", first, first)} enters first";
        if (dataWidth % 8 == 0 && dataWidth > 8)
        {
            int low = Model.ReflectIn ? 0 : dataWidth - 8;
            order += $", so the first byte is {Part("data", low + 7, low)}";
        }

        List<string> lines = [.. plan.Heading, "", $"Each clock with `enable` takes {Count(dataWidth, "bit")}. {order}."];
        if (hasByteEnables)
        {
            string oneByte = Model.ReflectIn ? "1".PadLeft(Bytes, '0') : "1".PadRight(Bytes, '0');
            lines.Add($"{Part("keep", 0, 0)} enables {Part("data", 7, 0)}, and so on up. A word ends before its first byte that is not enabled.");
            lines.Add($"So `keep` is all ones for a whole word, and {oneByte} for a word of one byte.");
        }

        return string.Join('\n', lines.Select(line => $"{marker} {line}".TrimEnd()));
    }

    private static bool IsSet(UInt128 value, int bit) => UInt128.IsOddInteger(value >> bit);

    private static string Hex(int size, Func<int, bool> hasBit)
    {
        Polynomial bits = Polynomial.FromExponents(Enumerable.Range(0, size).Where(hasBit));
        return bits.ToString("X")[2..].PadLeft((size + 3) / 4, '0');
    }
}
