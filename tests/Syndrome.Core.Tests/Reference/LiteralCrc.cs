namespace Syndrome.Tests;

/// <summary>A CRC as the catalogue defines it: a shift register, a bit at a time. Nothing here is shared with the library.</summary>
internal static class LiteralCrc
{
    public static UInt128 Of(CrcModel model, byte[] data) => Prefixes(model, data).Last();

    public static UInt128 Of(CrcModel model, string bits) => Finish(model, bits.Aggregate(model.Init, (register, bit) => Step(model, register, bit == '1')));

    /// <summary>The CRCs of the first 0, 1, 2, ... bytes.</summary>
    public static IEnumerable<UInt128> Prefixes(CrcModel model, byte[] data)
    {
        UInt128 register = model.Init;
        foreach (byte value in data)
        {
            yield return Finish(model, register);
            for (int i = 0; i < 8; i++)
            {
                register = Step(model, register, ((value >> (model.ReflectIn ? i : 7 - i)) & 1) == 1);
            }
        }

        yield return Finish(model, register);
    }

    public static CrcModel Model(this Random random, int width, bool? reflected = null, bool odd = false)
    {
        UInt128 Value() => BitConverter.ToUInt128(random.Bytes(16)) >> (128 - width);
        return new(width, Value() | (odd ? 1u : 0u), Value(), reflected ?? random.Next(2) == 0, reflected ?? random.Next(2) == 0, Value());
    }

    private static UInt128 Step(CrcModel model, UInt128 register, bool bit) =>
        (register << (128 - model.Width) << 1 >> (128 - model.Width)) ^ ((register >> (model.Width - 1) == 1) != bit ? model.Poly : 0);

    private static UInt128 Finish(CrcModel model, UInt128 register)
    {
        UInt128 mirrored = 0;
        for (int i = 0; model.ReflectOut && i < model.Width; i++)
        {
            mirrored = (mirrored << 1) | ((register >> i) & 1);
        }

        return (model.ReflectOut ? mirrored : register) ^ model.XorOut;
    }
}
