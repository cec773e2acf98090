using System.Text.Json.Nodes;

namespace Syndrome.Cli.Commands;

internal sealed class ModelsCommand : Verb
{
    private readonly Argument<string?> _query;
    private readonly Option<bool> _json;

    public ModelsCommand()
        : base("models", "List the named CRC models, from Greg Cook's CRC RevEng catalogue.", "models modbus", "models 24", "models 0x1021")
    {
        _query = AddOptional("QUERY", "Part of a name or alias, a width, or a poly or check value with 0x.");
        _json = AddJson();
        SetAction(Run);
    }

    private static JsonObject ToJson(CrcModel model) => new()
    {
        ["name"] = model.Name,
        ["width"] = model.Width,
        ["poly"] = model.Hex(model.Poly),
        ["init"] = model.Hex(model.Init),
        ["refin"] = model.ReflectIn,
        ["refout"] = model.ReflectOut,
        ["xorout"] = model.Hex(model.XorOut),
        ["check"] = model.Hex(model.Check),
        ["residue"] = model.Hex(model.Residue),
        ["aliases"] = Json.Array(model.Aliases, alias => alias),
    };

    // Each size class is a table of its own, so that CRC-82 does not stretch CRC-3's rows.
    private static void Print(CrcModel[] models)
    {
        foreach (var (index, group) in models.GroupBy(model => Math.Max(16, System.Numerics.BitOperations.RoundUpToPowerOf2((uint)model.Width))).Index())
        {
            var table = new Table("Name", " Width", "Poly", "Init", "Refin", "Refout", "Xorout", "Check", "Residue", "Aliases");
            foreach (CrcModel model in group)
            {
                table.Add([.. ToJson(model).SkipLast(1).Select(field => field.Value!.ToString()), string.Join(", ", model.Aliases)]);
            }

            Terminal.Out.Write(index > 0 ? "\n" : "");
            table.Print();
        }
    }

    private int Run(ParseResult parse)
    {
        string query = parse.GetValue(_query) ?? "";
        CrcModel[] models = [.. CrcCatalogue.Search(query)];
        Terminal.Hint(CrcCatalogue.NoteOn(query));
        if (models.Length == 0)
        {
            Terminal.Complain($"No model matches {Quote(query)}.{CrcCatalogue.Suggestion(query)}");
        }

        new Report(parse.GetValue(_json)).Print(() => new() { ["models"] = Json.Array(models, ToJson) }, _ => Print(models));
        return ExitCode.For(models.Length > 0);
    }
}
