using System.Diagnostics;

namespace Syndrome.Benchmarks;

/// <summary>A directory on tmpfs in which whole commands run.</summary>
internal sealed class Scratch : IDisposable
{
    private readonly string _root = Directory.CreateDirectory($"/dev/shm/syndrome-bench-{Environment.ProcessId}").FullName;

    /// <summary>The build beside the benchmarks, unless SYNDROME_BINARY names another.</summary>
    public static string Syndrome => Environment.GetEnvironmentVariable("SYNDROME_BINARY") ?? Path.Combine(AppContext.BaseDirectory, "syndrome");

    public static bool IsOwnBuild => Syndrome.StartsWith(AppContext.BaseDirectory, StringComparison.Ordinal);

    /// <summary>Whether it is the lone file of a native publish. An installed tool of any kind has .store beside it.</summary>
    public static bool IsNativeBinary =>
        !File.Exists($"{Syndrome}.dll") && !Directory.Exists(Path.Combine(Path.GetDirectoryName(Syndrome)!, ".store"));

    /// <summary>Makes files of up to 20 kB, a hundred to a folder.</summary>
    public void FillTree(string name, int files)
    {
        const int PerFolder = 100, Longest = 20_000;
        var random = new Random(1);
        var bytes = new byte[Longest];
        for (int i = 0; i < files; i++)
        {
            string folder = Directory.CreateDirectory(Path.Combine(_root, name, $"folder{i / PerFolder}")).FullName;
            Span<byte> content = bytes.AsSpan(0, random.Next(Longest));
            random.NextBytes(content);
            File.WriteAllBytes(Path.Combine(folder, $"file{i}.bin"), content);
        }
    }

    /// <summary>Builds a .NET program that does nothing, and returns its path. It lies beside the benchmarks, as tmpfs may forbid running it.</summary>
    public string BuildEmptyProgram()
    {
        const string Project = """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
              </PropertyGroup>
            </Project>
            """;
        string folder = Path.Combine(AppContext.BaseDirectory, "empty");
        WriteLines("empty.csproj", [Project]);
        WriteLines("Program.cs", ["return 0;"]);
        Run("dotnet", $"build empty.csproj -c Release --disable-build-servers -o \"{folder}\"");
        return Path.Combine(folder, "empty");
    }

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
