namespace Syndrome.Cli;

internal static class ExitCode
{
    public const int Good = 0;

    /// <summary>The data failed a check, or nothing was found.</summary>
    public const int Failed = 1;

    /// <summary>Bad usage or an I/O fault.</summary>
    public const int Error = 2;

    /// <summary>What a shell reports for SIGINT.</summary>
    public const int Interrupted = 130;

    /// <summary>What a shell reports for SIGPIPE: the reader went away before the work that was owed was done.</summary>
    public const int CutShort = 141;

    public static int For(bool good) => good ? Good : Failed;
}
