using System.CommandLine.Completions;
using System.CommandLine.Invocation;

namespace Syndrome.Cli;

/// <summary>Commands that stand together in the overview.</summary>
internal sealed record CommandGroup(string Title, Command[] Commands);

/// <summary>Prints <c>--help</c> within the terminal's width, and ends it with examples.</summary>
internal sealed class HelpPage(CommandGroup[] groups) : SynchronousCommandLineAction
{
    /// <summary>A longer label stands on a line of its own, so that it does not squeeze every description.</summary>
    private const int LongestLabel = 24;

    private static readonly string[] FirstExamples =
    [
        "transmit README.md --ber 0.01",
        "crc -m modbus --hex \"01 03 00 85 00 01\"",
        "divide -g 1011 --bits 1001",
        "help transmit",
    ];

    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        Command command = parseResult.CommandResult.Command;
        if (command.Subcommands.Count > 0 && parseResult.UnmatchedTokens is [[not '-', ..] word, ..])
        {
            throw new Failure($"Unknown command {Quote(word)}. Try 'syndrome --help'.");
        }

        Terminal.Out.WriteParagraph(command.Description!);
        PrintUsage(command, UsageErrors.PathOf(parseResult.CommandResult));
        if (command is RootCommand)
        {
            PrintOverview();
        }
        else
        {
            PrintSection("Commands", command.Subcommands.Select(subcommand => (subcommand.Name, Summary(subcommand))));
            PrintSection("Arguments", command.Arguments.Where(argument => argument.Description is not null).Select(Describe));
            PrintSection("Options", command.Options.Select(option => (Label(option), option.Description!)));
        }

        Terminal.Out.WriteLine("\nExamples:");
        foreach (string example in (command as Verb)?.Examples ?? FirstExamples)
        {
            Terminal.Out.WriteCommand($"syndrome {example}");
        }

        return ExitCode.Good;
    }

    private static void PrintUsage(Command command, string path)
    {
        Terminal.Out.WriteLine("\nUsage:");
        if (command is RootCommand)
        {
            Terminal.Out.WriteLine("  syndrome COMMAND [options]\n  syndrome help COMMAND\n  syndrome help rules\n  syndrome --version");
            return;
        }

        List<string> words = [path, .. command.Arguments.Select(Placeholder)];
        if (command.Subcommands.Count > 0)
        {
            words.Add("COMMAND");
        }

        if (command.Options.Count > 0)
        {
            words.Add("[options]");
        }

        Terminal.Out.WriteParagraph("  " + string.Join(' ', words), indent: 4);
    }

    private static void PrintSection(string title, IEnumerable<(string Label, string Text)> entries)
    {
        (string Label, string Text)[] rows = [.. entries];
        if (rows.Length == 0)
        {
            return;
        }

        Terminal.Out.WriteLine($"\n{title}:");
        int width = rows.Select(row => row.Label.Length).Where(length => length <= LongestLabel).DefaultIfEmpty().Max();
        foreach (var (label, text) in rows)
        {
            string start = $"  {label.PadRight(width)}  ";
            if (label.Length > width)
            {
                Terminal.Out.WriteLine($"  {label}");
                start = new(' ', width + 4);
            }

            Terminal.Out.WriteParagraph(start + text, start.Length);
        }
    }

    private void PrintOverview()
    {
        Terminal.Out.WriteLine("\nCommands:");
        int width = groups.SelectMany(group => group.Commands).Max(command => command.Name.Length);
        foreach (CommandGroup group in groups)
        {
            PrintSection(group.Title, group.Commands.Select(command => (command.Name.PadRight(width), Summary(command))));
        }
    }

    private static string Summary(Command command) => command.Description!.Split(". ")[0].TrimEnd('.');

    private static (string Label, string Text) Describe(Argument argument)
    {
        string[] choices = [.. argument.GetCompletions(CompletionContext.Empty).Select(choice => choice.Label)];
        return (argument.Name, choices.Length == 0 ? argument.Description! : $"One of {string.Join(", ", choices)}. {argument.Description}");
    }

    private static string Placeholder(Argument argument)
    {
        string name = argument.Arity.MaximumNumberOfValues > 1 ? $"{argument.Name}..." : argument.Name;
        return argument.Arity.MinimumNumberOfValues == 0 ? $"[{name}]" : name;
    }

    private static string Label(Option option) => $"{string.Join(", ", option.Aliases.Append(option.Name))} {option.HelpName}".TrimEnd();
}
