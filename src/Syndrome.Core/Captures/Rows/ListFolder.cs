using System.Text;

namespace Syndrome.Captures;

/// <summary>Puts a list in brackets that runs over several lines, such as a C array, on one line.</summary>
internal sealed class ListFolder
{
    private readonly StringBuilder _list = new();
    private bool _isAfterOpening;

    /// <summary>The line where the unfinished list starts, or 0.</summary>
    public long OpenLine { get; private set; }

    public static List<SampleLine> Fold(List<SampleLine> sample)
    {
        var folder = new ListFolder();
        List<SampleLine> folded = [.. sample.Select(folder.Add).OfType<SampleLine>()];
        return folder.OpenLine == 0 ? folded : [.. folded, new(folder.OpenLine, $"{folder._list} }}")];
    }

    /// <summary>Gives the line itself, the list that it completes, or null within a list.</summary>
    public SampleLine? Add(SampleLine line)
    {
        ReadOnlySpan<char> code = WithoutComments(line.Text);
        if (OpenLine > 0)
        {
            return Continue(code);
        }

        if (code.IsEmpty)
        {
            return line;
        }

        int opening = code.LastIndexOfAny('{', '[');
        bool isOpen = opening >= 0 && !code[opening..].ContainsAny('}', ']');
        ReadOnlySpan<char> items = code[(opening + 1)..].TrimStart();
        bool startsList = (isOpen && code[^1] == ',') || (_isAfterOpening && opening < 0 && code.Contains(','));
        _isAfterOpening = isOpen && items.IsEmpty;
        if (!startsList || !(items is [>= '0' and <= '9', ..] or ['-', ..] || items.StartsWith("(byte)")))
        {
            return line;
        }

        OpenLine = line.Number;
        _list.Clear().Append('{');
        return Continue(items);
    }

    private static ReadOnlySpan<char> WithoutComments(string text)
    {
        int start = text.IndexOf("/*", StringComparison.Ordinal), end = text.LastIndexOf("*/", StringComparison.Ordinal);
        ReadOnlySpan<char> code = start >= 0 && end > start ? WithoutBlocks(text) : text;
        code = code.IndexOf("//") is >= 0 and var slashes ? code[..slashes] : code;
        return (code.IndexOf('#') is >= 0 and var hash ? code[..hash] : code).Trim();
    }

    private static string WithoutBlocks(string text) =>
        string.Concat(text.Split("/*").Select((part, index) => index == 0 ? part : part.Split("*/", 2)[^1]));

    private SampleLine? Continue(ReadOnlySpan<char> code)
    {
        int closing = code.IndexOfAny('}', ']');
        _list.Append(' ').Append(closing < 0 ? code : code[..closing]);
        if (_list.Length > LineSource.MaxLineBytes)
        {
            throw new FormatException("A frame is longer than the limit of 1 MiB.");
        }

        if (closing < 0)
        {
            return null;
        }

        var list = new SampleLine(OpenLine, _list.Append('}').ToString());
        OpenLine = 0;
        return list;
    }
}

/// <summary>Hands another layout the lines with their lists folded.</summary>
internal sealed class FoldedLists(Layout lines) : Layout
{
    private readonly ListFolder _folder = new();

    public override string Description => "lists in brackets, each a frame";

    public override bool IsBinary => lines.IsBinary;

    public override CapturedFrame? Read(ReadOnlySpan<char> line, long number) =>
        _folder.Add(new(number, line.ToString())) is { } folded ? lines.Read(folded.Text, folded.Number) : null;

    public override CapturedFrame? Finish() =>
        _folder.OpenLine == 0 ? lines.Finish() : throw Fault(_folder.OpenLine, "The list that starts here is never closed.");
}
