using System.Numerics;
using System.Text.Json.Nodes;

namespace Syndrome.Cli.Commands;

/// <summary>The models that <c>models</c> found, with their parameters.</summary>
internal sealed class ModelsReport(CrcModel[] models) : IReport
{
    public JsonObject ToJson() => new() { ["models"] = Json.Array(models, Fields) };

    // A wide terminal gets a table. Each size class is one of its own, so that CRC-82 does not stretch CRC-3's rows.
    public void Print(TextWriter text)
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

    private static JsonObject Fields(CrcModel model) => new()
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

    private static Table ToTable(IEnumerable<CrcModel> models)
    {
        var table = new Table("Name", " Width", "Poly", "Init", "Refin", "Refout", "Xorout", "Check", "Residue", "Aliases");
        foreach (CrcModel model in models)
        {
            table.Add([.. Fields(model).SkipLast(1).Select(field => field.Value!.ToString()), string.Join(", ", model.Aliases)]);
        }

        return table;
    }

    private static void PrintBlock(TextWriter text, CrcModel model)
    {
        text.WriteParagraph(model.Aliases.Count == 0 ? model.Name! : $"{model.Name}, also {string.Join(", ", model.Aliases)}", indent: 4);
        text.WriteParagraph($"  {model} check={model.Hex(model.Check)} residue={model.Hex(model.Residue)}", indent: 2);
    }
}
