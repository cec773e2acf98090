using Syndrome.Rules;

namespace Syndrome.Cli.Commands;

internal enum EntryOutcome
{
    Ok,
    Failed,
    Unreadable,
    Missing,
    Malformed,
}

/// <summary>What became of a line in a list, and why, where it could not be judged.</summary>
internal readonly record struct CheckResult(EntryOutcome Outcome, string? Problem = null);

/// <summary>A listed file that was verified ahead of its turn.</summary>
internal sealed record VerifiedFile(string Name, CheckResult Result);

/// <summary>Compares listed files with their entries. <paramref name="usual"/> is for the lines that name no model.</summary>
internal sealed class FileVerifier(Algorithm usual)
{
    private readonly Dictionary<CrcModel, Algorithm> _named = [];

    public CheckResult Verify(ListedFile file)
    {
        if (file.HasLegacyName)
        {
            return new(EntryOutcome.Unreadable, $"Cannot read '{file.Name}': its name is not valid UTF-8.");
        }

        try
        {
            return InputFile.Read(file.Path, (input, progress) => Compare(file.Entry, input, progress));
        }
        catch (Failure failure)
        {
            return new(failure.IsMissingFile ? EntryOutcome.Missing : EntryOutcome.Unreadable, failure.Message);
        }
    }

    /// <summary>Verifies a small regular file, on any thread. Null for whatever must wait for its turn.</summary>
    public VerifiedFile? TryVerify(ListedFile file) =>
        SmallFile.TryRead(file.Path, input => new VerifiedFile(file.Name, Compare(file.Entry, input, progress: null)));

    private CheckResult Compare(CheckLine entry, Stream input, IProgress<long>? progress) =>
        new(Matches(entry, input, progress) ? EntryOutcome.Ok : EntryOutcome.Failed);

    private bool Matches(CheckLine entry, Stream input, IProgress<long>? progress)
    {
        if (entry.Kind != CheckLineKind.Cksum)
        {
            Algorithm algorithm = entry.Model is { } model ? Named(model) : usual;
            return algorithm.Compute(input, progress) == entry.Value;
        }

        // 'cksum -a crc32b' prints zip's CRC-32 in the same layout.
        FileCrcs read = FileCrcs.Compute([Crc.Crc32Cksum, Crc.Crc32], input, progress);
        uint posix = PosixCksum.Finish((uint)read.Values[0], read.Length);
        return read.Length == entry.Length && (posix == entry.Value || read.Values[1] == entry.Value);
    }

    private Algorithm Named(CrcModel model)
    {
        lock (_named)
        {
            if (!_named.TryGetValue(model, out Algorithm? algorithm))
            {
                algorithm = Algorithm.For(model);
                _named.Add(model, algorithm);
            }

            return algorithm;
        }
    }
}
