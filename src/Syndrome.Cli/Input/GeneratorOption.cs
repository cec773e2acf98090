namespace Syndrome.Cli.Input;

internal sealed class GeneratorOption(string? fallback = null, int minDegree = 1)
    : ValueOption<Polynomial>("--generator", "G", Help, text => ReadGenerator(text, minDegree), fallback, "-g")
{
    public const string Help = "The generator: 110101, x^5+x^4+x^2+1, 0x35, koopman:0x1a, normal:5:0x15, reversed:5:0x15 or a catalogue name.";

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
