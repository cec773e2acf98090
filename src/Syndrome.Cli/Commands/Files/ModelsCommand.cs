using System.Numerics;
using System.Text.Json.Nodes;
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

    // A wide terminal gets a table. Each size class is one of its own, so that CRC-82 does not stretch CRC-3's rows.
    private static void Print(TextWriter text, CrcModel[] models)
    {
        Table[] tables = [.. models.GroupBy(model => Math.Max(16, BitOperations.RoundUpToPowerOf2((uint)model.Width))).Select(ToTable)];
        if (!Array.TrueForAll(tables, table => table.Fits))
        {
            Array.ForEach(models, model => PrintBlock(text, model));
            return;
        }

        foreach (var (index, table) in tables.Index())
        {
            if (index > 0)
            {
                text.WriteLine();
            }

            table.Print(text);
        }
    }

    private static Table ToTable(IEnumerable<CrcModel> models)
    {
        var table = new Table("Name", " Width", "Poly", "Init", "Refin", "Refout", "Xorout", "Check", "Residue", "Aliases");
        foreach (CrcModel model in models)
        {
            table.Add([.. ToJson(model).SkipLast(1).Select(field => field.Value!.ToString()), string.Join(", ", model.Aliases)]);
        }

        return table;
    }

    private static void PrintBlock(TextWriter text, CrcModel model)
    {
        text.WriteParagraph(model.Aliases.Count == 0 ? model.Name! : $"{model.Name}, also {string.Join(", ", model.Aliases)}", indent: 4);
        text.WriteParagraph($"  {model} check={model.Hex(model.Check)} residue={model.Hex(model.Residue)}", indent: 2);
    }

    private static void HintAtNotation(string query, CrcModel[] models)
    {
        if (HexText.TryNumber(query.TrimEnd('u', 'U', 'l', 'L')) is { } value && query.StartsWith("0x", StringComparison.OrdinalIgnoreCase)
            && KnownConstant.Find(value) is [{ Notation: not Notation.Normal } known, ..] && models.Contains(known.Model))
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

        new Report(parse.GetValue(_json)).Print(() => new() { ["models"] = Json.Array(models, ToJson) }, text => Print(text, models));
        return ExitCode.For(models.Length > 0);
    }
}
