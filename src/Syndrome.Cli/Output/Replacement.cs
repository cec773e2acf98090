using Microsoft.Win32.SafeHandles;

namespace Syndrome.Cli.Output;

/// <summary>A temporary file beside a target, which takes the target's place in one step, with its owner and permissions.</summary>
internal sealed class Replacement
{
    // The files that are being written, so that one output cannot silently replace another.
    private static readonly List<Replacement> Open = [];

    private readonly string _path, _target, _temporary;
    private List<string> _lostMetadata = [];

    public Replacement(string path)
    {
        _path = path;
        _target = FileKind.Resolve(path);
        _temporary = Path.Combine(Path.GetDirectoryName(_target)!, $".syndrome-{Random.Shared.NextInt64():x16}.tmp");
        if (Open.Find(IsSameTarget) is { } rival)
        {
            throw new Failure($"The outputs '{rival._path}' and '{path}' are the same file. Give each its own file.");
        }

        using SafeFileHandle? old = OpenOld();
        File = CreateTemporary(isPrivate: old is not null);
        if (old is not null && !OperatingSystem.IsWindows())
        {
            _lostMetadata = FileMetadata.Copy(old, File.SafeFileHandle);
        }

        Open.Add(this);
    }

    public FileStream File { get; }

    public bool IsFinished { get; private set; }

    public void Finish()
    {
        MoveTo(_target);
        if (_lostMetadata.Count > 0)
        {
            Terminal.Warn($"'{_path}' was replaced, and the system did not let it keep its {string.Join(" and ", _lostMetadata)}.");
        }
    }

    public void FinishAs(string otherPath)
    {
        string place = SystemPath.Of(otherPath);
        if (!Path.Exists(place) && new FileInfo(place).LinkTarget is null)
        {
            MoveTo(place);
            return;
        }

        // What exists under that name is replaced with the same care as any other output.
        using OutputFile other = OutputFile.Create(otherPath);
        using (FileStream written = System.IO.File.OpenRead(_temporary))
        {
            written.CopyTo(other.Stream);
        }

        other.Commit();
        Abandon();
    }

    public void Abandon()
    {
        Interrupt.Finish(_temporary, () => System.IO.File.Delete(_temporary));
        IsFinished = true;
    }

    private void MoveTo(string destination)
    {
        Interrupt.Finish(_temporary, () =>
        {
            // On Windows, this is the call that keeps the old file's access list, attributes and streams.
            if (OperatingSystem.IsWindows() && System.IO.File.Exists(destination))
            {
                System.IO.File.Replace(_temporary, destination, destinationBackupFileName: null, ignoreMetadataErrors: true);
            }
            else
            {
                System.IO.File.Move(_temporary, destination, overwrite: true);
            }
        });
        IsFinished = true;
    }

    // Whether names ignore case is a property of the folder. The other output's temporary file lets us ask it.
    private bool IsSameTarget(Replacement other)
    {
        if (other._target == _target)
        {
            return true;
        }

        string probe = Path.Combine(Path.GetDirectoryName(_target)!, Path.GetFileName(other._temporary).ToUpperInvariant());
        return Path.GetFileName(other._target).Equals(Path.GetFileName(_target), StringComparison.OrdinalIgnoreCase) && System.IO.File.Exists(probe);
    }

    // A rename would replace a read-only file without asking, so ask here. This also catches a directory or a bad name.
    private SafeFileHandle? OpenOld()
    {
        try
        {
            return System.IO.File.OpenHandle(_target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    private FileStream CreateTemporary(bool isPrivate)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, Share = FileShare.Delete, BufferSize = 0 };
        if (isPrivate && !OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        try
        {
            return Interrupt.Begin(_temporary, options);
        }
        catch (UnauthorizedAccessException)
        {
            string folder = Path.GetDirectoryName(_target)!;
            throw new Failure($"Cannot write '{_path}': permission denied in the folder '{folder}', where the new file is made.") { IsOfOutput = true };
        }
    }
}
