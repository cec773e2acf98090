using Syndrome.Captures;

namespace Syndrome.Lab.Pages;

/// <summary>Words what the reader of captures has to say for a page, which lacks the command's options.</summary>
internal static class CaptureAdvice
{
    /// <summary>How the text was read, or null where that is no news.</summary>
    public static string? Summary(CaptureReader reader)
    {
        List<string> sentences = [];
        if (!reader.IsPlain)
        {
            sentences.Add($"Read as {reader.Reading}.");
        }

        if (reader.SkippedLines > 0)
        {
            sentences.Add($"Skipped {Count(reader.SkippedLines, "line")} with no frame.");
        }

        sentences.AddRange(reader.Warnings);
        return sentences.Count == 0 ? null : string.Join(' ', sentences);
    }

    public static string? ForPage(string? message)
    {
        message = message?.Replace("say so with --binary", "choose Bits above");
        bool namesOption = message?.Contains("--", StringComparison.Ordinal) == true;
        return namesOption ? $"{message} These are options of the command \"syndrome frames\", whose output you can paste here." : message;
    }
}
