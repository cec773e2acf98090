using System.Diagnostics;
using System.Text;
using Syndrome.Captures;
using Syndrome.Identification;
using Syndrome.Lab.Pages.Identify;
using Syndrome.Rules;
using Field = Syndrome.Lab.State.Field;

namespace Syndrome.Lab.Pages;

public partial class IdentifyPage
{
    internal const int MaxFrames = 200, MaxBytes = 256;

    private const int TypingPauseMilliseconds = 200, NewsMilliseconds = 400;

    private FrameList? _file;
    private IdentificationResult? _result;
    private Rule? _ruleSoFar;
    private GroupResult[] _groupsSoFar = [];
    private bool _isTooLarge;

    private ExampleCapture Example => ExampleCapture.Named(Address["example"]);

    private Field Kind => Input("as", Example.Kind);

    private Field Frames => Input("frames", Example.Text);

    private Field Group => Input("group");

    private Field RuleText => Input("rule");

    private Field FrameText => Input("frame");

    private IReadOnlyList<GroupResult> Groups => _result?.Groups ?? _groupsSoFar;

    protected override void Compute()
    {
        string? reading = null;
        FrameList? file = Frames.Read(text => ReadFrames(text, out reading));
        Frames.Error = CaptureAdvice.ForPage(Frames.Error);
        Frames.Hint = CaptureAdvice.ForPage(reading);

        _isTooLarge = file is not null && (file.Frames.Count > MaxFrames || file.Frames.Exists(frame => frame.Bytes.Length > MaxBytes));
        _file = _isTooLarge ? null : file;
        _result = null;
        _ruleSoFar = null;
        _groupsSoFar = [];
        if (_file is { } searched)
        {
            Job.Start(() => Search(searched), TypingPauseMilliseconds);
        }
    }

    private FrameList ReadFrames(string text, out string? reading)
    {
        var options = new CaptureOptions { Radix = Kind.Text == "bits" ? CaptureRadix.Binary : null };
        var reader = new CaptureReader(new MemoryStream(Encoding.UTF8.GetBytes(text)), options);
        List<CapturedFrame> frames = FrameList.Collect(reader.ReadFrames());
        reading = CaptureAdvice.Summary(reader);
        return new(frames, reader.IsBinary);
    }

    private IEnumerable<double> Search(FrameList file)
    {
        var search = new GroupedInvestigation(file, null, new(new() { Time = TimeSpan.FromHours(1) }, null, default));
        var sinceNews = Stopwatch.StartNew();
        foreach (double done in search.Steps())
        {
            if (sinceNews.ElapsedMilliseconds > NewsMilliseconds)
            {
                ShowNews(search);
                sinceNews.Restart();
            }

            yield return done;
        }

        _result = search.Result();
    }

    private void ShowNews(GroupedInvestigation search)
    {
        Rule? rule = search.RuleSoFar;
        if (Equals(rule, _ruleSoFar) && search.GroupsSoFar.Count == _groupsSoFar.Length)
        {
            return;
        }

        _ruleSoFar = rule;
        _groupsSoFar = [.. search.GroupsSoFar];
        StateHasChanged();
    }

    /// <summary>The answer for the whole capture, or for one group where the groups differ.</summary>
    private Answer Choose(FrameList file)
    {
        bool groupsDiffer = _result?.Advice is [Advice.GroupsDiffer] || Groups.Any(group => group.Result?.Rule is not null);
        if (!groupsDiffer)
        {
            return new(file, file.Frames, _result is null ? _ruleSoFar : _result.Rule, _result, group: null);
        }

        GroupResult chosen = Groups.FirstOrDefault(group => Answer.NameOf(group) == Group.Text)
            ?? Groups.FirstOrDefault(group => group.Rule is not null)
            ?? Groups[0];
        return new(file, [.. chosen.Frames.Select(index => file.Frames[index])], chosen.Rule, chosen.Result, chosen);
    }

    private void ChooseGroup(GroupResult group)
    {
        RuleText.Restore();
        FrameText.Restore();
        Group.Set(Answer.NameOf(group), recompute: false);
    }

    private void TryRule(string text) => RuleText.Set(text, recompute: false);
}
