namespace Syndrome.Cli;

/// <summary>A command whose help ends with examples.</summary>
internal class Verb(string name, string description, params string[] examples) : Command(name, description)
{
    /// <summary>Command lines without the leading <c>syndrome</c>. They run, in order, in a folder that has a README.md.</summary>
    public IReadOnlyList<string> Examples { get; } = examples;

    protected Option<bool> AddFlag(string name, string description, params string[] aliases) =>
        Added(new Option<bool>(name, aliases) { Description = description, Arity = ArgumentArity.Zero });

    protected Option<bool> AddJson() => AddFlag("--json", "Print one JSON document.");

    protected Argument<string> AddPath(string name, string description) => AddArgument<string>(name, description, ArgumentArity.ExactlyOne);

    protected Argument<string?> AddOptional(string name, string description) => AddArgument<string?>(name, description, ArgumentArity.ZeroOrOne);

    protected Argument<T> AddArgument<T>(string name, string description, ArgumentArity arity)
    {
        var argument = new Argument<T>(name) { Description = description, Arity = arity };
        Add(argument);
        return argument;
    }

    protected T Added<T>(T option)
        where T : Option
    {
        Add(option);
        return option;
    }
}
