using System.CommandLine.Parsing;
using Syndrome.Text;

namespace Syndrome.Cli.Input;

/// <summary>Turns the parser's complaints into one message that says what to try.</summary>
internal static class UsageErrors
{
    public static void ThrowIfAny(ParseResult parse, string[] args)
    {
        bool runsSomethingElse = parse.Errors.Count == 0 && parse.Action != parse.CommandResult.Command.Action;
        if (parse.Action is { ClearsParseErrors: true } || runsSomethingElse)
        {
            return;
        }

        if (Problem(parse, args) is { } problem)
        {
            throw new Failure($"{problem} Try '{PathOf(parse.CommandResult)} --help'.");
        }
    }

    public static string PathOf(CommandResult result) =>
        result.Parent is CommandResult parent ? $"{PathOf(parent)} {result.Command.Name}" : "syndrome";

    private static string? Problem(ParseResult parse, string[] args)
    {
        Command command = parse.CommandResult.Command;
        string[] subcommands = [.. command.Subcommands.Select(subcommand => subcommand.Name)];
        if (subcommands.Length > 0 && parse.UnmatchedTokens is [[not '-', ..] word, ..])
        {
            return $"Unknown command {Quote(word)}.{Suggest(word, subcommands)}";
        }

        if (UnknownFlag(parse, args) is { } flag)
        {
            return $"Unknown option {Quote(flag)}.{Suggest(flag, command.Options.Select(option => option.Name))}";
        }

        if (subcommands.Length > 0)
        {
            return $"Name one of: {string.Join(", ", subcommands)}.";
        }

        if (parse.UnmatchedTokens is [var data, ..] && command.Options.Any(option => option.Name == "--bits"))
        {
            return $"{Quote(data)} is one word too many. Data goes after --bits, --hex or --text, in double quotes if it has spaces.";
        }

        return Missing(parse) ?? (parse.Errors is [var first, ..] ? first.Message : null);
    }

    // The parser takes a mistyped flag for a file name.
    private static string? UnknownFlag(ParseResult parse, string[] args)
    {
        string[] literal = [.. args.SkipWhile(arg => arg != "--")];
        return parse.CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens.Select(token => token.Value))
            .Concat(parse.UnmatchedTokens)
            .FirstOrDefault(word => word is ['-', not (>= '0' and <= '9'), ..] && !literal.Contains(word));
    }

    // One missing option is left to the command, which explains it at length.
    private static string? Missing(ParseResult parse)
    {
        Command command = parse.CommandResult.Command;
        string[] arguments = [.. command.Arguments
            .Where(argument => argument.Arity.MinimumNumberOfValues > 0 && parse.GetResult(argument) is null or { Tokens.Count: 0 })
            .Select(argument => argument.Name)];
        string[] options = command is Verb verb ? [.. verb.Unmet(parse).Select(Describe)] : [];
        if (arguments.Length + options.Length > 1)
        {
            return $"These are missing: {string.Join("; ", arguments.Concat(options))}.";
        }

        return arguments is [var only] ? $"{only} is missing." : null;
    }

    private static string Describe(Option[] choices) => string.Join(" or ", choices.Select(option => $"{option.Name} {option.HelpName}"));

    private static string Suggest(string word, IEnumerable<string> known) =>
        Spelling.Nearest(word, known, name => name).FirstOrDefault() is { } nearest ? $" Did you mean '{nearest}'?" : "";
}
