namespace Syndrome.Cli.Input;

internal sealed class GeneratorOption(string? fallback = null, int minDegree = 1, string description = GeneratorOption.Help)
    : ValueOption<Polynomial>("--generator", "G", description, text => ReadGenerator(text, minDegree), fallback, "-g")
{
    public const string Help = "The generator: 110101, x^5+x^4+x^2+1, 0x35, koopman:0x1a, normal:5:0x15, reversed:5:0x15 or a catalogue name.";

    /// <summary>For a command that only divides: says what it leaves out of a model that was given by name.</summary>
    public void HintAtPlainDivision(ParseResult parse)
    {
        if (GeneratorText.Read(parse.GetRequiredValue(this)).RicherModel is { } model)
        {
            Terminal.Hint($"-g takes only the generator of {model.Name}, for a plain division. The model also has an init, a bit order "
                + $"and an xorout, so 'syndrome crc -m {model.Name}' gives another value.");
        }
    }

    private static Polynomial ReadGenerator(string text, int minDegree)
    {
        GeneratorText read = GeneratorText.Read(text, minDegree);
        Terminal.Hint(read.Hint);
        if (read.Warning is { } warning)
        {
            Terminal.Warn(warning);
        }

        return read.Generator;
    }
}
