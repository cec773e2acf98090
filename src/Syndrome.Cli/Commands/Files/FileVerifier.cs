using Syndrome.Rules;

namespace Syndrome.Cli.Commands;

internal enum CheckOutcome
{
    Ok,
    Failed,
    Unreadable,
    Missing,
    Malformed,
}

/// <summary>What became of a line in a list, and why, where it could not be judged.</summary>
internal readonly record struct CheckResult(CheckOutcome Outcome, string? Problem = null);

/// <summary>Compares listed files with their entries. <paramref name="usual"/> is for the lines that name no model.</summary>
internal sealed class FileVerifier(CrcModel usual)
{
    private readonly Dictionary<CrcModel, Crc> _engines = [];

    public CheckResult Verify(ListedFile file)
    {
        if (file.HasLegacyName)
        {
            return new(CheckOutcome.Unreadable, $"Cannot read '{file.Name}': its name is not valid UTF-8.");
        }

        try
        {
            return new(Matches(file) ? CheckOutcome.Ok : CheckOutcome.Failed);
        }
        catch (Failure failure)
        {
            return new(failure.IsMissingFile ? CheckOutcome.Missing : CheckOutcome.Unreadable, failure.Message);
        }
    }

    private bool Matches(ListedFile file)
    {
        CheckLine entry = file.Entry;
        if (entry.Kind != CheckLineKind.Cksum)
        {
            return FileCrcs.Read(file.Path, [Engine(entry.Model ?? usual)]).Values[0] == entry.Value;
        }

        // 'cksum -a crc32b' prints zip's CRC-32 in the same layout.
        FileCrcs read = FileCrcs.Read(file.Path, [Crc.Crc32Cksum, Crc.Crc32]);
        uint posix = PosixCksum.Finish((uint)read.Values[0], read.Length);
        return read.Length == entry.Length && (posix == entry.Value || read.Values[1] == entry.Value);
    }

    private Crc Engine(CrcModel model)
    {
        if (!_engines.TryGetValue(model, out Crc? engine))
        {
            engine = new(model);
            _engines.Add(model, engine);
        }

        return engine;
    }
}
