using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Syndrome.Cli.Commands;

internal sealed class ShimsCommand : Verb
{
    private const string Mark = "Launcher written by syndrome shims.";

    private readonly Argument<string> _directory;
    private readonly Option<bool> _force, _json;

    public ShimsCommand()
        : base("shims", "Put launchers named crc_encoder, crc_decoder and linksim in a directory.", "shims .")
    {
        _directory = AddPath("DIR", "Where the launchers go. It is made if need be.");
        _force = AddFlag("--force", "Replace other files of those names, such as your own programs.");
        _json = AddJson();
        SetAction(Run);
    }

    /// <summary>The words that start this program again. A native build is one file; any other needs the runtime that runs it now.</summary>
    private static string[] Launch => RuntimeFeature.IsDynamicCodeSupported
        && Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet")) is var host
        && File.Exists(host)
        ? [host, Path.Combine(AppContext.BaseDirectory, "syndrome.dll")]
        : [Environment.ProcessPath!];

    private static string Script(string program) => OperatingSystem.IsWindows()
        ? $"@rem {Mark}\r\n@{string.Join(' ', Launch.Select(word => $"\"{word.Replace("%", "%%")}\""))} {program} %*\r\n"
        : $"#!/bin/sh\n# {Mark}\nexec {string.Join(' ', Launch.Select(word => $"'{word.Replace("'", @"'\''")}'"))} {program} \"$@\"\n";

    private static bool IsSomeoneElses(string path)
    {
        if (!Path.Exists(path))
        {
            return false;
        }

        using Stream file = InputFile.Open(path);
        var start = new byte[128];
        return !Encoding.ASCII.GetString(start, 0, file.Read(start)).Contains(Mark);
    }

    private int Run(ParseResult parse)
    {
        string directory = parse.GetRequiredValue(_directory);
        OutputFile.CreateDirectory(directory);
        var shims = ClassicProgram.All
            .Select(program => (program.Name, Path: Path.Combine(directory, program.Name + (OperatingSystem.IsWindows() ? ".cmd" : ""))))
            .ToList();
        if (!parse.GetValue(_force) && shims.Select(shim => shim.Path).FirstOrDefault(IsSomeoneElses) is { } taken)
        {
            throw new Failure($"'{taken}' exists and is not one of our launchers, so nothing was written. Choose another directory, or give --force.");
        }

        foreach (var (name, path) in shims)
        {
            OutputFile.WriteText(path, Script(name));
            if (!OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(path, File.GetUnixFileMode(path) | UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute);
            }
        }

        new Report(parse.GetValue(_json)).Print(
            () => new() { ["files"] = Json.Array(shims, shim => shim.Path) },
            text => shims.ForEach(shim => text.WriteLine(shim.Path)));
        return ExitCode.Good;
    }
}
