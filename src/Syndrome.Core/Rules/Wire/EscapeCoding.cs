namespace Syndrome.Rules;

/// <summary>Byte stuffing: some bytes are sent as an escape byte and a substitute. Flags at either end of the frame are no part of it.</summary>
internal sealed class EscapeCoding(Extent extent, byte escape, IReadOnlyList<(byte Plain, byte Sent)> map) : WireCoding(extent)
{
    private const string HdlcText = "escape(byte=0x7d xor=0x20 bytes=0x7d,0x7e flag=0x7e)";
    private const string SlipText = "escape(byte=0xdb map=0xc0:0xdc,0xdb:0xdd flag=0xc0)";

    public byte Escape => escape;

    /// <summary>The bytes that are escaped, each with its substitute.</summary>
    public IReadOnlyList<(byte Plain, byte Sent)> Map { get; } = [.. map.OrderBy(pair => pair.Plain)];

    /// <summary>Where every substitute is its byte XOR one value: that value. A receiver then undoes any escape.</summary>
    public byte? Xor { get; init; }

    /// <summary>The byte that stands between frames.</summary>
    public byte? Flag { get; init; }

    public override string Description => Text switch
    {
        "hdlc" => "HDLC's byte stuffing, between 7e flags",
        "slip" => "SLIP's byte stuffing",
        _ => Invariant($"byte stuffing with the escape byte {escape:x2}"),
    };

    protected override string Text
    {
        get
        {
            string text = new ParameterWriter("escape")
                .Hex("byte", escape, 8, always: true)
                .Hex("xor", Xor ?? 0, 8, always: Xor is not null)
                .Word("bytes", string.Join(',', Map.Select(pair => Hex(pair.Plain))), when: Xor is not null)
                .Word("map", string.Join(',', Map.Select(pair => $"{Hex(pair.Plain)}:{Hex(pair.Sent)}")), when: Xor is null)
                .Hex("flag", Flag ?? 0, 8, always: Flag is not null)
                .ToString();
            return text switch
            {
                HdlcText => "hdlc",
                SlipText => "slip",
                _ => text,
            };
        }
    }

    public static EscapeCoding Hdlc(Extent extent) => ByXor(extent, 0x7d, 0x20, [0x7d, 0x7e], flag: 0x7e);

    public static EscapeCoding Slip(Extent extent) => new(extent, 0xdb, [(0xc0, 0xdc), (0xdb, 0xdd)]) { Flag = 0xc0 };

    public static EscapeCoding ByXor(Extent extent, byte escape, byte xor, IEnumerable<byte> escaped, byte? flag) =>
        new(extent, escape, [.. escaped.Select(plain => (plain, (byte)(plain ^ xor)))]) { Xor = xor, Flag = flag };

    public override FrameFault? TryDecode(FrameBits wire, out FrameBits plain)
    {
        var (leading, trailing) = Flags(wire);
        return base.TryDecode(new(wire.Bytes[leading..^trailing], wire.Length - (8 * (leading + trailing))), out plain);
    }

    public override FrameFault? TryEncode(FrameBits plain, FrameBits? original, out FrameBits wire)
    {
        FrameFault? fault = base.TryEncode(plain, original, out wire);
        if (fault is null && Flag is { } flag)
        {
            var (leading, trailing) = original is { } frame ? Flags(frame) : (1, 1);
            wire = new([.. Enumerable.Repeat(flag, leading), .. wire.Bytes, .. Enumerable.Repeat(flag, trailing)]);
        }

        return fault;
    }

    protected override string? Decode(ReadOnlySpan<byte> coded, int offset, List<byte> plain)
    {
        for (int i = 0; i < coded.Length; i++)
        {
            if (coded[i] == Flag)
            {
                return Invariant($"the flag {coded[i]:x2} stands inside the frame");
            }

            if (coded[i] != escape)
            {
                plain.Add(coded[i]);
            }
            else if (++i < coded.Length && Original(coded[i]) is { } original)
            {
                plain.Add(original);
            }
            else
            {
                return Invariant($"an escape byte {escape:x2} is not followed by a substitute");
            }
        }

        return null;
    }

    protected override void Encode(ReadOnlySpan<byte> plain, List<byte> coded)
    {
        foreach (byte value in plain)
        {
            coded.AddRange(Substitute(value) is { } sent ? [escape, sent] : [value]);
        }
    }

    private static string Hex(byte value) => Words.ToHex(value, 8);

    private (int Leading, int Trailing) Flags(FrameBits wire)
    {
        if (Flag is not { } flag || wire.Length % 8 != 0)
        {
            return (0, 0);
        }

        ReadOnlySpan<byte> rest = wire.Bytes.AsSpan().TrimStart(flag);
        return (wire.Bytes.Length - rest.Length, rest.Length - rest.TrimEnd(flag).Length);
    }

    private byte? Original(byte sent) =>
        Xor is { } xor ? (byte)(sent ^ xor) : Map.Where(pair => pair.Sent == sent).Select(pair => (byte?)pair.Plain).FirstOrDefault();

    private byte? Substitute(byte plain) => Map.Where(pair => pair.Plain == plain).Select(pair => (byte?)pair.Sent).FirstOrDefault();
}
