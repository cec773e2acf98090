namespace Syndrome.Cli.Commands;

/// <summary>An open input, its output, and the progress between them. Without <see cref="Commit"/>, the output stays as it was.</summary>
internal sealed class FileJob : IDisposable
{
    private readonly OutputFile? _output;

    public FileJob(string inputPath, string? outputPath, string label, bool needsLength)
    {
        (InputName, OutputPath) = (InputFile.NameOf(inputPath), outputPath);
        Input = InputFile.Open(inputPath);
        try
        {
            _output = outputPath is null ? null : OutputFile.Create(outputPath);
            Input = needsLength ? InputFile.Measured(Input) : Input;
        }
        catch
        {
            _output?.Dispose();
            Input.Dispose();
            throw;
        }

        Progress = new(label, InputFile.LengthOf(Input));
    }

    public string InputName { get; }

    public string? OutputPath { get; }

    public Stream Input { get; }

    public Stream Output => _output?.Stream ?? Stream.Null;

    public bool OutputIsDirect => _output?.IsDirect ?? true;

    public Progress Progress { get; }

    public void Commit(string? otherPath = null)
    {
        // Windows cannot replace a file that is open, and the output may be the input.
        Input.Dispose();
        _output?.Commit(otherPath);
    }

    public void Dispose()
    {
        Progress.Dispose();
        Input.Dispose();
        _output?.Dispose();
    }
}
