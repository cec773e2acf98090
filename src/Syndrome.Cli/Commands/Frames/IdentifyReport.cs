using System.Text.Json.Nodes;
using Syndrome.Captures;
using Syndrome.Identification;
using Syndrome.Rules;

namespace Syndrome.Cli.Commands;

/// <summary>What <c>identify</c> found, for people.</summary>
/// <param name="result">What it found.</param>
/// <param name="frames">The frames that it searched.</param>
/// <param name="source">The arguments that give another command the same frames, or null where they came from no file.</param>
internal sealed class IdentifyReport(IdentificationResult result, FrameList frames, string? source) : IReport
{
    private const int MostMisfitsShown = 12, MostEquivalentsShown = 3;
    private const string Indent = "   ";

    public JsonObject ToJson() => new IdentifyJson(frames).Of(result);

    public void Print(TextWriter text)
    {
        GroupResult[] ruled = [.. result.Groups.Where(group => group.Result?.Rule is not null)];
        if (ruled.Length == 0 && result.Advice is not [Advice.GroupsDiffer])
        {
            Print(text, result, frames.Frames);
        }
        else
        {
            PrintGroups(text);
        }

        if ((result.Rule ?? result.Groups.FirstOrDefault(group => group.Rule is not null)?.Rule) is { } rule)
        {
            PrintNext(text, rule);
        }
    }

    private static string NameOf(GroupResult group) => group.Name is null ? "(no label)" : Visible(group.Name);

    private static string Fits(CheckCandidate candidate, List<CapturedFrame> searched)
    {
        int count = searched.Count;
        int bad = candidate.Misfits.Count;
        if (bad == 0)
        {
            return count == 1 ? "the frame" : $"all {count:N0} frames";
        }

        bool hasLines = searched[0].Line > 0;
        IEnumerable<long> numbers = candidate.Misfits.Take(MostMisfitsShown).Select(index => hasLines ? searched[index].Line : index + 1);
        string which = string.Join(", ", numbers) + (bad > MostMisfitsShown ? " and others" : "");
        string noun = hasLines ? "Line" : "Frame";
        return $"{count - bad:N0} of {count:N0} frames. {noun}{(bad == 1 ? $" {which} does" : $"s {which} do")} not fit";
    }

    private void PrintGroups(TextWriter text)
    {
        var table = new Table("Group", " Frames", "Rule");
        foreach (GroupResult group in result.Groups)
        {
            string nothing = group.Result switch
            {
                { IsComplete: false } => "none before the time limit",
                { Leads: [var lead, ..] } => $"none; only a lead: {frames.TextOf(lead.Rule)}",
                _ => "none beyond chance",
            };
            table.Add(NameOf(group), $"{group.Frames.Count:N0}", group.Rule is null ? nothing : frames.TextOf(group.Rule));
        }

        table.Print(text);
        foreach (GroupResult group in result.Groups.Where(group => group.Result?.Rule is not null))
        {
            text.WriteLine();
            text.WriteLine($"Group {NameOf(group)}");
            Print(text, group.Result!, [.. group.Frames.Select(index => frames.Frames[index])]);
        }
    }

    private void Print(TextWriter text, IdentificationResult found, List<CapturedFrame> searched)
    {
        if (found.Rule is null)
        {
            string these = searched.Count == 1 ? "this frame" : $"these {searched.Count:N0} frames";
            text.WriteParagraph($"No check fits {these} beyond chance{(found.Groups.Count > 0 ? ", together or by group" : "")}.");
        }
        else
        {
            PrintRule(text, found, searched);
        }

        foreach (var (index, candidate) in found.Candidates.Concat(found.Leads).Index())
        {
            string heading = found.Leads.Count > 0 ? "Only a lead:" : $"{index + 1}.{(candidate.IsInRule ? "" : " Or else:")}";
            text.WriteLine();
            text.WriteParagraph($"{heading} {CandidateText.Title(candidate)}", Indent.Length);
            Print(text, candidate, searched);
        }

        foreach (string sentence in found.Advice)
        {
            text.WriteLine();
            text.WriteParagraph(sentence);
        }
    }

    private void PrintRule(TextWriter text, IdentificationResult found, List<CapturedFrame> searched)
    {
        // The rule is there to be copied, so it is never wrapped.
        Rule rule = found.Rule!;
        text.WriteLine($"Rule: {frames.TextOf(rule)}");
        if (CandidateText.Wire(rule) is { } wire)
        {
            text.WriteParagraph($"On the wire: {wire}. Without that, a frame is:");
        }

        if (searched.Find(frame => rule.FindFault(frame.Bytes.Span, frame.Length) is null) is { } good)
        {
            text.WriteLine();
            MarkedFrame.Print(text, Marking.Of(rule, good.Bytes.Span, good.Length, frames.IsBinary)!, Indent);
        }
    }

    private void Print(TextWriter text, CheckCandidate candidate, List<CapturedFrame> searched)
    {
        var table = new Table();
        if (!candidate.IsInRule)
        {
            table.Add($"{Indent}Rule", frames.TextOf(candidate.Rule));
        }

        if ((candidate.Model ?? candidate.Check.Algorithm.Model) is { } model)
        {
            table.Add($"{Indent}Model", $"-m \"{model}\"");
        }

        table.Add($"{Indent}Covers", CandidateText.Covers(candidate));
        table.Add($"{Indent}Stored in", CandidateText.Stored(candidate));
        table.Add($"{Indent}Fits", Fits(candidate, searched));
        table.Add($"{Indent}Evidence", CandidateText.Strength(candidate));

        string label = candidate.IsDetermined ? "The same as" : "Also fits";
        foreach (var (index, form) in candidate.Equivalents.Take(MostEquivalentsShown).Index())
        {
            table.Add(index == 0 ? Indent + label : "", CandidateText.Constants(form));
        }

        if (candidate.Equivalents.Count > MostEquivalentsShown)
        {
            table.Add("", $"and {candidate.Equivalents.Count - MostEquivalentsShown} more, which --json lists");
        }

        table.Print(text);
    }

    private void PrintNext(TextWriter text, Rule rule)
    {
        string option = $"--rule \"{frames.TextOf(rule)}\"";
        text.WriteLine();
        if (result.Rule is null)
        {
            text.WriteLine("Next, write code that verifies and seals a group's frames:");
        }
        else
        {
            text.WriteLine("Next, check frames with it, or write code that verifies and seals them:");
            text.WriteCommand($"syndrome verify {option} {source ?? (frames.IsBinary ? "--binary FILE" : "FILE")}");
        }

        text.WriteCommand($"syndrome generate c {option}");
    }
}
