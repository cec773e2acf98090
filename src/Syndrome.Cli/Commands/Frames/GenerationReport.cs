using System.Text.Json.Nodes;
using Syndrome.Generation;

namespace Syndrome.Cli.Commands;

/// <summary>The code of <c>generate</c>, or the names of its files where they are saved in a directory.</summary>
internal sealed record GenerationReport(IReadOnlyList<SourceFile> Files, string AsOneText, string? Directory) : IReport
{
    public JsonObject ToJson() => new() { ["files"] = Json.Array(Files, FileToJson) };

    public void Print(TextWriter text)
    {
        if (Directory is null)
        {
            text.Write(AsOneText);
            return;
        }

        foreach (SourceFile file in Files)
        {
            text.Write(Terminal.Harmless(Path.Combine(Directory, file.Name)) + "\n");
        }
    }

    private static JsonObject FileToJson(SourceFile file) => new() { ["name"] = file.Name, ["text"] = file.Text };
}
