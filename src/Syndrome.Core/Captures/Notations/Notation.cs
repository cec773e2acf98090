using static Syndrome.Text.Quoting;

namespace Syndrome.Captures;

/// <summary>A way to write a frame on a line. Lines come trimmed, and are not empty.</summary>
internal abstract class Notation
{
    public abstract string Description { get; }

    public abstract bool Fits(string line);

    /// <summary>Reads a line that fits.</summary>
    public abstract (byte[] Bytes, string? Group) Read(string line);

    /// <summary>Whether a line that does not fit has data that would be lost.</summary>
    public virtual bool IsDamaged(string line) => new LineTokens(line).LooksLikeData();

    public virtual bool Explains(List<string> lines)
    {
        int fitting = lines.Count(Fits);
        return fitting > 0 && fitting >= lines.Count(line => !Fits(line) && IsDamaged(line));
    }

    protected static string[] Words(string line) => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    protected static byte[] ReadCounted(string digits, long length)
    {
        byte[]? bytes = digits.Length == 0 ? [] : Digits.Pairs(digits, Token.Apart);
        if (bytes is null)
        {
            throw new FormatException($"{Quote(digits)} is not whole bytes in hex.");
        }

        if (bytes.Length != length)
        {
            throw new FormatException(Invariant($"Its length is given as {length}, but it has {Count(bytes.Length, "byte")}."));
        }

        return bytes;
    }
}
