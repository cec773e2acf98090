using System.Runtime.InteropServices;

namespace Syndrome.Cli;

/// <summary>A fault that the user can mend. Its message is printed as it is.</summary>
internal sealed class Failure(string message) : Exception(message)
{
    /// <summary>Whether results cannot be written, so that going on to the next input is of no use.</summary>
    public bool IsOfOutput { get; private init; }

    public static string Describe(Exception exception) => exception switch
    {
        Failure or FormatException or InvalidDataException or IOException or UnauthorizedAccessException => exception.Message,
        ArgumentException argument => Cause(argument),
        AggregateException { InnerException: { } inner } => Describe(inner),
        OutOfMemoryException => "Out of memory. Try a smaller input.",
        _ => $"Internal error, please report it: {exception.GetType().Name}: {exception.Message}",
    };

    public static bool IsFileFault(Exception exception) => exception is IOException or UnauthorizedAccessException or ArgumentException;

    /// <summary>Names the file and the system's reason, as in "Cannot read 'a.bin': it is a directory."</summary>
    public static Failure OfFile(string action, string path, Exception cause) => new($"Cannot {action} '{Visible(path)}': {Reason(path, cause)}.") { IsOfOutput = action == "write" };

    private static string Reason(string path, Exception cause) => cause switch
    {
        _ when Directory.Exists(path) => "it is a directory",
        FileNotFoundException or DirectoryNotFoundException when path.Contains('\ufffd') => "its name is not valid UTF-8",
        FileNotFoundException => "no such file",
        DirectoryNotFoundException => "its directory does not exist",
        PathTooLongException => "the name is too long",
        UnauthorizedAccessException => "permission denied",
        ArgumentException when path.Length == 0 => "the name is empty",
        ArgumentOutOfRangeException => "the file is too large",
        IOException { HResult: > 0 and < 256 } => Marshal.GetPInvokeErrorMessage(cause.HResult).ToLowerInvariant(),
        _ => cause.Message.TrimEnd('.'),
    };
}
