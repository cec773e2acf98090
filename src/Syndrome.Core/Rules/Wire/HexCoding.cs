namespace Syndrome.Rules;

/// <summary>Each byte is sent as two hex digits in ASCII, as in Modbus ASCII. Either case is read.</summary>
internal sealed class HexCoding(Extent extent, bool isUpper) : WireCoding(extent)
{
    public bool IsUpper => isUpper;

    public override string Description => "each byte as two hex digits";

    protected override string Text => isUpper ? "hex" : "hex-lower";

    protected override string? Decode(ReadOnlySpan<byte> coded, int offset, List<byte> plain)
    {
        if (coded.Length % 2 != 0)
        {
            return "the frame has an odd number of hex digits";
        }

        for (int i = 0; i < coded.Length; i += 2)
        {
            if (HexDigits.Read(coded[i]) is not { } high || HexDigits.Read(coded[i + 1]) is not { } low)
            {
                return Invariant($"bytes {offset + i} and {offset + i + 1} are not two hex digits");
            }

            plain.Add((byte)((high << 4) | low));
        }

        return null;
    }

    protected override void Encode(ReadOnlySpan<byte> plain, List<byte> coded)
    {
        foreach (byte value in plain)
        {
            coded.Add(HexDigits.Write(value >> 4, isUpper));
            coded.Add(HexDigits.Write(value & 0xf, isUpper));
        }
    }
}
