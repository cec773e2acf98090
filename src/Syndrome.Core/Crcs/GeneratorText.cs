using static Syndrome.Text.Quoting;

namespace Syndrome;

/// <summary>A generator as a person gave it, in any notation or by a catalogue name, with what they should be told about it.</summary>
internal sealed record GeneratorText(Polynomial Generator, string? Hint)
{
    /// <summary>The model whose name was given, if it does more than divide by its generator.</summary>
    public CrcModel? RicherModel { get; private init; }

    public string? Warning => Generator[0] ? null : $"The generator {Generator} ends in 0, so its last check bit is always 0 and is wasted.";

    public static GeneratorText Read(string text, int minDegree = 1)
    {
        bool isName = text.TrimStart() is [var first, ..] && char.IsLetter(first) && text.AsSpan().IndexOfAny(":+^") < 0 && !Polynomial.TryParse(text, out _);
        CrcModel? named = isName ? CrcCatalogue.Get(text) : null;
        Polynomial generator = named?.Generator ?? Polynomial.Parse(text);
        if (generator.Degree < minDegree || generator.Degree > Generators.MaxDegree)
        {
            bool isTooShort = minDegree == 1 && generator.Degree < 1;
            string fault = isTooShort ? "A generator needs at least two bits" : $"{Quote(text)} cannot be a generator";
            throw new FormatException(Invariant($"{fault}: its degree must be from {minDegree} to {Generators.MaxDegree}."));
        }

        if (named is null)
        {
            return new(generator, OtherNotation(text.Trim(), generator));
        }

        return new(generator, null) { RicherModel = named == new CrcModel(generator) ? null : named };
    }

    // Data sheets write x^16+x^12+x^5+1 as 0x1021, firmware as 0x8408, and Koopman's tables as 0x8810.
    private static string? OtherNotation(string text, Polynomial generator)
    {
        if (text is not ['0', 'x' or 'X', .. var digits] || generator.Degree >= Generators.MaxDegree)
        {
            return null;
        }

        KnownConstant? known = KnownConstant.Find(generator.LowBits)
            .Where(constant => constant.Notation != Notation.Explicit)
            .MinBy(constant => Math.Abs(constant.Model.Width - (4 * digits.Length)));
        return known is null ? null : $"{text} is read with every term, as {generator}. If it is {known.Description}, write {known.Spelling}.";
    }
}
