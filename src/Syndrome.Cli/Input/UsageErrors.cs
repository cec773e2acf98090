using System.CommandLine.Parsing;
using Syndrome.Text;

namespace Syndrome.Cli.Input;

/// <summary>Turns the parser's complaints into one message that says what to try.</summary>
internal static class UsageErrors
{
    public static void ThrowIfAny(ParseResult parse, string[] args)
    {
        Command command = parse.CommandResult.Command;
        if (parse.Action is { ClearsParseErrors: true } || (parse.Errors.Count == 0 && parse.Action != command.Action))
        {
            return;
        }

        // The parser takes a mistyped flag for a file name.
        string? unknownFlag = parse.CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens.Select(token => token.Value))
            .Concat(parse.UnmatchedTokens)
            .FirstOrDefault(word => word is ['-', not (>= '0' and <= '9'), ..] && !args.SkipWhile(arg => arg != "--").Contains(word));
        string? problem =
            command.Subcommands.Count > 0 && parse.UnmatchedTokens is [[not '-', ..] word, ..]
                ? $"Unknown command {Quote(word)}.{Suggest(word, command.Subcommands.Select(sub => sub.Name))}"
            : unknownFlag is not null
                ? $"Unknown option {Quote(unknownFlag)}.{Suggest(unknownFlag, command.Options.Select(option => option.Name))}"
            : command.Subcommands.Count > 0
                ? $"Name one of: {string.Join(", ", command.Subcommands.Select(sub => sub.Name))}."
            : parse.Errors is [{ SymbolResult: ArgumentResult { Tokens.Count: 0, Parent: CommandResult } missing }, ..]
                ? $"{missing.Argument.Name} is missing."
            : parse.UnmatchedTokens is [var data, ..] && command.Options.Any(option => option.Name == "--bits")
                ? $"{Quote(data)} is one word too many. Data goes after --bits, --hex or --text, in quotes if it has spaces."
            : parse.Errors is [var first, ..] ? first.Message : null;
        if (problem is not null)
        {
            throw new Failure($"{problem} Try '{PathOf(parse.CommandResult)} --help'.");
        }
    }

    private static string Suggest(string word, IEnumerable<string> known) =>
        Spelling.Nearest(word, known, name => name).FirstOrDefault() is { } nearest ? $" Did you mean '{nearest}'?" : "";

    private static string PathOf(CommandResult result) =>
        result.Parent is CommandResult parent ? $"{PathOf(parent)} {result.Command.Name}" : "syndrome";
}
