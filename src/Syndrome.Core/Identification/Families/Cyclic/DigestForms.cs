using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>The LFSR digests of a known generator that fit a field. A digest is linear in its key, so elimination gives that.</summary>
internal sealed class DigestForms(Scene scene, Field field, Pair[] pairs)
{
    private const double Base = 7;

    /// <summary>Any one pair may hold a bad frame, so the key is solved from each of a few.</summary>
    private const int Attempts = 4, PairsEach = 3;

    public IEnumerable<Proposal> For(Polynomial generator, Coverage coverage, double cost)
    {
        var message = new Message(scene, field, coverage);
        foreach (var (shiftsLeft, reflectIn) in new[] { (false, false), (true, false), (false, true), (true, true) })
        {
            // Shifting right is multiplying by x with the bits mirrored.
            ulong taps = (ulong)generator.LowBits & field.Mask;
            taps = shiftsLeft ? taps : (ulong)Words.Reflect(taps, field.Bits);
            LfsrAlgorithm Digest(ulong key, ulong xorOut) => new(field.Bits, taps, key, reflectIn) { ShiftsLeft = shiftsLeft, XorOut = xorOut };

            LfsrAlgorithm[] units = [.. Enumerable.Range(0, field.Bits).Select(bit => Digest(1ul << bit, 0))];
            for (int attempt = 0; attempt < Attempts && PairsEach * attempt < pairs.Length; attempt++)
            {
                if (SolveKey(units, message, pairs.AsSpan(PairsEach * attempt)) is { } key and not 0
                    && Digest(key, 0) is var plain
                    && scene.Vote(8, frame => message.Compute(plain, frame) ^ field.Values[frame]) is { } xorOut)
                {
                    double constants = (2 * field.Bits) + Cost.OfConstant(xorOut, field.Bits) + (shiftsLeft == reflectIn ? 0 : 1);
                    yield return new(new(Digest(key, xorOut), coverage, field.Storage), Base + cost + constants);
                    break;
                }
            }
        }
    }

    // One difference fixes the key unless it shares a factor with the generator, so a few are stacked.
    private ulong? SolveKey(LfsrAlgorithm[] units, Message message, ReadOnlySpan<Pair> from)
    {
        Pair[] used = [.. from[..Math.Min(from.Length, PairsEach + 1)]];
        UInt128 Stacked(Func<int, ulong> valueOf) =>
            used.Aggregate(UInt128.Zero, (stack, pair) => (stack << field.Bits) | (valueOf(pair.Left) ^ valueOf(pair.Right)));

        var basis = new Basis();
        foreach (LfsrAlgorithm unit in units)
        {
            basis.Add(Stacked(frame => message.Compute(unit, frame)), unit.Key);
        }

        return (ulong?)basis.Solve(Stacked(frame => field.Values[frame]));
    }
}
