using Syndrome.Text;

namespace Syndrome.Cli.Commands;

internal sealed class ModelsCommand : Verb
{
    private readonly Argument<string?> _query;
    private readonly Option<bool> _json;

    public ModelsCommand()
        : base("models", "List the named CRC models, from Greg Cook's CRC RevEng catalogue.", "models modbus", "models 24", "models 0xa001")
    {
        _query = AddOptional("QUERY", "Part of a name or alias, a width, a check value, or a generator in any hex notation.");
        _json = AddJson();
        SetAction(Run);
    }

    private static void HintAtNotation(string query, CrcModel[] models)
    {
        bool isHex = query.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
        if (!isHex || HexText.TryNumber(query.TrimEnd('u', 'U', 'l', 'L')) is not { } value)
        {
            return;
        }

        if (KnownConstant.Find(value) is [{ Notation: not Notation.Normal } known, ..] && models.Contains(known.Model))
        {
            Terminal.Hint($"{query} is {known.Description}. A model's poly= takes the normal form, {known.Model.Hex(known.Model.Poly)}.");
        }
    }

    private int Run(ParseResult parse)
    {
        string query = parse.GetValue(_query) ?? "";
        CrcModel[] models = [.. CrcCatalogue.Search(query)];
        Terminal.Hint(CrcCatalogue.NoteOn(query));
        HintAtNotation(query, models);
        if (models.Length == 0)
        {
            Terminal.Complain($"No model matches {Quote(query)}.{CrcCatalogue.Suggestion(query)}");
        }

        new Report(parse.GetValue(_json)).Print(new ModelsReport(models));
        return ExitCode.For(models.Length > 0);
    }
}
