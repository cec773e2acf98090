using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace Syndrome.Testing;

internal sealed record Outcome(int Status, byte[] Bytes, string Error)
{
    public string Output => Encoding.UTF8.GetString(Bytes);

    public JsonElement Json => JsonElement.Parse(Bytes);

    public Outcome Expect(int status)
    {
        Assert.True(Status == status, $"Exit {Status}, not {status}:\n{Error}{Output}");
        return this;
    }
}

/// <summary>A temporary directory, and programs that run in it.</summary>
internal sealed class Sandbox : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("syndrome-test-").FullName;

    public Dictionary<string, string> Variables { get; } = [];

    public string[] Names => [.. Directory.GetFileSystemEntries(Root).Select(Path.GetFileName).Order(StringComparer.Ordinal)];

    public string this[string name] => Path.Combine(Root, name);

    public void Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name]));
        File.WriteAllBytes(this[name], bytes);
    }

    public void Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public byte[] Read(string name) => File.ReadAllBytes(this[name]);

    public string ReadText(string name) => File.ReadAllText(this[name]);

    public Process Start(string program, IEnumerable<string> args)
    {
        var start = new ProcessStartInfo(program, args)
        {
            WorkingDirectory = Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start);
    }

    public Outcome Run(string program, IEnumerable<string> args, byte[] input = null)
    {
        using Process process = Start(program, args);
        using var output = new MemoryStream();
        string error = null;
        Thread[] pumps =
        [
            new(() => process.StandardOutput.BaseStream.CopyTo(output)),
            new(() => error = process.StandardError.ReadToEnd()),
            new(() => Feed(process, input ?? [])),
        ];
        Array.ForEach(pumps, pump => pump.Start());
        bool ended = process.WaitForExit(TimeSpan.FromMinutes(10));
        process.Kill(entireProcessTree: !ended);
        Array.ForEach(pumps, pump => pump.Join());
        Assert.True(ended, $"{program} did not end.");
        return new(process.ExitCode, output.ToArray(), error);
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);

    private static void Feed(Process process, byte[] input)
    {
        try
        {
            using Stream stream = process.StandardInput.BaseStream;
            stream.Write(input);
        }
        catch (IOException)
        {
            // The program may end before it has read everything.
        }
    }
}
