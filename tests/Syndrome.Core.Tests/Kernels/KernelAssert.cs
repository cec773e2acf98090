namespace Syndrome.Tests.Kernels;

internal static class KernelAssert
{
    /// <summary>
    /// Compares engines with the shift register. The data touches an unreadable page at one end and then at the other, which also
    /// gives every alignment.
    /// </summary>
    public static void Agree(CrcModel model, int longest, int stride, params Crc[] engines)
    {
        byte[] data = Samples.Bytes(longest, model.Width);
        UInt128[] expected = [.. LiteralCrc.Prefixes(model, data)];
        using var memory = new GuardedMemory(longest);
        for (int length = 0; length <= longest; length += stride)
        {
            ReadOnlySpan<byte> input = data.AsSpan(0, length);
            foreach (Crc engine in engines)
            {
                if (engine.Compute(memory.AtEnd(input)) != expected[length] || engine.Compute(memory.AtStart(input)) != expected[length])
                {
                    Assert.Fail($"Engine {Array.IndexOf(engines, engine)} is wrong for {length} bytes of {model}.");
                }
            }
        }
    }
}
