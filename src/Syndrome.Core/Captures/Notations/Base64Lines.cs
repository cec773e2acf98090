using System.Buffers.Text;

namespace Syndrome.Captures;

/// <summary>A frame in base64 on each line.</summary>
internal sealed class Base64Lines : Notation
{
    public override string Description => "base64, a frame on each line";

    /// <summary>Whether a line is spelled as base64, and is too far from hex to be hex with slips.</summary>
    public static bool LooksLike(string line)
    {
        string text = line.Trim().TrimEnd('=');
        bool hasAlphabet = text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '+' or '/');
        bool hasBothCases = text.Any(char.IsAsciiLetterUpper) && text.Any(char.IsAsciiLetterLower);
        int foreign = text.Length - text.AsSpan().CountAny(Digits.Hex) - text.AsSpan().Count('x');
        return text.Length >= 8 && line.Trim().Length % 4 == 0 && hasAlphabet && hasBothCases && 3 * foreign > text.Length;
    }

    public override bool Fits(string line) => !line.AsSpan().ContainsAny(' ', '\t') && Base64.IsValid(line);

    public override (byte[] Bytes, string? Group) Read(string line) => (Convert.FromBase64String(line), null);

    public override bool IsDamaged(string line) => line[0] != '#';

    // Words are base64 too, so some line must have padding or a sign. Lines of 64 and 76 letters are one wrapped text.
    public override bool Explains(List<string> lines) =>
        lines.TrueForAll(line => Fits(line) || !IsDamaged(line))
        && 2 * lines.Count(LooksLike) > lines.Count
        && lines.Exists(line => line.AsSpan().ContainsAny("=+/"))
        && !lines.SkipLast(1).Any(line => line.Length is 64 or 76);
}
