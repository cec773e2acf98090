using System.CommandLine.Completions;
using Syndrome.Rules;

namespace Syndrome.Cli.Input;

/// <summary>The codes that have a word of their own, and any other algorithm.</summary>
internal enum CodeKind
{
    Crc,
    Parity,
    Checksum,
    Algorithm,
}

/// <summary>One value of <c>--code</c>.</summary>
internal sealed record CodeChoice(string Text)
{
    public CodeKind Kind => Text.Trim().ToLowerInvariant() switch
    {
        "crc" => CodeKind.Crc,
        "parity" => CodeKind.Parity,
        "checksum" => CodeKind.Checksum,
        _ => CodeKind.Algorithm,
    };

    public Algorithm ReadAlgorithm()
    {
        try
        {
            return AlgorithmOption.ReadAlgorithm(Text);
        }
        catch (Exception exception) when (exception is FormatException or ArgumentException)
        {
            throw new Failure($"--code: {Failure.Describe(exception)} The other codes are crc, parity and checksum.");
        }
    }
}

/// <summary>The code that protects what is sent.</summary>
internal sealed class CodeOption : Option<string[]>
{
    private const string Choices = "crc with -g, parity (2-D), checksum, or an algorithm such as sum8, fletcher16 or crc-16/modbus.";

    public CodeOption(string purpose)
        : base("--code")
    {
        HelpName = "CODE";
        Description = $"{purpose} It is {Choices} [default: crc]";
        CompletionSources.Add(_ => AlgorithmOption.Names.Union(["crc", "checksum"]).Select(name => new CompletionItem(name)));
    }

    /// <summary>The codes as an error names them, as in "to --code parity".</summary>
    public static string Context(params CodeChoice[] codes) =>
        $"to --code {string.Join(" or ", codes.Select(code => Visible(code.Text)))}";

    public CodeChoice[] GetAll(ParseResult parse) => parse.GetResult(this) is { Tokens: { Count: > 0 } tokens }
        ? [.. tokens.Select(token => new CodeChoice(token.Value))]
        : [new("crc")];
}
