using System.Text;

namespace Syndrome.Cli.Output;

/// <summary>
/// A file that appears whole or not at all: it is written beside its place and renamed by <see cref="Commit"/>.
/// Standard output, devices and FIFOs are written straight through, and a symbolic link's target takes the link's place.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    // The files that are being written, so that one output cannot silently replace another.
    private static readonly HashSet<string> Targets = [];

    private readonly string _path;
    private readonly (string Temporary, string Target)? _rename;
    private bool _finished;

    private OutputFile(string path, Stream stream, (string, string)? rename = null) =>
        (_path, Stream, _rename) = (path, stream as NamedStream ?? new NamedStream(stream, path) { MayWriteBehind = rename is not null && Environment.ProcessorCount > 1 }, rename);

    public Stream Stream { get; }

    /// <summary>Whether bytes reach their reader as they are written, so that they cannot be taken back.</summary>
    public bool IsDirect => _rename is null;

    public static bool IsStandard(string? path) => path is "-" or "/dev/stdout" or "/dev/fd/1" or "/proc/self/fd/1";

    public static OutputFile Create(string path)
    {
        try
        {
            if (IsStandard(path))
            {
                return new(path, Terminal.OpenOutput());
            }

            ArgumentException.ThrowIfNullOrEmpty(path);
            if (path is "/dev/stderr" || path.StartsWith("/dev/fd/", StringComparison.Ordinal) || FileKind.IsSpecial(path))
            {
                FileMode mode = FileKind.IsSpecial(path) ? FileMode.Open : FileMode.Append;
                return new(path, new FileStream(path, mode, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0));
            }

            string target = FileKind.Resolve(path);
            return Targets.Add(target) ? CreateBeside(path, target) : throw new Failure($"Two outputs are both '{Visible(path)}'. Give each its own file.");
        }
        catch (Exception exception) when (Failure.IsFileFault(exception))
        {
            throw Failure.OfFile("write", path, exception);
        }
    }

    public static OutputFile? CreateIfNamed(string? path) => path is null ? null : Create(path);

    public static void CreateDirectory(string path)
    {
        try
        {
            Directory.CreateDirectory(path);
        }
        catch (Exception exception) when (Failure.IsFileFault(exception))
        {
            throw Failure.OfFile("make the directory", path, exception);
        }
    }

    public static void WriteText(string path, string text) => WriteBytes(path, Encoding.UTF8.GetBytes(text));

    public static void WriteBytes(string path, ReadOnlySpan<byte> bytes)
    {
        using OutputFile file = Create(path);
        file.Stream.Write(bytes);
        file.Commit();
    }

    public void CommitText(string text)
    {
        Stream.Write(Encoding.UTF8.GetBytes(text));
        Commit();
    }

    /// <summary>Puts the file in its place, or under another name.</summary>
    public void Commit(string? otherPath = null)
    {
        Stream.Flush();
        Stream.Dispose();
        if (_rename is not var (temporary, target))
        {
            return;
        }

        try
        {
            if (otherPath is not null && (FileKind.IsSpecial(otherPath) || new FileInfo(otherPath).LinkTarget is not null))
            {
                using OutputFile other = Create(otherPath);
                using FileStream written = File.OpenRead(temporary);
                written.CopyTo(other.Stream);
                other.Commit();
                return;
            }

            Interrupt.Finish(temporary, () => File.Move(temporary, otherPath ?? target, overwrite: true));
            _finished = true;
        }
        catch (Exception exception) when (Failure.IsFileFault(exception))
        {
            throw Failure.OfFile("write", otherPath ?? _path, exception);
        }
    }

    public void Dispose()
    {
        Stream.Dispose();
        if (!_finished && _rename is var (temporary, _))
        {
            Interrupt.Finish(temporary, () => File.Delete(temporary));
        }
    }

    private static OutputFile CreateBeside(string path, string target)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, Share = FileShare.Delete, BufferSize = 0 };
        try
        {
            // A rename would replace a read-only file without asking, so ask here. This also catches a directory or a bad name.
            File.OpenHandle(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete).Dispose();
            if (!OperatingSystem.IsWindows())
            {
                options.UnixCreateMode = File.GetUnixFileMode(target) & (UnixFileMode)0x1ff;
            }
        }
        catch (FileNotFoundException)
        {
            // A new file gets the default permissions.
        }

        string temporary = Path.Combine(Path.GetDirectoryName(target)!, $".syndrome-{Random.Shared.NextInt64():x16}.tmp");
        FileStream file = Interrupt.Begin(temporary, options);
        if (!OperatingSystem.IsWindows() && options.UnixCreateMode is { } mode && File.GetUnixFileMode(file.SafeFileHandle) != mode)
        {
            File.SetUnixFileMode(file.SafeFileHandle, mode);
        }

        return new(path, file, (temporary, target));
    }
}
