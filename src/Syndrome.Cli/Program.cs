using Syndrome.Cli.Commands;

namespace Syndrome.Cli;

internal static class Program
{
    private static int Main(string[] args)
    {
        Interrupt.Listen();
        ClassicProgram? classic = ClassicProgram.Find(args);
        try
        {
            int status = classic?.Run(args[1..]) ?? Root.Run(args);
            Terminal.Flush();
            return status;
        }
        catch (Exception exception)
        {
            return Fail(exception, classic is null ? "syndrome: " : "");
        }
    }

    private static int Fail(Exception exception, string prefix)
    {
        if (exception is ClosedPipeException)
        {
            return ExitCode.ClosedPipe;
        }

        if (exception is OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }

        Terminal.Note(prefix + Failure.Describe(exception));
        return ExitCode.Error;
    }
}
