using System.Text;

namespace Syndrome.Cli.Output;

/// <summary>
/// A file that appears whole or not at all: it is written beside its place and renamed by <see cref="Commit"/>.
/// Standard output, devices and FIFOs are written straight through, and a symbolic link's target takes the link's place.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string _path;
    private readonly Replacement? _replacement;

    private OutputFile(string path, Stream stream, Replacement? replacement = null)
    {
        _path = path;
        _replacement = replacement;
        Stream = stream as NamedStream ?? new NamedStream(stream, path) { MayWriteBehind = replacement is not null && Environment.ProcessorCount > 1 };
    }

    /// <summary>Whether any file was begun and never put in its place.</summary>
    public static bool AnyAbandoned { get; private set; }

    public Stream Stream { get; }

    /// <summary>Whether bytes reach their reader as they are written, so that they cannot be taken back.</summary>
    public bool IsDirect => _replacement is null;

    public static bool IsStandard(string? path) => path is "-" or "/dev/stdout" or "/dev/fd/1" or "/proc/self/fd/1";

    /// <summary>Opens an output. With <paramref name="inputPath"/>, it refuses one whose bytes would be added to that input.</summary>
    public static OutputFile Create(string path, string? inputPath = null)
    {
        try
        {
            ArgumentException.ThrowIfNullOrEmpty(path);
            Failure.ThrowIfMangled("write", path);
            if (IsStandard(path))
            {
                RefuseFeedback(inputPath, FileIdentity.OfStandardOutput);
                return new(path, Terminal.OpenOutput());
            }

            bool isSpecial = FileKind.IsSpecial(path);
            if (isSpecial || IsDescriptor(path))
            {
                RefuseFeedback(inputPath, FileIdentity.Of(path));
                FileMode mode = isSpecial ? FileMode.Open : FileMode.Append;
                return new(path, new FileStream(SystemPath.Of(path), mode, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0));
            }

            var replacement = new Replacement(path);
            return new(path, replacement.File, replacement);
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
            Failure.ThrowIfMangled("make the directory", path);
            SystemPath.CreateDirectory(path);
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

    /// <summary>Puts the file in its place.</summary>
    public void Commit()
    {
        Close();
        try
        {
            _replacement?.Finish();
        }
        catch (Exception exception) when (Failure.IsFileFault(exception))
        {
            throw Failure.OfFile("write", _path, exception);
        }
    }

    /// <summary>Puts what was written under another name, and leaves the file's own place as it was.</summary>
    public void CommitAs(string otherPath)
    {
        Close();
        try
        {
            _replacement?.FinishAs(otherPath);
        }
        catch (Exception exception) when (Failure.IsFileFault(exception))
        {
            throw Failure.OfFile("write", otherPath, exception);
        }
    }

    public void Dispose()
    {
        Stream.Dispose();
        if (_replacement is { IsFinished: false })
        {
            AnyAbandoned = true;
            _replacement.Abandon();
        }
    }

    private static bool IsDescriptor(string path) =>
        path is "/dev/stderr" || Path.GetDirectoryName(path) is "/dev/fd" or "/proc/self/fd";

    private static void RefuseFeedback(string? inputPath, FileIdentity? output)
    {
        if (inputPath is not null && output is not null && InputFile.IdentityOf(inputPath) == output)
        {
            throw Failure.OfFeedback(InputFile.NameOf(inputPath));
        }
    }

    private void Close()
    {
        Stream.Flush();
        Stream.Dispose();
    }
}
