using System.Runtime.InteropServices;

namespace Syndrome.Cli;

/// <summary>
/// Ctrl-C and its kin. They remove the unfinished output files and let the signal end the process,
/// which works even while a read is blocked.
/// </summary>
internal static class Interrupt
{
    private static readonly Lock Gate = new();
    private static readonly HashSet<string> Unfinished = [];

    // A registration ends when it is collected.
    private static readonly List<PosixSignalRegistration> Registrations = [];
    private static bool s_ending;

    public static void Listen()
    {
        foreach (PosixSignal signal in (ReadOnlySpan<PosixSignal>)[PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT])
        {
            Registrations.Add(PosixSignalRegistration.Create(signal, Handle));
        }
    }

    /// <summary>Creates a file that is removed if the process is interrupted before <see cref="Finish"/>.</summary>
    public static FileStream Begin(string path, FileStreamOptions options)
    {
        lock (Gate)
        {
            ThrowIfEnding();
            var file = new FileStream(path, options);
            Unfinished.Add(path);
            return file;
        }
    }

    /// <summary>Renames or removes an unfinished file, in a step that no signal divides.</summary>
    public static void Finish(string path, Action step)
    {
        lock (Gate)
        {
            ThrowIfEnding();
            step();
            Unfinished.Remove(path);
        }
    }

    private static void ThrowIfEnding()
    {
        if (s_ending)
        {
            throw new OperationCanceledException();
        }
    }

    private static void Handle(PosixSignalContext context)
    {
        lock (Gate)
        {
            s_ending = true;
            Terminal.Restore();
            foreach (string path in Unfinished)
            {
                File.Delete(path);
            }
        }
    }
}
