using System.Text.Json.Nodes;
using Syndrome.Simulation;

namespace Syndrome.Cli.Commands;

/// <summary>The first messages of a simulation, one by one.</summary>
internal sealed class MessageExamples(SentMessage[] messages)
{
    public const int MostMessages = 10_000;

    /// <summary>The most bits of codewords, over all codes and rates.</summary>
    public const int MostBits = 1 << 22;

    public void AddTo(JsonObject document) => document["examples"] = Json.Array(messages, ToJson);

    public void Print(TextWriter text, string heading)
    {
        text.WriteLine();
        text.WriteParagraph(heading);
        var table = new Table(" Message", "Sent", "Error", "Received", "Remainder", "Outcome");
        foreach (var (index, message) in messages.Index())
        {
            table.Add($"{index + 1}", $"{message.Sent}", $"{message.Error}", $"{message.Received}", Remainder(message), Outcome(message));
        }

        if (table.Fits)
        {
            table.Print(text);
        }
        else
        {
            PrintStacked(text);
        }
    }

    private static string Outcome(SentMessage message) => $"{message.Outcome}".ToLowerInvariant();

    private static string Remainder(SentMessage message) => message.Remainder?.ToString() ?? "-";

    private static JsonObject ToJson(SentMessage message) => new()
    {
        ["sent"] = $"{message.Sent}",
        ["error"] = $"{message.Error}",
        ["received"] = $"{message.Received}",
        ["remainder"] = message.Remainder?.ToString(),
        ["outcome"] = Outcome(message),
    };

    private void PrintStacked(TextWriter text)
    {
        foreach (var (index, message) in messages.Index())
        {
            text.WriteLine($"Message {index + 1}: {Outcome(message)}");
            var table = new Table().Add("  Sent", $"{message.Sent}").Add("  Error", $"{message.Error}").Add("  Received", $"{message.Received}");
            if (message.Remainder is not null)
            {
                table.Add("  Remainder", Remainder(message));
            }

            table.Print(text);
        }
    }
}
