namespace Syndrome.Rules;

/// <summary>Whitening: the bytes are XORed with a fixed mask, which repeats. It also serves frames that are not whole bytes.</summary>
internal sealed class MaskCoding(Extent extent, byte[] mask) : WireCoding(extent)
{
    public IReadOnlyList<byte> Mask => mask;

    public override string Description => "an XOR with a fixed mask";

    protected override string Text => $"mask(0x{Convert.ToHexStringLower(mask)})";

    public override FrameFault? TryDecode(FrameBits wire, out FrameBits plain)
    {
        FrameFault? fault = base.TryDecode(new(wire.Bytes), out plain);
        plain = new(BitString.FromBytes(plain.Bytes, wire.Length).ToBytes(), wire.Length);
        return fault;
    }

    public override FrameFault? TryEncode(FrameBits plain, FrameBits? original, out FrameBits wire) => TryDecode(plain, out wire);

    protected override string? Decode(ReadOnlySpan<byte> coded, int offset, List<byte> plain)
    {
        Encode(coded, plain);
        return null;
    }

    protected override void Encode(ReadOnlySpan<byte> plain, List<byte> coded)
    {
        for (int i = 0; i < plain.Length; i++)
        {
            coded.Add((byte)(plain[i] ^ mask[i % mask.Length]));
        }
    }
}
