using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Syndrome.Cli.Commands;
using Syndrome.Vectors;

namespace Syndrome.Cli;

/// <summary>The tree of commands.</summary>
internal static class Root
{
    public static int Run(string[] args)
    {
        Arguments.HintAtSingleQuotes(args);
        if (args is ["help", "rules" or "rule"])
        {
            Terminal.Out.WriteLine(RuleHelp.Text);
            return ExitCode.Good;
        }

        string[] words = args switch
        {
            [] => ["--help"],
            ["help", .. var topic] => [.. topic, "--help"],
            _ => args,
        };

        // A file's name may start with @, so there are no response files.
        ParseResult parse = Build().Parse(words, new ParserConfiguration { ResponseFileTokenReplacer = null });
        UsageErrors.ThrowIfAny(parse, args);
        int status = Invoke(parse);
        return args.Length == 0 ? ExitCode.Error : status;
    }

    private static RootCommand Build()
    {
        CommandGroup[] groups =
        [
            new("Files", [new CrcCommand(), new CheckCommand(), new ChecksumCommand(), new ModelsCommand()]),
            new("Frames", [new FramesCommand(), new IdentifyCommand(), new VerifyCommand(), new SealCommand(), new RepairCommand(), new GenerateCommand()]),
            new("Firmware", [new ImageCommand()]),
            new("A noisy link", [new TransmitCommand(), Encode(), Decode(), new CorruptCommand()]),
            new("Analysis", [new SimulateCommand(), new AnalyzeCommand(), new SearchCommand()]),
            new("The classroom", Classroom()),
            new("The shell", [new CompletionCommand()]),
        ];
        var root = new RootCommand("Error detection: CRCs, checksums and two-dimensional parity.");
        foreach (Command command in groups.SelectMany(group => group.Commands))
        {
            root.Add(command);
        }

        root.Options.OfType<HelpOption>().Single().Action = new HelpPage(groups);
        root.Options.OfType<VersionOption>().Single().Action = new VersionWithKernels();
        return root;
    }

    private static Command[] Classroom() =>
    [
        new DivideCommand(),
        new ParityCommand(),
        new DistanceCommand(),
        new HammingCommand(),
        .. ClassicProgram.All.Select(program => program.ForHelp()),
        new ShimsCommand(),
    ];

    private static Verb Encode() => new("encode", "Protect a file with CRC codewords or 2-D parity.", "encode parity README.md readme.par")
    {
        new EncodeCrcCommand(),
        new EncodeParityCommand(),
    };

    private static Verb Decode() =>
        new("decode", "Check a protected file and get its data back.", "encode parity README.md readme.par", "decode parity readme.par readme.out")
        {
            new DecodeCrcCommand(),
            new DecodeParityCommand(),
        };

    private static int Invoke(ParseResult parse)
    {
        try
        {
            return parse.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, Output = Terminal.Out });
        }
        catch (ClosedPipeException) when (parse.CommandResult.Command is Verb verb && verb.GivesVerdict(parse))
        {
            return ExitCode.CutShort;
        }
    }

    private sealed class VersionWithKernels : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            Terminal.Out.WriteLine($"syndrome {typeof(Root).Assembly.GetName().Version!.ToString(3)}");
            Terminal.Out.WriteLine($"vector kernels: {Isa.Name}");
            Terminal.Out.WriteLine($"CRC kernels: {Kernels.CrcKernel.Names}");
            return ExitCode.Good;
        }
    }
}
