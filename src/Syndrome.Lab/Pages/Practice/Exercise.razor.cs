using Syndrome.Practice;

namespace Syndrome.Lab.Pages.Practice;

/// <summary>One problem to solve on the screen. It keeps what is typed in the address by itself, so a key redraws no other problem.</summary>
public partial class Exercise
{
    private const char Separator = '~';

    // The answers, and then the steps.
    private string[] _typed = [];
    private bool _showsWorking;
    private bool _showsSolution;

    [CascadingParameter]
    public required Address Address { get; set; }

    [Parameter, EditorRequired]
    public int Number { get; set; }

    /// <summary>The key in the address for a problem's entries.</summary>
    internal static string Key(int number) => $"p{number}";

    protected override void OnInitialized()
    {
        string[] kept = (Address[Key(Number)] ?? "").Split(Separator);
        _typed = [.. Enumerable.Range(0, Shown.Answers.Count + Shown.Steps.Count).Select(i => kept.ElementAtOrDefault(i) ?? "")];
        _showsWorking = _typed.Skip(Shown.Answers.Count).Any(text => text.Length > 0);
    }

    private static string Advice(Mark[] steps)
    {
        if (steps.All(mark => mark.Status == Status.Right))
        {
            return "Your working is right, so the mistake is in going from it to the answer.";
        }

        if (steps.Any(mark => mark.Status == Status.Right))
        {
            return "The steps that you have finished are right. Enter the others to find the first wrong one.";
        }

        return "Enter your working to find the first wrong step.";
    }

    private static string? Doubt(Mark[] steps, int firstWrong)
    {
        bool followsAGap = firstWrong > 0 && steps[firstWrong - 1].Status == Status.Empty;
        return followsAGap ? "If it builds on a step that you left empty, the mistake may lie there." : null;
    }

    private void Type(int index, string? text)
    {
        _typed[index] = text ?? "";
        string kept = string.Join(Separator, _typed.Select(entry => entry.Replace(Separator, '-'))).TrimEnd(Separator);
        Address[Key(Number)] = kept.Length > 0 ? kept : null;
    }
}
