namespace Syndrome.Kernels;

/// <summary>
/// The mathematics of <see cref="LaneKernel{TAffine}"/>. A block is k·w vectors of 64 bytes, for a CRC of w bytes, and a group is
/// the w vectors that lie k apart. The w bytes at one position of a group stand for the terms x^(b + 512·k·i), b &lt; 8, i &lt; w.
/// Where each of those terms, moved one block forward, is a sum of them modulo P, the move is a bit matrix on the w bytes.
/// </summary>
/// <param name="Groups">k, the number of independent chains.</param>
/// <param name="Matrices">Entry 4i + j is the 8×8 matrix, in GFNI's layout, that gives byte j's share of the new byte i.</param>
internal sealed record LanePlan(int Groups, ulong[] Matrices)
{
    public const int MostVectors = 48;

    /// <summary>Starts at 16 vectors a block, which hides the latency of a step.</summary>
    public static LanePlan? Find(CrcModel model)
    {
        for (int groups = (15 / model.Bytes) + 1; groups * model.Bytes <= MostVectors; groups++)
        {
            if (Solve(model, groups) is { } matrices)
            {
                return new(groups, matrices);
            }
        }

        return null;
    }

    private static ulong[]? Solve(CrcModel model, int groups)
    {
        Modulus modulus = model.Modulus;
        int bits = 8 * model.Bytes;
        var terms = new UInt128[bits];
        var basis = new Basis();
        UInt128 apart = modulus.PowerOfX((uint)(512 * groups)), forward = 1;
        for (int i = model.Bytes - 1; i >= 0; i--, forward = modulus.Multiply(forward, apart))
        {
            UInt128[] multiples = modulus.Multiples(forward, 8);
            for (int bit = 0; bit < 8; bit++)
            {
                basis.Add(terms[(8 * i) + bit] = multiples[model.ReflectIn ? 7 - bit : bit], UInt128.One << ((8 * i) + bit));
            }
        }

        var matrices = new ulong[16];
        for (int from = 0; from < bits; from++)
        {
            if (basis.Solve(modulus.Multiply(terms[from], forward)) is not { } image)
            {
                return null;
            }

            for (int to = 0; to < bits; to++)
            {
                matrices[(4 * (to / 8)) + (from / 8)] |= (((ulong)image >> to) & 1) << ((8 * (7 - (to % 8))) + (from % 8));
            }
        }

        return matrices;
    }
}
