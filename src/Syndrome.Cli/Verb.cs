namespace Syndrome.Cli;

/// <summary>A command whose help ends with examples.</summary>
internal class Verb(string name, string description, params string[] examples) : Command(name, description)
{
    private readonly List<Option[]> _required = [];

    /// <summary>Command lines without the leading <c>syndrome</c>. They run, in order, in a folder that has a README.md.</summary>
    public IReadOnlyList<string> Examples { get; } = examples;

    /// <summary>Whether exit 0 vouches for the data, so that a run which was cut short must not give it.</summary>
    public virtual bool GivesVerdict(ParseResult parse) => false;

    /// <summary>Declares that one of these options must be given, so that all that is missing can be named at once.</summary>
    public void Require(params Option[] choices) => _required.Add(choices);

    /// <summary>The requirements that a command line does not meet.</summary>
    public virtual IEnumerable<Option[]> Unmet(ParseResult parse) =>
        _required.Where(choices => Array.TrueForAll(choices, option => parse.GetResult(option) is null));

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

    protected T Required<T>(T option)
        where T : Option
    {
        Require(option);
        return Added(option);
    }

    protected T Added<T>(T option)
        where T : Option
    {
        Add(option);
        return option;
    }
}
