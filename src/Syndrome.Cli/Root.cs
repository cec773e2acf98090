using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Syndrome.Cli.Commands;
using Syndrome.Vectors;

namespace Syndrome.Cli;

/// <summary>The tree of commands, with its help and its usage errors.</summary>
internal static class Root
{
    private static readonly string[] Examples =
    [
        "transmit README.md --ber 0.01",
        "crc -m modbus --hex '01 03 00 85 00 01'",
        "divide -g 1011 --bits 1001",
        "transmit --help",
    ];

    public static int Run(string[] args)
    {
        var root = new RootCommand("Error detection: CRCs, checksums and two-dimensional parity.")
        {
            new TransmitCommand(),
            new Verb("encode", "Protect a file with CRC codewords or 2-D parity.", "encode parity README.md readme.par") { new EncodeCrcCommand(), new EncodeParityCommand() },
            new Verb("decode", "Check a protected file and get its data back.", "encode parity README.md - | syndrome decode parity - readme.out") { new DecodeCrcCommand(), new DecodeParityCommand() },
            new CorruptCommand(),
            new CrcCommand(),
            new CheckCommand(),
            new ModelsCommand(),
            new ChecksumCommand(),
            new DivideCommand(),
            new SimulateCommand(),
            new AnalyzeCommand(),
            new SearchCommand(),
            new IdentifyCommand(),
            new RepairCommand(),
            new GenerateCommand(),
            new ShimsCommand(),
            new CompletionCommand(),
        };
        foreach (ClassicProgram program in ClassicProgram.All)
        {
            root.Add(program.ForHelp());
        }

        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        root.Options.OfType<VersionOption>().Single().Action = new VersionWithKernels();

        // A file's name may start with @, so there are no response files.
        ParseResult parse = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        UsageErrors.ThrowIfAny(parse, args);
        int status = parse.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, Output = Terminal.Out });
        return args.Length == 0 ? ExitCode.Error : status;
    }

    // The standard layout lists every command's arguments, which pushes the descriptions off the screen.
    private static void PrintOverview(RootCommand root)
    {
        Terminal.Out.WriteLine($"{root.Description}\n\nUsage:\n  syndrome COMMAND [options]\n  syndrome COMMAND --help\n  syndrome --version\n\nCommands:");
        root.Subcommands.Aggregate(new Table(), (table, command) => table.Add($"  {command.Name}", command.Description!.Split(". ")[0].TrimEnd('.'))).Print();
        Terminal.Out.WriteLine();
    }

    private sealed class HelpWithExamples(HelpAction standard) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            if (parseResult.CommandResult.Command is RootCommand root)
            {
                PrintOverview(root);
            }
            else
            {
                standard.Invoke(parseResult);
            }

            Terminal.Out.WriteLine("Examples:");
            foreach (string example in (parseResult.CommandResult.Command as Verb)?.Examples ?? Examples)
            {
                Terminal.Out.WriteLine($"  syndrome {example}");
            }

            return ExitCode.Good;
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
