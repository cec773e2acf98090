using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Syndrome.Cli.Platform;

/// <summary>
/// Files that start this program under another name. On Unix they are shell scripts. On Windows they must be programs, since a batch file
/// that runs another batch file never comes back. There each is a copy of our own executable, which goes by its file's name.
/// </summary>
internal static class Launchers
{
    /// <summary>The room that .NET's executable has for the path of the assembly that it starts.</summary>
    private const int PathRoom = 1024;

    private static ReadOnlySpan<byte> Mark => "Launcher written by syndrome shims."u8;

    private static string Assembly => Path.Combine(AppContext.BaseDirectory, "syndrome.dll");

    public static string FileName(string program) => OperatingSystem.IsWindows() ? program + ".exe" : program;

    /// <summary>The other files that a shell could run for this name.</summary>
    public static string[] Rivals(string program) => OperatingSystem.IsWindows() ? [program + ".com", program + ".bat", program + ".cmd"] : [];

    public static byte[] Create(string program, string directory) => OperatingSystem.IsWindows() ? [.. Executable(directory), .. Mark] : Script(program);

    /// <summary>A script has the mark near its start, and an executable at its end.</summary>
    public static bool IsOurs(string path)
    {
        if (FileIdentity.Of(path) is null)
        {
            return false;
        }

        using Stream file = InputFile.Open(path);
        var edge = new byte[Math.Min(128, file.Length)];
        file.ReadExactly(edge);
        if (edge.AsSpan().IndexOf(Mark) >= 0)
        {
            return true;
        }

        file.Position = file.Length - edge.Length;
        file.ReadExactly(edge);
        return edge.AsSpan().EndsWith(Mark);
    }

    private static byte[] Script(string program)
    {
        // A native build is one file. Any other needs the runtime that runs it now.
        string host = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../../dotnet"));
        string[] words = RuntimeFeature.IsDynamicCodeSupported && File.Exists(host) ? [host, Assembly] : [NativeBuilds.Entry];
        string command = string.Join(' ', words.Select(word => $"'{word.Replace("'", @"'\''")}'"));
        return Encoding.UTF8.GetBytes($"#!/bin/sh\n# {Encoding.ASCII.GetString(Mark)}\nexec {command} {program} \"$@\"\n");
    }

    private static byte[] Executable(string directory)
    {
        string own = Environment.ProcessPath!;
        if (!File.Exists(Assembly))
        {
            return File.ReadAllBytes(own);
        }

        // The executable holds the assembly's path, relative to itself. A copy that stands elsewhere needs another.
        string beside = Path.ChangeExtension(Assembly, ".exe");
        string source = File.Exists(beside) ? beside : own;
        string relative = Path.GetRelativePath(Path.GetDirectoryName(source)!, Assembly);
        byte[] image = File.ReadAllBytes(source);
        int at = Math.Max(Find(image, relative), Find(image, relative.Replace('\\', '/')));
        byte[] route = Encoding.UTF8.GetBytes(RouteFrom(directory) + '\0');
        if (at < 0 || route.Length > PathRoom)
        {
            throw new Failure("A launcher is a copy of syndrome.exe. Install the tool, and run shims as 'syndrome shims', not through 'dotnet'.");
        }

        route.CopyTo(image, at);
        return image;
    }

    // No relative path leads to another drive. The program's files are then copied to a folder beside the launchers.
    private static string RouteFrom(string directory)
    {
        const string Copy = ".syndrome";
        string route = Path.GetRelativePath(directory, Assembly);
        if (!Path.IsPathRooted(route))
        {
            return route;
        }

        OutputFile.CreateDirectory(Path.Combine(directory, Copy));
        foreach (string file in Directory.GetFiles(AppContext.BaseDirectory))
        {
            File.Copy(file, Path.Combine(directory, Copy, Path.GetFileName(file)), overwrite: true);
        }

        return Path.Combine(Copy, Path.GetFileName(Assembly));
    }

    private static int Find(byte[] image, string path) => image.AsSpan().IndexOf(Encoding.UTF8.GetBytes(path + '\0'));
}
