using System.CommandLine.Completions;
using Syndrome.Rules;

namespace Syndrome.Cli.Input;

internal sealed class ModelOption : ValueOption<CrcModel>
{
    public const string Default = "CRC-32/ISO-HDLC";

    public ModelOption(string? fallback = Default)
        : base("--model", "MODEL", "A name from 'syndrome models', or parameters: \"width=16 poly=0x1021 init=0xffff\".", ReadModel, fallback, "-m") =>
        CompletionSources.Add(_ => CrcCatalogue.All.Select(model => new CompletionItem(model.Name!)));

    private static CrcModel ReadModel(string text)
    {
        Terminal.Hint(CrcCatalogue.NoteOn(text));
        try
        {
            CrcModel model = CrcModel.Parse(text);
            Terminal.Hint(KnownConstant.HintOn(model));
            return model;
        }
        catch (FormatException) when (Algorithm.TryParse(text, out Algorithm? algorithm) && algorithm.Model is null)
        {
            string name = $"{algorithm}";
            string argument = name.Contains('(', StringComparison.Ordinal) ? $"\"{name}\"" : name;
            throw new FormatException(
                $"{Quote(text)} is not a CRC. 'syndrome checksum -m {argument}' computes it, and the commands for frames take it as --rule.");
        }
        catch (FormatException) when (RuleOption.IsMoreThanAnAlgorithm(text))
        {
            throw RuleOption.Misplaced(text);
        }
        catch (FormatException exception) when (!text.Contains('=', StringComparison.Ordinal))
        {
            throw new FormatException($"{exception.Message} Try 'syndrome models', or give parameters: \"width=16 poly=0x1021\".");
        }
    }
}
