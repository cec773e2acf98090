using Syndrome.Identification;

namespace Syndrome.Cli.Commands;

internal sealed class IdentifyCommand : Verb
{
    private readonly CaptureInput _capture;
    private readonly IntegerOption _width;
    private readonly LimitOption _limits;
    private readonly Option<bool> _json;

    public IdentifyCommand()
        : base(
            "identify",
            "Find the CRCs and checksums that captured frames carry, as a rule.",
            "identify --frame 01030085000195e3 01030000000ac5cd 1103006b00037687")
    {
        _capture = new(this);
        _width = Added(new IntegerOption("--width", "W", "The bits in the check, if you know.", FrameIdentifier.MinWidth, FrameIdentifier.MaxWidth));
        _limits = Added(new LimitOption("Stop after this time. Only very long frames, or hundreds of groups, need it."));
        _json = AddJson();
        SetAction(Run);
    }

    private FrameList Read(ParseResult parse)
    {
        try
        {
            return new(FrameList.Collect(_capture.Read(parse)), _capture.IsBinary);
        }
        catch (FormatException exception)
        {
            throw new Failure(exception.Message);
        }
    }

    private int Run(ParseResult parse)
    {
        var identifier = new FrameIdentifier { Width = _width.Find(parse), Limits = _limits.Get(parse) };
        FrameList frames = Read(parse);

        using var progress = new Progress("Searching");
        IdentificationResult result = identifier.Run(frames, progress, default);

        new Report(parse.GetValue(_json)).Print(new IdentifyReport(result, frames, _capture.AsArguments(parse)));
        return ExitCode.For(result.Rule is not null || result.Groups.Any(group => group.Rule is not null));
    }
}
