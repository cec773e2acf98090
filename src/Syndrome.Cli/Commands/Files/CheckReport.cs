namespace Syndrome.Cli.Commands;

/// <summary>Prints the outcomes of <c>check</c> as they come, and sums up each list.</summary>
internal sealed class CheckReport(JsonStream? json)
{
    private const int MostMalformedShown = 20;

    private readonly long[] _counts = new long[Enum.GetValues<EntryOutcome>().Length];
    private string _list = "";

    public bool IsQuiet { get; init; }

    public bool IsSilent { get; init; }

    public bool IgnoresMissing { get; init; }

    public bool IsStrict { get; init; }

    private string ListName => InputFile.NameOf(_list);

    private long this[EntryOutcome outcome] => _counts[(int)outcome];

    public void Begin(string list)
    {
        _list = list;
        Array.Clear(_counts);
    }

    public void Add(long line, string? name, CheckResult result)
    {
        EntryOutcome outcome = result.Outcome;
        _counts[(int)outcome]++;
        json?.Add(new() { ["list"] = _list, ["line"] = line, ["name"] = name, ["outcome"] = outcome.ToString().ToLowerInvariant() });
        if (outcome == EntryOutcome.Missing && IgnoresMissing)
        {
            return;
        }

        if (outcome == EntryOutcome.Malformed)
        {
            if (this[outcome] <= MostMalformedShown)
            {
                Say($"{ListName}, line {line}: {result.Problem}");
            }

            return;
        }

        if (result.Problem is { } problem)
        {
            Say(problem);
        }

        PrintVerdict(name!, outcome == EntryOutcome.Ok);
    }

    /// <summary>Sums up the list, and returns whether it is good.</summary>
    public bool End()
    {
        long unread = this[EntryOutcome.Unreadable] + (IgnoresMissing ? 0 : this[EntryOutcome.Missing]);
        long judged = this[EntryOutcome.Ok] + this[EntryOutcome.Failed] + unread;
        long malformed = this[EntryOutcome.Malformed];
        if (malformed > 0)
        {
            string advice = judged == 0 ? " If the list holds another CRC, name it with -m." : "";
            Say($"warning: {ListName}: {Count(malformed, "malformed line")}.{advice}");
        }

        if (unread > 0)
        {
            Say($"warning: {ListName}: {Count(unread, "file")} could not be read.");
        }

        if (this[EntryOutcome.Failed] > 0)
        {
            Say($"warning: {ListName}: {Count(this[EntryOutcome.Failed], "file")} did not match.");
        }

        if (judged == 0)
        {
            Say(this[EntryOutcome.Missing] > 0 ? $"{ListName}: no file was verified, because all are missing." : $"{ListName}: the list has no entries.");
        }

        return judged > 0 && judged == this[EntryOutcome.Ok] && !(IsStrict && malformed > 0);
    }

    private void PrintVerdict(string name, bool isGood)
    {
        if (json is not null || IsSilent || (isGood && IsQuiet))
        {
            return;
        }

        Terminal.Out.WriteLine($"{Visible(name)}: {Terminal.Verdict(isGood)}");
        Terminal.FlushIfWatched();
    }

    private void Say(string message)
    {
        if (!IsSilent)
        {
            Terminal.Complain(message);
        }
    }
}
