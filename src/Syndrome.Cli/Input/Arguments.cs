using System.Text.Unicode;

namespace Syndrome.Cli.Input;

/// <summary>What the shell and the runtime may have done to the words of the command line.</summary>
internal static class Arguments
{
    private const char Replacement = '\ufffd';

    /// <summary>Whether the text stands for bytes that were not UTF-8. The runtime has replaced those, so they are lost.</summary>
    public static bool IsMangled(string text)
    {
        if (OperatingSystem.IsWindows() || !text.Contains(Replacement))
        {
            return false;
        }

        // Only Linux can tell whether the replacement character itself was typed.
        const string RawArguments = "/proc/self/cmdline";
        return !File.Exists(RawArguments) || !Utf8.IsValid(File.ReadAllBytes(RawArguments));
    }

    /// <summary>Windows' cmd passes single quotes on, and splits the text between them at its spaces.</summary>
    public static void HintAtSingleQuotes(string[] args)
    {
        int first = Array.FindIndex(args, word => word.StartsWith('\''));
        if (first >= 0 && args.Skip(first).Any(word => word.Length > 1 && word.EndsWith('\'')))
        {
            Terminal.Hint("The single quotes are part of the argument. Windows' cmd does not remove them: use double quotes.");
        }
    }
}
