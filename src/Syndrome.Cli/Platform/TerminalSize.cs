namespace Syndrome.Cli.Platform;

internal static class TerminalSize
{
    /// <summary>The terminal's width, or 0 where it does not say.</summary>
    public static int Columns()
    {
        if (!OperatingSystem.IsWindows())
        {
            return Math.Max(Unix.Columns(StandardStreams.Output), Unix.Columns(StandardStreams.Error));
        }

        try
        {
            // A line that fills the last column wraps by itself on an old console.
            return Console.WindowWidth - 1;
        }
        catch (IOException)
        {
            return 0;
        }
    }
}
