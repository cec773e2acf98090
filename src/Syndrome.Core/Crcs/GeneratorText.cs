using Syndrome.Text;
using static Syndrome.Text.Quoting;

namespace Syndrome;

/// <summary>A generator as a person gave it, in any notation or by a catalogue name, with what they should be told about it.</summary>
internal sealed record GeneratorText(Polynomial Generator, string? Hint)
{
    public string? Warning => Generator[0] ? null : $"The generator {Generator} ends in 0, so its last check bit is always 0 and is wasted.";

    public static GeneratorText Read(string text, int minDegree = 1)
    {
        bool isName = text.TrimStart() is [var first, ..] && char.IsLetter(first) && text.AsSpan().IndexOfAny(":+^") < 0 && !Polynomial.TryParse(text, out _);
        Polynomial generator = isName ? CrcCatalogue.Get(text).Generator : Polynomial.Parse(text);
        return generator.Degree >= minDegree && generator.Degree <= Generators.MaxDegree
            ? new(generator, isName ? null : MissingTopTerm(text.Trim(), generator))
            : throw new FormatException(Invariant($"{Quote(text)} is no generator: its degree must be from {minDegree} to {Generators.MaxDegree}."));
    }

    // 0x1021 is how data sheets write x^16+x^12+x^5+1.
    private static string? MissingTopTerm(string text, Polynomial generator)
    {
        if (text is not ['0', 'x' or 'X', .. var digits])
        {
            return null;
        }

        CrcModel? known = CrcCatalogue.All
            .Where(model => model.Poly == generator.LowBits && generator.Degree < model.Width)
            .MinBy(model => Math.Abs(model.Width - (4 * digits.Length)));
        return known is null ? null : Invariant(
            $"{text} is read with every term, as {generator}. If its top term is missing, as in {known.Name}, write normal:{known.Width}:0x{HexText.Bare(known.Poly, known.Width)}.");
    }
}
