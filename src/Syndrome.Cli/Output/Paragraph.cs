namespace Syndrome.Cli.Output;

internal static class Paragraph
{
    private const int Width = 100;

    /// <summary>Breaks prose into lines between its words.</summary>
    public static string Wrap(string text) =>
        text.Length > Width && text.LastIndexOf(' ', Width) is > 0 and var end ? $"{text[..end]}\n{Wrap(text[(end + 1)..])}" : text;
}
