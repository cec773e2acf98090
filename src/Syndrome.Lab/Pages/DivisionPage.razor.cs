using Syndrome.Analysis;

namespace Syndrome.Lab.Pages;

public partial class DivisionPage
{
    private const int MaxBits = 64, MaxDegree = 32;

    private LongDivision? _sent, _received;
    private SortedSet<int> _flips = [];
    private string? _command;
    private int _slips;

    private Field Message => Input("bits", "1010001101");

    private Field Generator => Input("g", "110101");

    private Field Step => Input("step");

    private Field Flips => Input("flip");

    protected override void Compute()
    {
        BitString? message = Message.Read(text => BitString.Parse(text) is { Length: > 0 } bits ? bits : throw new FormatException("Type at least one bit."));
        Polynomial? generator = Generator.Read(Generator.ReadGenerator);
        _command = message is null || generator is null ? null : $"divide -g {generator:B} --bits {message}";
        _sent = message is { Length: <= MaxBits } && generator is { Degree: <= MaxDegree } ? LongDivision.Send(message, generator) : null;
        _flips = Flips.Positions(_sent?.Codeword.Length ?? 0);
        _received = _sent is null ? null : LongDivision.Receive(_sent.Codeword.Flip(_flips), _sent.Generator);
    }

    private static string Story(LongDivision division, int step) =>
        step == 0 ? $"Append {Count(division.Generator.Degree, "zero")} to the message, as many as the generator's degree."
        : (division.Quotient[step - 1] ? "The leading bit is 1, so the generator is subtracted, which is an XOR." : "The leading bit is 0, so only zeros are subtracted.")
            + (step < division.Quotient.Length ? " The next bit comes down." : $" No bits are left: the remainder {division.Remainder} is the CRC.");

    private static IEnumerable<(string Name, Polynomial Value)> Polynomials(LongDivision division, int step)
    {
        int left = division.Quotient.Length - step;
        Polynomial dividend = division.Dividend.ToPolynomial(), quotient = division.Quotient.ToPolynomial() >> left << left;
        yield return ("M(x)", dividend >> division.Generator.Degree);
        yield return ($"{Polynomial.One << division.Generator.Degree:U} M(x)", dividend);
        if (step > 0)
        {
            yield return ("Subtracted", division.Quotient[step - 1] ? division.Generator << left : Polynomial.Zero);
            yield return (left > 0 ? "Q(x) so far" : "Q(x)", quotient);
            yield return (left > 0 ? "Left over" : "R(x)", dividend + (quotient * division.Generator));
        }
    }

    private Polynomial Error(LongDivision sent) => Polynomial.FromExponents(_flips.Select(position => sent.Codeword.Length - 1 - position));

    // Any shift of an undetected error is one too, so each click shows another.
    private void Slip(LongDivision sent)
    {
        var budget = new Budget(new() { Time = TimeSpan.FromSeconds(0.3), Memory = 50_000_000 }, null, default);
        int[] error = [.. new GeneratorAnalysis(sent.Generator).DistanceAt(sent.Quotient.Length, budget).Lightest.Select(exponent => (int)exponent)];
        int shift = _slips++ % (sent.Codeword.Length - error.Max());
        Flips.Set(error.Select(exponent => error.Max() - exponent + shift));
    }
}
