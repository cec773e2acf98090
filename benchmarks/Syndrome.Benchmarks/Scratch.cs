using System.Diagnostics;

namespace Syndrome.Benchmarks;

/// <summary>A directory on tmpfs in which whole commands run.</summary>
internal sealed class Scratch : IDisposable
{
    private readonly string _root = Directory.CreateDirectory($"/dev/shm/syndrome-bench-{Environment.ProcessId}").FullName;

    /// <summary>The build beside the benchmarks, unless SYNDROME_BINARY names another.</summary>
    public static string Syndrome => Environment.GetEnvironmentVariable("SYNDROME_BINARY") ?? Path.Combine(AppContext.BaseDirectory, "syndrome");

    public static bool IsOwnBuild => Syndrome.StartsWith(AppContext.BaseDirectory, StringComparison.Ordinal);

    public void Fill(string name, int mebibytes)
    {
        using FileStream file = File.Create(Path.Combine(_root, name));
        var block = new byte[1 << 20];
        for (int i = 0; i < mebibytes; i++)
        {
            Random.Shared.NextBytes(block);
            file.Write(block);
        }
    }

    public void WriteLines(string name, IEnumerable<string> lines) => File.WriteAllLines(Path.Combine(_root, name), lines);

    public void Delete(string name) => File.Delete(Path.Combine(_root, name));

    public string Run(string program, string arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, arguments) { WorkingDirectory = _root, RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Race.Require(process.ExitCode == 0, $"{program} {arguments} failed");
        return output;
    }

    public void Dispose() => Directory.Delete(_root, recursive: true);
}
