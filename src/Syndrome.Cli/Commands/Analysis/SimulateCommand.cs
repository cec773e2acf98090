using Syndrome.Channels;
using Syndrome.Simulation;
using Syndrome.Text;

namespace Syndrome.Cli.Commands;

internal sealed class SimulateCommand : Verb
{
    private const int ParityBlockBits = 64;

    private readonly GeneratorOption _generator;
    private readonly IntegerOption _dataBits, _messages, _threads, _wordBits, _show;
    private readonly CodeOption _code;
    private readonly ChannelOptions _channel;
    private readonly SeedOption _seed;
    private readonly LimitOption _limits;
    private readonly PathOption _plot, _csv;
    private readonly Option<bool> _rare, _json;

    public SimulateCommand()
        : base(
            "simulate",
            "Send random messages over a noisy link, and count the damaged, the detected and the undetected.",
            "simulate -g 110101 --data-bits 10 --ber 0.001",
            "simulate -g 1011 --data-bits 4 --ber \"10^-1\" --messages 10 --show 10",
            "simulate -g 1011 --data-bits 4 --ber 1e-3..0.1 --rare --plot a.svg",
            "simulate --code parity --data-bits 64 --ber 0.01 --messages 1e5",
            "simulate --code sum8 --code crc-8 --data-bits 64 --ber 0.01",
            "simulate -g crc-8 --data-bits 100 --burst 9 --messages 1e5")
    {
        _generator = Added(new GeneratorOption());
        _dataBits = Added(new IntegerOption("--data-bits", "K", "The bits in a message.", 1, MessageCode.MaxDataBits));
        _code = Added(new CodeOption("The code that protects each message. Repeat it to compare."));
        _wordBits = Added(new IntegerOption("--word-bits", "N", "The checksum's word size.", OnesComplement.MinWordBits, OnesComplement.MaxWordBits, "16"));
        _channel = new(this, "Flip each bit with this probability. Give several with commas, or a sweep such as 1e-6..1e-1.", NumberText.Rates);
        _messages = Added(new IntegerOption("--messages", "N", "The messages to send at each point.", 1, Experiment.MaxMessages, "1e6"));
        _show = Added(new IntegerOption("--show", "N", "List the first N messages, each with its errors.", 0, MessageExamples.MostMessages));
        _seed = Added(new SeedOption());
        _threads = Added(new IntegerOption("--threads", "T", "The threads to use. The counts do not depend on it. [default: one a core]", 1, Experiment.MaxThreads));
        _rare = AddFlag("--rare", "Estimate the undetected error rate from messages that have enough errors to pass.");
        _limits = Added(new LimitOption("The time for the exact values."));
        _plot = Added(new PathOption("--plot", "F.svg", "Draw the three rates against the bit error rate."));
        _csv = Added(new PathOption("--csv", "F", "Write a row for each point."));
        _json = AddJson();
        SetAction(Run);
    }

    public override IEnumerable<Option[]> Unmet(ParseResult parse)
    {
        CodeChoice[] codes = _code.GetAll(parse);
        List<Option> needed = [];
        if (codes.Any(code => code.Kind == CodeKind.Crc))
        {
            needed.Add(_generator);
        }

        if (codes.Any(code => code.Kind != CodeKind.Parity))
        {
            needed.Add(_dataBits);
        }

        IEnumerable<Option> missing = needed.Where(option => parse.GetResult(option) is null);
        return missing.Select(option => new[] { option }).Concat(base.Unmet(parse));
    }

    private static SimulationReport[] Simulate(Experiment settings, MessageCode[] codes, NoisyChannel[] channels, int? shown)
    {
        using var progress = new Progress("Simulating");
        List<SimulationReport> reports = [];
        foreach (MessageCode code in codes)
        {
            Experiment experiment = settings with { Code = code };
            List<SimulatedPoint> points = [];
            foreach (NoisyChannel channel in channels)
            {
                progress.Part = ((reports.Count * channels.Length) + points.Count, codes.Length * channels.Length);
                Experiment run = experiment with { Channel = channel };
                points.Add(new(channel, run.Run(progress))
                {
                    Examples = shown is { } count ? new([.. run.Replay().Take(count)]) : null,
                });
            }

            reports.Add(new(experiment, points));
        }

        return [.. reports];
    }

    private MessageCode[] ReadCodes(ParseResult parse)
    {
        CodeChoice[] codes = _code.GetAll(parse);
        if (!codes.Any(code => code.Kind == CodeKind.Checksum))
        {
            Exclusive.Refuse(parse, CodeOption.Context(codes), _wordBits);
        }

        if (!codes.Any(code => code.Kind == CodeKind.Crc))
        {
            Exclusive.Refuse(parse, CodeOption.Context(codes), _generator);
        }

        return Array.ConvertAll(codes, code => ReadCode(parse, code));
    }

    private MessageCode ReadCode(ParseResult parse, CodeChoice code) => code.Kind switch
    {
        CodeKind.Crc => MessageCode.Crc(_generator.Get(parse), (int)_dataBits.Get(parse)),
        CodeKind.Parity => MessageCode.Parity(_dataBits.Find(parse) ?? ParityBlockBits),
        CodeKind.Checksum => MessageCode.Checksum((int)_dataBits.Get(parse), (int)_wordBits.Get(parse)),
        _ => MessageCode.For(code.ReadAlgorithm(), (int)_dataBits.Get(parse)),
    };

    private int Run(ParseResult parse)
    {
        var report = new Report(parse.GetValue(_json), parse.GetValue(_plot), parse.GetValue(_csv));
        MessageCode[] codes = ReadCodes(parse);
        NoisyChannel[] channels = _channel.GetAll(parse);
        if (channels[0] is not BitErrorChannel)
        {
            Exclusive.RefuseWithout(parse, "--ber", _rare, _plot);
        }

        var experiment = new Experiment(codes[0], channels[0])
        {
            Messages = _messages.Get(parse),
            Seed = _seed.GetOrRandom(parse),
            Threads = _threads.Find(parse) ?? Environment.ProcessorCount,
            SamplesRareErrors = parse.GetValue(_rare),
            Limits = _limits.Get(parse),
        };

        int? shown = _show.Find(parse);
        if (Math.Min(shown ?? 0, experiment.Messages) * channels.Length * codes.Sum(code => (long)code.Length) > MessageExamples.MostBits)
        {
            throw new Failure($"--show lists at most {MessageExamples.MostBits:N0} bits of codewords in all. Ask for fewer messages.");
        }

        // A path that cannot be written is better known before the work than after it.
        using OutputFile? plot = OutputFile.CreateIfNamed(parse.GetValue(_plot));
        using OutputFile? csv = OutputFile.CreateIfNamed(parse.GetValue(_csv));

        SimulationReport[] reports = Simulate(experiment, codes, channels, shown);
        ISimulationReport results = reports is [var only] ? only : new CodeComparison(experiment, reports);

        plot?.CommitText(results.Chart());
        csv?.CommitText(results.Csv());
        report.Print(results);
        return ExitCode.Good;
    }
}
