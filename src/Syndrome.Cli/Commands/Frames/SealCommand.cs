using Syndrome.Captures;
using Syndrome.Rules;

namespace Syndrome.Cli.Commands;

internal sealed class SealCommand : Verb
{
    private readonly RuleOption _rule;
    private readonly CaptureInput _capture;
    private readonly Option<bool> _bare, _json;

    public SealCommand()
        : base(
            "seal",
            "Fill in the checks of frames by a rule. It takes whole frames with anything in their checks, and writes a frame a line.",
            "seal --rule modbus --frame 0103008500010000",
            "seal --rule modbus --bare --frame 010300850001",
            "seal --rule \"crc-16/x-25; wire hdlc\" --bare --frame ff037e01")
    {
        _rule = Required(new RuleOption { Aliases = { "-m" } });
        _capture = new(this);
        _bare = AddFlag("--bare", "The input is bare messages, with no room for the checks and no wire coding.");
        _json = AddJson();
        SetAction(Run);
    }

    private static CapturedFrame Seal(Rule rule, CapturedFrame frame, bool isBare)
    {
        try
        {
            BitString whole = isBare ? rule.SealMessage(frame.ToBits()) : rule.Seal(frame.ToBits());
            return new(whole.ToBytes(), whole.Length, frame.Line, frame.Group);
        }
        catch (ArgumentException exception)
        {
            string place = frame.Line > 0 ? $"Line {frame.Line:N0}" : Quote(frame.ToString());
            throw new Failure($"{place}: {Cause(exception)}");
        }
    }

    private int Run(ParseResult parse)
    {
        Rule rule = _rule.Get(parse);
        Rule forBits = _rule.InWireOrder(parse) ?? rule;
        bool isBare = parse.GetValue(_bare);
        using JsonStream? json = parse.GetValue(_json) ? new("frames") : null;
        var report = new SealReport(json);

        foreach (CapturedFrame frame in _capture.Read(parse))
        {
            Rule sealer = _capture.IsBinary ? forBits : rule;
            report.Add(Seal(sealer, frame, isBare), _capture.IsBinary);
        }

        report.Finish();
        return ExitCode.Good;
    }
}
