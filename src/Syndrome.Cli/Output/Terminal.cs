using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Syndrome.Cli.Output;

/// <summary>Standard output for results, and standard error for warnings and a status line. Text is UTF-8 with line feeds.</summary>
internal static class Terminal
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);
    private static readonly Lock Gate = new();
    private static StreamWriter? s_out, s_error;
    private static int s_statusWidth;

    public static TextWriter Out => s_out ??= new(OpenOutput(), Utf8, 16 * 1024) { NewLine = "\n" };

    public static TextWriter Error => s_error ??= new(Console.OpenStandardError(), Utf8) { NewLine = "\n", AutoFlush = true };

    public static bool IsInteractive => !Console.IsOutputRedirected;

    public static bool UsesColor => IsInteractive && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")) && !IsDumb;

    public static bool ShowsStatus => !Console.IsErrorRedirected && !IsDumb;

    private static bool IsDumb => Environment.GetEnvironmentVariable("TERM") == "dumb";

    public static NamedStream OpenOutput()
    {
        // The console's stream hides a closed pipe. A file stream reports it, but keeps its own offset, which is wrong for a shared file.
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = Utf8;
        }
        else if (new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0) is { CanSeek: false } pipe)
        {
            return new(pipe, "standard output");
        }

        return new(Console.OpenStandardOutput(), "standard output");
    }

    /// <summary>Green for good and red for bad, on a terminal that wants colour.</summary>
    public static string Verdict(string text, bool good) => UsesColor ? $"\e[{(good ? 32 : 31)}m{text}\e[0m" : text;

    public static void Flush()
    {
        ClearStatus();
        s_out?.Flush();
    }

    public static void Warn(string message) => Note($"syndrome: warning: {message}");

    public static void Hint(string? message)
    {
        if (message is not null)
        {
            Note($"syndrome: hint: {message}");
        }
    }

    /// <summary>Reports a fault after which the command goes on.</summary>
    public static void Complain(string message) => Note($"syndrome: {message}");

    /// <summary>Writes a line on standard error, after the results so far.</summary>
    public static void Note(string line)
    {
        lock (Gate)
        {
            try
            {
                Flush();
            }
            catch (Exception exception) when (exception is Failure or ClosedPipeException)
            {
                // This line may be the report of that very fault.
            }

            Error.WriteLine(line);
        }
    }

    public static void ShowStatus(string text)
    {
        lock (Gate)
        {
            Error.Write('\r' + text.PadRight(s_statusWidth));
            s_statusWidth = text.Length;
        }
    }

    public static void ClearStatus()
    {
        lock (Gate)
        {
            if (s_statusWidth > 0)
            {
                Error.Write($"\r{new string(' ', s_statusWidth)}\r");
                s_statusWidth = 0;
            }
        }
    }
}
