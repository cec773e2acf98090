using System.Text.Json.Nodes;

namespace Syndrome.Cli.Output;

/// <summary>What a command found, for programs and for people.</summary>
internal interface IReport
{
    JsonObject ToJson();

    void Print(TextWriter text);
}
