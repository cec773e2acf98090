using Syndrome.Text;

namespace Syndrome.Cli.Input;

/// <summary>An option whose text we read ourselves, so that every error names the option and the cause in one style.</summary>
internal class ValueOption<T> : Option<string>
{
    private readonly Func<string, T> _read;
    private readonly string? _fallback;

    public ValueOption(string name, string valueName, string description, Func<string, T> read, string? fallback = null, string? alias = null)
        : base(name, alias is null ? [] : [alias])
    {
        (_read, _fallback) = (read, fallback);
        HelpName = valueName;
        Description = fallback is null ? description : $"{description} [default: {fallback}]";
    }

    public bool IsGiven(ParseResult parse) => parse.GetResult(this) is not null;

    /// <summary>The value given, or the default. An option with neither is required.</summary>
    public T Get(ParseResult parse) =>
        Read(parse.GetValue(this) ?? _fallback ?? throw new Failure($"{Name} {HelpName} is needed. {Description}"));

    public T Read(string text) => Read(text, _read);

    /// <summary>For text whose meaning depends on another option.</summary>
    public TValue Read<TValue>(string text, Func<string, TValue> read)
    {
        try
        {
            return read(text);
        }
        catch (Exception exception) when (exception is FormatException or ArgumentException)
        {
            throw new Failure($"{Name}: {Failure.Describe(exception)}");
        }
    }
}

internal sealed class IntegerOption(string name, string valueName, string description, long min, long max, string? fallback = null)
    : ValueOption<long>(name, valueName, description, text => NumberText.Integer(text, min, max), fallback)
{
    public int? Find(ParseResult parse) => IsGiven(parse) ? checked((int)Get(parse)) : null;
}

internal sealed class PathOption(string name, string valueName, string description, string? alias = null)
    : ValueOption<string>(name, valueName, description, text => text, alias: alias);

internal sealed class SeedOption() : ValueOption<long>(
    "--seed", "S", "Makes the run repeatable. Without it, a random seed is used and reported.", text => NumberText.Integer(text, long.MinValue, long.MaxValue))
{
    public long GetOrRandom(ParseResult parse) => IsGiven(parse) ? Get(parse) : Random.Shared.Next();
}

/// <summary>An option that takes the name of an enum member, in any case.</summary>
internal sealed class ChoiceOption<T> : ValueOption<T>
    where T : struct, Enum
{
    public ChoiceOption(string name, string description, string? fallback)
        : base(name, string.Join('|', Names), description, Choose, fallback) => CompletionSources.Add(Names);

    public static string[] Names => [.. Enum.GetNames<T>().Select(name => name.ToLowerInvariant())];

    public static T Choose(string text) => Array.IndexOf(Names, text.ToLowerInvariant()) is >= 0 and var index
        ? Enum.GetValues<T>()[index]
        : throw new FormatException($"{Quote(text)} is not one of {string.Join(", ", Names)}.");
}
