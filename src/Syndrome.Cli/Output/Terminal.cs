using System.Runtime.ExceptionServices;
using System.Text;

namespace Syndrome.Cli.Output;

/// <summary>Standard output for results, and standard error for warnings and a status line. Text is UTF-8 with line feeds.</summary>
internal static class Terminal
{
    private const int UsualWidth = 80, NarrowestWidth = 30;

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);
    private static readonly Lock Gate = new();
    private static TextWriter? s_out, s_error;
    private static ExceptionDispatchInfo? s_outputFault;
    private static int s_statusWidth;
    private static int? s_width;
    private static bool? s_usesColor;

    public static TextWriter Out => s_out ??= (TextWriter?)WindowsConsole.Open(StandardStreams.Output)
        ?? new StreamWriter(OpenOutput(), Utf8, 16 * 1024) { NewLine = "\n" };

    public static bool IsInteractive => !Console.IsOutputRedirected;

    public static bool ShowsStatus => !Console.IsErrorRedirected && !IsDumb;

    /// <summary>The columns that text for people may fill.</summary>
    public static int Width => s_width ??= MeasureWidth(IsInteractive);

    /// <summary>Whether a fault has been reported, so that the run cannot end well.</summary>
    public static bool HasComplained { get; private set; }

    private static TextWriter Error => s_error ??= (TextWriter?)WindowsConsole.Open(StandardStreams.Error)
        ?? new StreamWriter(StandardStreams.OpenError(), Utf8) { AutoFlush = true };

    private static bool UsesColor => s_usesColor ??= WantsColor && (Out is not WindowsConsole console || console.TryEnableColor());

    private static bool WantsColor => IsInteractive && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")) && !IsDumb;

    private static bool IsDumb => Environment.GetEnvironmentVariable("TERM") == "dumb";

    public static NamedStream OpenOutput() => new(StandardStreams.OpenOutput(), "standard output");

    /// <summary>Green for good and red for bad, on a terminal that wants colour.</summary>
    public static string Verdict(string text, bool good) => UsesColor ? $"\e[{(good ? 32 : 31)}m{text}\e[0m" : text;

    public static string Verdict(bool good) => Verdict(good ? "OK" : "FAILED", good);

    /// <summary>A line that programs read back: as it is in a file or a pipe, and with its control codes spelled out on a terminal.</summary>
    public static string Harmless(string line) => IsInteractive ? Visible(line) : line;

    public static void Flush()
    {
        ClearStatus();
        s_outputFault?.Throw();
        s_out?.Flush();
    }

    /// <summary>Shows each result of a long run at once, where a person is waiting for it.</summary>
    public static void FlushIfWatched()
    {
        if (IsInteractive)
        {
            Flush();
        }
    }

    /// <summary>Prints after the work is done, when a reader that has gone away no longer changes the outcome.</summary>
    public static void PrintLast(Action print)
    {
        try
        {
            print();
        }
        catch (ClosedPipeException)
        {
            // The exit code still tells.
        }
    }

    public static void Warn(string message) => Note($"syndrome: warning: {message}");

    public static void Hint(string? message)
    {
        if (message is not null)
        {
            Note($"syndrome: hint: {message}");
        }
    }

    /// <summary>Reports a fault.</summary>
    public static void Complain(string message)
    {
        HasComplained = true;
        Note($"syndrome: {message}");
    }

    /// <summary>Writes a message on standard error, after the results so far. It is wrapped for a terminal, and is one line in a log.</summary>
    public static void Note(string message)
    {
        string line = Visible(message);
        WriteError((Console.IsErrorRedirected ? line : Paragraph.Wrap(line, MeasureWidth(isTerminal: true), indent: 2)) + "\n");
    }

    public static void NoteOnOneLine(string message) => WriteError(Visible(message) + "\n");

    public static void WriteError(string text)
    {
        lock (Gate)
        {
            try
            {
                Flush();
            }
            catch (Exception exception) when (exception is Failure or ClosedPipeException)
            {
                // This text may be the report of that very fault. If not, the next flush reports it.
                s_outputFault = ExceptionDispatchInfo.Capture(exception);
            }

            TryWriteError(text);
        }
    }

    public static void ShowStatus(string text)
    {
        lock (Gate)
        {
            string fitting = text[..Math.Min(text.Length, MeasureWidth(isTerminal: true) - 1)];
            TryWriteError('\r' + fitting.PadRight(s_statusWidth));
            s_statusWidth = fitting.Length;
        }
    }

    public static void ClearStatus()
    {
        lock (Gate)
        {
            if (s_statusWidth > 0)
            {
                TryWriteError($"\r{new string(' ', s_statusWidth)}\r");
                s_statusWidth = 0;
            }
        }
    }

    /// <summary>Leaves the terminal as it was found.</summary>
    public static void Restore()
    {
        ClearStatus();
        (s_out as WindowsConsole)?.Restore();
    }

    private static void TryWriteError(string text)
    {
        try
        {
            Error.Write(text);
        }
        catch (Exception exception) when (Failure.IsFileFault(exception))
        {
            // There is nowhere left to report this, and the results and the exit code do not depend on it.
        }
    }

    private static int MeasureWidth(bool isTerminal)
    {
        if (int.TryParse(Environment.GetEnvironmentVariable("COLUMNS"), out int columns) && columns >= NarrowestWidth)
        {
            return columns;
        }

        int measured = isTerminal ? TerminalSize.Columns() : 0;
        return measured >= NarrowestWidth ? measured : UsualWidth;
    }
}
