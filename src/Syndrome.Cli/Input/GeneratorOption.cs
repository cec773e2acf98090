using Syndrome.Framing;

namespace Syndrome.Cli.Input;

internal sealed class GeneratorOption(string? fallback = null) : ValueOption<Polynomial>("--generator", "G", Help, text => Read(text, 1), fallback, "-g")
{
    public const string Help = "The generator: 110101, x^5+x^4+x^2+1, 0x35, koopman:0x1a, normal:5:0x15 or reversed:5:0x15.";

    /// <summary>The polynomial as it was read, for reports.</summary>
    public static string Echo(Polynomial generator) => $"{generator} ({(generator.Degree <= 16 ? generator.ToString("B") : generator.ToString("X"))})";

    public static Polynomial Read(string text, int minDegree)
    {
        Polynomial generator = Polynomial.Parse(text);
        if (generator.Degree < minDegree || generator.Degree > ClassicCodec.MaxDegree)
        {
            throw new FormatException($"{Quote(text)} is no generator: its degree must be from {minDegree} to {ClassicCodec.MaxDegree}.");
        }

        if (!generator[0])
        {
            Terminal.Warn($"The generator {generator} ends in 0, so its last check bit is always 0 and is wasted.");
        }

        return generator;
    }
}
