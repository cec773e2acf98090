using Syndrome.Channels;
using Syndrome.Text;

namespace Syndrome.Cli.Input;

/// <summary>The four ways to name a channel, of which a command takes one.</summary>
internal sealed class ChannelOptions
{
    private const string GilbertHelp = "A Gilbert-Elliott channel: the probability, per bit, of entering and of leaving the bad state, "
        + "and the bit error rate of the good and of the bad state.";

    private readonly ValueOption<NoisyChannel[]>[] _options;

    /// <summary>A command that takes several error rates passes its own reader for them.</summary>
    public ChannelOptions(Verb command, string rateHelp = "Flip each bit with this probability.", Func<string, IEnumerable<double>>? readRates = null)
    {
        readRates ??= text => [NumberText.Probability(text)];
        _options =
        [
            new("--ber", "E", rateHelp, text => [.. readRates(text).Select(rate => new BitErrorChannel(rate))]),
            new("--burst", "LENGTH", "One burst of so many bits, at a random place.", text => [new BurstChannel(NumberText.Integer(text, 1, long.MaxValue))]),
            new("--gilbert", "P,R,E_GOOD,E_BAD", GilbertHelp, text => [Gilbert(text)]),
            new("--flip", "BIT,...", "Flip these bits. Bit 0 is the top bit of byte 0.", text => [new FlipChannel(NumberText.Integers(text, 0, long.MaxValue))]),
        ];
        Array.ForEach(_options, command.Add);
        command.Require(_options);
    }

    public NoisyChannel Get(ParseResult parse) => GetAll(parse)[0];

    public NoisyChannel[] GetAll(ParseResult parse) => (Exclusive.AtMostOne(parse, _options) as ValueOption<NoisyChannel[]>)?.Get(parse)
        ?? throw new Failure("Name a channel: --ber E, --burst LENGTH, --gilbert P,R,E_GOOD,E_BAD or --flip BIT,... For example, --ber 0.01.");

    private static GilbertElliottChannel Gilbert(string text) => NumberText.List(text).Select(NumberText.Probability).ToArray() is [var p, var r, var good, var bad]
        ? new(p, r, good, bad)
        : throw new FormatException($"{Quote(text)} is not four probabilities, as in 0.001,0.1,0,0.5.");
}
