using Syndrome.Parity;

namespace Syndrome.Cli.Commands;

internal sealed class DecodeParityCommand : FileCommand
{
    private readonly Option<bool> _keepGoing, _quiet;

    public DecodeParityCommand()
        : base(
            "parity",
            "Check 2-D parity and repair one error a block. Exits 1 at a block that cannot be repaired.",
            "encode parity README.md readme.par",
            "corrupt readme.par readme.bad --flip 21",
            "decode parity readme.bad readme.out")
    {
        _keepGoing = AddFlag("--keep-going", "Write an uncorrectable block as it is, and go on.");
        _quiet = AddFlag("--quiet", "Print neither the damaged blocks nor the summary. A stop is still explained.", "-q");
    }

    public override bool GivesVerdict(ParseResult parse) => true;

    protected override int Run(ParseResult parse)
    {
        Report report = ReportFor(parse);
        bool keepGoing = parse.GetValue(_keepGoing);
        bool quiet = parse.GetValue(_quiet);

        using FileJob job = Open(parse, "Decoding", needsLength: false);
        ParityDecodeResult result = ParityCodec.Decode(job.Input, job.Output, keepGoing, OnDamage, job.Progress);
        if (keepGoing || result.Uncorrectable == 0)
        {
            job.Commit();
        }
        else
        {
            KeepPartial(job, result);
        }

        report.Print(new ParityDecodingReport(result, quiet));
        return ExitCode.For(result.Uncorrectable == 0);

        void OnDamage(BlockReport block)
        {
            bool stops = !block.IsAccepted && !keepGoing;
            if (stops || !quiet)
            {
                Terminal.Note($"syndrome: {job.InputName}: block {block.Index} at offset {block.Offset}: {block.Describe()}");
            }
        }
    }

    private static void KeepPartial(FileJob job, ParityDecodeResult result)
    {
        string partial = job.CommitPartial();
        string before = $"The {Count(result.DataLength, "byte")} before that block";
        Terminal.Note(job.OutputIsDirect
            ? $"syndrome: Stopped. {before} were written. --keep-going decodes the rest."
            : $"syndrome: Stopped, so '{job.OutputPath}' was not written. {before} are in '{partial}'. --keep-going decodes the rest.");
    }
}
