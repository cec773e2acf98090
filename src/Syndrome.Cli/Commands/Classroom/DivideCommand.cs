using System.Text.Json.Nodes;

namespace Syndrome.Cli.Commands;

internal sealed class DivideCommand : Verb
{
    /// <summary>The working grows with the square of the length.</summary>
    private const int LongestInBits = 512, LongestInPolynomials = 64;

    private readonly GeneratorOption _generator;
    private readonly InlineInput _inline;
    private readonly Option<bool> _verify, _json;

    public DivideCommand()
        : base(
            "divide",
            "Show a CRC's long division as on a blackboard. It is the plain division of the textbooks: 'syndrome crc -m' also applies a model's init, bit order and xorout.",
            "divide -g 1011 --bits 1001",
            "divide -g 1011 --bits 1001110 --verify",
            "divide -g \"x^8+x^2+x+1\" --text A")
    {
        _generator = Required(new GeneratorOption());
        _inline = new(this);
        Require(_inline.Options);
        _verify = AddFlag("--verify", "Be the receiver: divide a whole codeword.");
        _json = AddJson();
        SetAction(Run);
    }

    // The staircase is as wide as the dividend. Where that is too much, its steps stand one below the other.
    private static void ListSteps(TextWriter text, LongDivision division)
    {
        text.WriteParagraph("The staircase is too wide for this terminal, so here are its steps. Each drops the first bit and brings down the next.");
        var table = new Table(" Step", "Divide", "Subtract");
        foreach (var (index, step) in division.Steps.Index())
        {
            table.Add($"{index + 1}", $"{step.Window}", $"{step.Subtrahend}");
        }

        table.Print(text);
    }

    private static void DrawBits(TextWriter text, LongDivision division)
    {
        string divisor = division.Generator.ToString("B");
        int margin = divisor.Length + 3, end = margin + division.Dividend.Length;
        if (end + "   remainder".Length > Terminal.Width)
        {
            ListSteps(text, division);
            return;
        }

        void Line(int indent, object content, string note = "") => text.WriteLine(((new string(' ', indent) + content).PadRight(end + 3) + note).TrimEnd());

        Line(end - division.Quotient.Length, division.Quotient, "quotient");
        Line(margin - 2, new string('-', division.Dividend.Length + 2));
        Line(0, $"{divisor} ) {division.Dividend}");
        foreach (var (index, step) in division.Steps.Index())
        {
            if (index > 0)
            {
                Line(margin + index, step.Window);
            }

            Line(margin + index, step.Subtrahend);
            Line(margin + index, new string('-', divisor.Length));
        }

        Line(end - division.Remainder.Length, division.Remainder, "remainder");
    }

    private static void DrawPolynomials(TextWriter text, LongDivision division, bool verify)
    {
        Polynomial generator = division.Generator, rest = division.Dividend.ToPolynomial();
        var table = new Table().Add("G(x)", $"= {generator}");
        if (!verify)
        {
            table.Add("M(x)", $"= {rest >> generator.Degree}");
        }

        table.Add(verify ? "C(x)" : $"{Polynomial.One << generator.Degree} M(x)", $"= {rest}");
        bool isShort = $"{generator}".Length + $"{rest}".Length < Terminal.Width / 3;
        foreach (int shift in division.Quotient.ToPolynomial().Exponents)
        {
            rest += generator << shift;
            string label = shift == 0 ? "  minus G(x)" : $"  minus {Polynomial.One << shift} G(x)";
            if (isShort)
            {
                table.Add(label, $"= {generator << shift}", $"leaves {rest}");
            }
            else
            {
                table.Add(label, $"= {generator << shift}").Add("  leaves", $"  {rest}");
            }
        }

        table.Add("Q(x)", $"= {division.Quotient.ToPolynomial()}").Add("R(x)", $"= {rest}");
        if (!verify)
        {
            table.Add("C(x)", $"= {division.Codeword.ToPolynomial()}");
        }

        table.Print(text);
    }

    private static void Draw(TextWriter text, LongDivision division, bool verify)
    {
        int degree = division.Generator.Degree;
        new Table()
            .Add("Generator", Generators.Echo(division.Generator))
            .Add(verify ? "Received" : "Message", verify ? $"{division.Dividend}" : $"{division.Dividend[..^degree]}, with {Count(degree, "zero")} appended")
            .Print(text);
        text.WriteLine();
        if (division.Dividend.Length > LongestInBits)
        {
            text.WriteLine($"The working is drawn for up to {LongestInBits} bits.");
        }
        else
        {
            DrawBits(text, division);
        }

        if (division.Dividend.Length <= LongestInPolynomials)
        {
            text.WriteLine();
            DrawPolynomials(text, division, verify);
        }

        text.WriteLine();
        new Table().Add("Quotient", $"{division.Quotient}").Add("Remainder", $"{division.Remainder}").Add(
            verify ? "Verdict" : "Codeword",
            !verify ? $"{division.Codeword}"
            : division.IsExact ? $"{Terminal.Verdict("OK", true)}: no remainder, so the receiver accepts {division.Dividend[..^degree]}"
            : $"{Terminal.Verdict("FAILED", false)}: there is a remainder, so the codeword is damaged").Print(text);
    }

    private int Run(ParseResult parse)
    {
        Polynomial generator = _generator.Get(parse);
        _generator.HintAtPlainDivision(parse);
        BitString bits = _inline.Find(parse)?.ToBits() ?? throw new Failure("Give the data with --bits, --hex or --text, as in --bits 1001.");
        bool verify = parse.GetValue(_verify);
        LongDivision division = verify ? LongDivision.Receive(bits, generator) : LongDivision.Send(bits, generator);
        new Report(parse.GetValue(_json)).Print(
            () =>
            {
                JsonObject document = new()
                {
                    ["generator"] = generator.ToString("X"),
                    ["quotient"] = division.Quotient.ToString(),
                    ["remainder"] = division.Remainder.ToString(),
                    ["codeword"] = division.Codeword.ToString(),
                };
                if (verify)
                {
                    document["valid"] = division.IsExact;
                }

                return document;
            },
            text => Draw(text, division, verify));
        return ExitCode.For(!verify || division.IsExact);
    }
}
