namespace Syndrome.Cli.Commands;

/// <summary>Words and marks that the worked steps have in common.</summary>
internal static class Drawing
{
    public static string Bit(bool bit) => bit ? "1" : "0";

    public static string Parity(bool isOdd) => isOdd ? "odd" : "even";

    public static string Name(CheckOutcome outcome) => $"{outcome}".ToLowerInvariant();

    public static string Verdict(CheckOutcome outcome) =>
        Terminal.Verdict($"{outcome}", good: outcome != CheckOutcome.Uncorrectable);
}
