namespace Syndrome.Captures;

/// <summary>An address, fields, and then a length, an equals sign and words of four bytes, as usbmon writes them.</summary>
internal sealed class CountedWords : Notation
{
    private const int AddressWord = 3;

    public override string Description => "USB transfers, each with its length before its data";

    public override bool Fits(string line) =>
        line.Contains(':', StringComparison.Ordinal)
        && Words(line) is [_, _, "S" or "C" or "E", ['B' or 'C' or 'I' or 'Z', 'i' or 'o', ':', ..], _, _, ..];

    public override (byte[] Bytes, string? Group) Read(string line)
    {
        string[] words = Words(line);
        int sign = Array.IndexOf(words, "=");
        if (sign < 0)
        {
            return ([], null);
        }

        return (ReadCounted(string.Concat(words[(sign + 1)..]), Digits.Number(words[sign - 1]) ?? 0), words[AddressWord]);
    }
}
