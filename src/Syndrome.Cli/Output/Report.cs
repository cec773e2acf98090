using System.Text.Json.Nodes;

namespace Syndrome.Cli.Output;

/// <summary>The summary of a command that also writes a file. It moves to standard error when the file takes standard output.</summary>
internal sealed class Report
{
    private readonly bool _json, _outputIsTaken;

    public Report(bool json, params string?[] outputPaths)
    {
        (_json, _outputIsTaken) = (json, outputPaths.Any(OutputFile.IsStandard));
        if (_json && _outputIsTaken)
        {
            throw new Failure("--json and the output '-' both need standard output. Write the output to a file.");
        }
    }

    public void Print(IReport report) => Print(report.ToJson, report.Print);

    public void Print(Func<JsonObject> document, Action<TextWriter> text)
    {
        Terminal.ClearStatus();
        if (_json)
        {
            Terminal.PrintLast(() => Json.Print(document()));
        }
        else if (_outputIsTaken)
        {
            using var summary = new StringWriter { NewLine = "\n" };
            text(summary);
            Terminal.WriteError(summary.ToString());
        }
        else
        {
            Terminal.PrintLast(() => text(Terminal.Out));
        }
    }
}
