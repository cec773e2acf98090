using System.CommandLine.Completions;
using Syndrome.Rules;

namespace Syndrome.Cli.Input;

/// <summary>The <c>--model</c> of a command that takes any algorithm, and not only a CRC.</summary>
internal sealed class AlgorithmOption : ValueOption<Algorithm>
{
    private const string Help = "An algorithm such as sum8, xor8, lrc, fletcher16, adler32 or posix-cksum, or any CRC model.";

    public AlgorithmOption(string? fallback = null)
        : base("--model", "ALGORITHM", Help, ReadAlgorithm, fallback, "-m") =>
        CompletionSources.Add(_ => Names.Select(name => new CompletionItem(name)));

    public static IEnumerable<string> Names => AlgorithmParser.UsualNames.Concat(CrcCatalogue.All.Select(model => model.Name!));

    public static Algorithm ReadAlgorithm(string text)
    {
        Terminal.Hint(CrcCatalogue.NoteOn(text));
        if (!Algorithm.TryParse(text, out Algorithm? algorithm) && RuleOption.IsMoreThanAnAlgorithm(text))
        {
            throw RuleOption.Misplaced(text);
        }

        algorithm ??= Algorithm.Parse(text);
        if (algorithm.Model is { } model)
        {
            Terminal.Hint(KnownConstant.HintOn(model));
        }

        return algorithm;
    }
}
