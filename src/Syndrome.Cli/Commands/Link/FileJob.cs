namespace Syndrome.Cli.Commands;

/// <summary>An open input, its output, and the progress between them. Without <see cref="Commit"/>, the output stays as it was.</summary>
internal sealed class FileJob : IDisposable
{
    private readonly OutputFile? _output;
    private readonly FileIdentity? _inputIdentity;
    private readonly long? _length;

    public FileJob(string inputPath, string? outputPath, string label, bool needsLength)
    {
        (InputName, OutputPath) = (InputFile.NameOf(inputPath), outputPath);
        Input = InputFile.Open(inputPath);
        try
        {
            _output = outputPath is null ? null : OutputFile.Create(outputPath, inputPath);
            Input = needsLength ? InputFile.Measured(Input) : Input;
        }
        catch
        {
            _output?.Dispose();
            Input.Dispose();
            throw;
        }

        _inputIdentity = InputFile.IdentityOf(inputPath);
        _length = InputFile.LengthOf(Input);
        Progress = new(label, _length);
    }

    public string InputName { get; }

    public string? OutputPath { get; }

    public Stream Input { get; }

    public Stream Output => _output?.Stream ?? Stream.Null;

    public bool OutputIsDirect => _output?.IsDirect ?? true;

    public Progress Progress { get; }

    public void Commit()
    {
        CloseInput();
        _output?.Commit();
    }

    /// <summary>Keeps the output so far as OUT.partial, or under a longer name where that is the input. Returns the name.</summary>
    public string CommitPartial()
    {
        CloseInput();
        string partial = $"{OutputPath}.partial";
        while (_inputIdentity is not null && FileIdentity.Of(partial) == _inputIdentity)
        {
            partial += ".partial";
        }

        _output?.CommitAs(partial);
        return partial;
    }

    public void Dispose()
    {
        Progress.Dispose();
        Input.Dispose();
        _output?.Dispose();
    }

    // Windows cannot replace a file that is open, and the output may be the input.
    private void CloseInput()
    {
        InputFile.RequireUnshrunk(Input, _length, InputName);
        Input.Dispose();
    }
}
