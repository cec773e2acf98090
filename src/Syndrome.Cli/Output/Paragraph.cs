namespace Syndrome.Cli.Output;

/// <summary>Breaks text into lines that fit the terminal. No word or number is split, so a single one can still be too long.</summary>
internal static class Paragraph
{
    /// <summary>Writes text whose further lines are indented.</summary>
    public static void WriteParagraph(this TextWriter writer, string text, int indent = 0) => writer.WriteLine(Wrap(text, Terminal.Width, indent));

    /// <summary>Writes a command line, indented, with the shell's mark for a line that goes on.</summary>
    public static void WriteCommand(this TextWriter writer, string command)
    {
        string mark = OperatingSystem.IsWindows() ? " ^" : " \\";
        string line = " ";
        foreach (string word in ShellWords(command))
        {
            bool isLast = command.EndsWith(word, StringComparison.Ordinal);
            if (!string.IsNullOrWhiteSpace(line) && line.Length + 1 + word.Length + (isLast ? 0 : mark.Length) > Terminal.Width)
            {
                writer.WriteLine(line + mark);
                line = "   ";
            }

            line += " " + word;
        }

        writer.WriteLine(line);
    }

    public static string Wrap(string text, int width, int indent = 0)
    {
        List<string> lines = [];
        string rest = text;
        int start = indent;
        while (rest.Length > width && BreakPoint(rest, start, width) is { } end)
        {
            lines.Add(rest[..end].TrimEnd());
            rest = rest[end..].TrimStart();

            // A long word gives up as much of the indent as it needs.
            start = Math.Clamp(width - (BreakPoint(rest, start: 0, width: 1) ?? rest.Length), 0, indent);
            rest = new string(' ', start) + rest;
        }

        lines.Add(rest);
        return string.Join('\n', lines);
    }

    /// <summary>The last place up to the width where a line may end, or else the first one after it.</summary>
    private static int? BreakPoint(string text, int start, int width)
    {
        int? best = null;
        for (int end = Math.Max(1, start - 1); end < text.Length && (end <= width || best is null); end++)
        {
            bool endsWord = text[end] == ' ' && text[end - 1] != ' ';
            bool endsTerm = text[end - 1] == '+' && text[end] == 'x';
            if (endsWord || endsTerm)
            {
                best = end;
            }
        }

        return best;
    }

    // A space between double quotes does not end a word.
    private static IEnumerable<string> ShellWords(string command)
    {
        string word = "";
        foreach (string piece in command.Split(' '))
        {
            word = word.Length == 0 ? piece : $"{word} {piece}";
            if (word.Count('"') % 2 == 0)
            {
                yield return word;
                word = "";
            }
        }

        if (word.Length > 0)
        {
            yield return word;
        }
    }
}
