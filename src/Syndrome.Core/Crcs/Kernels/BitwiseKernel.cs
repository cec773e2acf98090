namespace Syndrome.Kernels;

/// <summary>The definition, a bit at a time, on an unreflected register. The tables come from it.</summary>
internal static class BitwiseKernel
{
    public static UInt128 Update(CrcModel model, UInt128 register, ReadOnlySpan<byte> data)
    {
        foreach (byte value in data)
        {
            for (int bit = 0; bit < 8; bit++)
            {
                register = model.Modulus.TimesX(register, (value & (model.ReflectIn ? 1 << bit : 0x80 >> bit)) != 0);
            }
        }

        return register;
    }
}
