namespace Syndrome.Cli.Input;

/// <summary>Rules about options that do not go together.</summary>
internal static class Exclusive
{
    /// <summary>The one that is given, or null.</summary>
    public static Option? AtMostOne(ParseResult parse, params Option[] options) => options.Where(option => IsGiven(parse, option)).ToArray() switch
    {
        [] => null,
        [var one] => one,
        [var first, var second, ..] => throw new Failure($"{first.Name} and {second.Name} do not go together. Give one of them."),
    };

    /// <summary>Refuses options that would have no effect, as in "--generator does not apply to --code parity."</summary>
    public static void Refuse(ParseResult parse, string context, params Option[] options) => RefuseAny(parse, options, $"{context}. Leave it out.");

    /// <summary>Refuses options that need another, which is absent.</summary>
    public static void RefuseWithout(ParseResult parse, string needed, params Option[] options) => RefuseAny(parse, options, $"without {needed}. Give both, or neither.");

    private static void RefuseAny(ParseResult parse, Option[] options, string ending)
    {
        if (options.FirstOrDefault(option => IsGiven(parse, option)) is { } given)
        {
            throw new Failure($"{given.Name} does not apply {ending}");
        }
    }

    private static bool IsGiven(ParseResult parse, Option option) => parse.GetResult(option) is { Implicit: false };
}
