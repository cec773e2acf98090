namespace Syndrome.Kernels;

/// <summary>
/// The mathematics of <see cref="LaneKernel{TAffine}"/>. A byte stands for eight powers of x. Where each of them is, modulo P, a sum of
/// the powers that stand at the same place in a few later vectors, the byte can be cleared by adding a bit matrix's image of it to each
/// of those, and the remainder stays the same. A CRC of w bytes needs w such taps, or one more where their powers are dependent.
/// </summary>
internal static class LanePlan
{
    /// <summary>
    /// How many vectors later each tap lies. The shortest hides the latency of a step, and the longest fills half the registers.
    /// Of the lags between, these need few extra taps over the catalogue, and none for CRC-32 and CRC-32C.
    /// </summary>
    public const int Lag0 = 16, Lag1 = 6, Lag2 = 11, Lag3 = 5, Lag4 = 8;

    /// <summary>An 8×8 matrix in GFNI's layout for each of the fewest first taps that will do, or null if all are too few.</summary>
    public static ulong[]? Find(CrcModel model)
    {
        UInt128[] Powers(int lag)
        {
            UInt128[] powers = model.Modulus.Multiples(model.Modulus.PowerOfX((uint)(512 * (Lag0 - lag))), 8);
            return model.ReflectIn ? [.. Enumerable.Reverse(powers)] : powers;
        }

        UInt128[] cleared = Powers(0);
        var basis = new Basis();
        int terms = 0;
        foreach (int lag in new[] { Lag0, Lag1, Lag2, Lag3, Lag4 })
        {
            foreach (UInt128 power in Powers(lag))
            {
                basis.Add(power, UInt128.One << terms++);
            }

            if (Solve(basis, cleared, terms / 8) is { } matrices)
            {
                return matrices;
            }
        }

        return null;
    }

    private static ulong[]? Solve(Basis basis, UInt128[] cleared, int taps)
    {
        var matrices = new ulong[taps];
        for (int from = 0; from < 8; from++)
        {
            if (basis.Solve(cleared[from]) is not { } image)
            {
                return null;
            }

            for (int to = 0; to < 8 * taps; to++)
            {
                matrices[to / 8] |= (((ulong)image >> to) & 1) << ((8 * (7 - (to % 8))) + from);
            }
        }

        return matrices;
    }
}
