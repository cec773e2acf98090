namespace Syndrome.Lab.Parts;

/// <summary>Polynomials as pages show them, and as commands take them.</summary>
internal static class Formula
{
    private const int MaxDegreeInBits = 16;

    /// <summary>Terms with superscripts, and with spaces at which a line can break.</summary>
    public static string Of(Polynomial value) => value.ToString("U").Replace("+", " + ");

    /// <summary>A short generator in bits, and a long one in hex with every term.</summary>
    public static string ForCommand(Polynomial generator) => generator.ToString(generator.Degree <= MaxDegreeInBits ? "B" : "X");
}
