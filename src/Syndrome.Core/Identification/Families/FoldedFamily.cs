using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>
/// A digest whose key starts afresh at each byte. It is a linear function of the XOR of the bytes, so elimination shows at once
/// whether a range can have one. Only then are the keys tried.
/// </summary>
internal sealed class FoldedFamily(Scene scene) : IFamily
{
    private const double Base = 9;

    /// <summary>The frames that must confirm the function once it is solved.</summary>
    private const int LeastConfirmations = 3;

    private const int Allowance = 6_000;

    private readonly PrefixCache _prefixes = new(scene);
    private readonly HashSet<(Storage, Extent)> _tried = [];

    public string Tries => "digests that restart at each byte";

    public IEnumerable<IEnumerable<Proposal>> Propose(Effort effort)
    {
        IEnumerable<Prospect<int>> prospects = (effort == Effort.Thorough ? scene.Places.Aligned(8, 16) : [])
            .Where(field => !field.Storage.IsMirrored && !scene.IsTaken(field) && field.Values.Distinct().Count() >= 6)
            .Select(field => new Prospect<int>(field, field.Bits, field.Cost + Base + (2 * field.Bits), scene.MostSurprise(field)));
        foreach (var (prospect, reaches) in Agenda.Likeliest(scene.Places, prospects, Allowance))
        {
            IEnumerable<Reach> fresh = reaches.Where(reach => reach.Extent.IsWholeBytes && _tried.Add((prospect.Field.Storage, reach.Core)));
            yield return [.. fresh.SelectMany(reach => At(prospect.Field, reach))];
        }
    }

    /// <summary>A key of 16 bits that only shifts right, and of which the low byte counts. The value is linear in it.</summary>
    private static ulong? ShiftedKey(List<(ulong Folded, ulong Value)> equations)
    {
        UInt128 Stacked(Func<(ulong Folded, ulong Value), ulong> byteOf) =>
            equations.Aggregate(UInt128.Zero, (stack, equation) => (stack << 8) | (byte)byteOf(equation));

        var basis = new Basis();
        for (int bit = 0; bit < 15; bit++)
        {
            // The top bit of the byte meets the key itself, and each later one meets it shifted once more.
            ulong key = 1ul << bit;
            basis.Add(Stacked(equation => Words.Multiply(key, equation.Folded).Low >> 7), key);
        }

        return (ulong?)basis.Solve(Stacked(equation => equation.Value));
    }

    private IEnumerable<Proposal> At(Field field, Reach reach)
    {
        Prefixes xors = _prefixes.For(new(8), isXor: true, 0);
        if ((Eliminate(field, frame => xors.Over(frame, reach, field), 0) ?? Eliminate(field, frame => xors.Over(frame, reach, field), scene.Sample.Length / 2)) is not { } equations)
        {
            yield break;
        }

        foreach (var (digest, cost) in Digests(field.Bits, equations).Take(2))
        {
            var check = new Check(digest(0), new(reach.Extent), field.Storage);
            if (scene.Vote(8, frame => scene.Sample[frame].Compute(check) ^ field.Values[frame]) is { } xorOut)
            {
                double total = Base + cost + field.Cost + reach.Cost + Cost.OfConstant(xorOut, field.Bits);
                yield return new(new(digest(xorOut), check.Coverage, field.Storage), total);
            }
        }
    }

    /// <summary>Independent differences of the folded bytes, each with the difference of the values. Null where the frames contradict them.</summary>
    private List<(ulong Folded, ulong Value)>? Eliminate(Field field, Func<int, ulong> foldedOf, int first)
    {
        var basis = new Basis();
        List<(ulong, ulong)> equations = [];
        int confirmed = 0;
        int failed = 0;
        int count = Math.Min(scene.Sample.Length, 24);
        for (int step = 1; step < count; step++)
        {
            int frame = (first + step) % scene.Sample.Length;
            ulong folded = foldedOf(frame) ^ foldedOf(first);
            ulong value = field.Values[frame] ^ field.Values[first];
            UInt128? contradiction = basis.Add(folded, value);
            if (contradiction is null)
            {
                equations.Add((folded, value));
            }
            else if (contradiction == 0)
            {
                confirmed++;
            }
            else if (++failed > 1 + (confirmed / 3))
            {
                return null;
            }
        }

        return confirmed >= LeastConfirmations && equations.Count >= 4 ? equations : null;
    }

    /// <summary>The digests that meet the equations, each waiting for its constant.</summary>
    private static IEnumerable<(Func<ulong, Algorithm> Digest, double Cost)> Digests(int width, List<(ulong Folded, ulong Value)> equations)
    {
        if (width == 8 && ShiftedKey(equations) is { } shifted)
        {
            yield return (xorOut => new LfsrAlgorithm(16, 0, shifted, reflectIn: false) { Restarts = true, XorOut = xorOut }, 15);
        }

        foreach (var (key, taps, shiftsLeft, reflectIn) in Steppers(width, equations))
        {
            yield return (xorOut => new LfsrAlgorithm(width, taps, key, reflectIn) { Restarts = true, ShiftsLeft = shiftsLeft, XorOut = xorOut }, (2 * width) + 2);
        }
    }

    /// <summary>Where all eight weights are known, the first is the key, and any step that drops a 1 shows the taps.</summary>
    private static IEnumerable<(ulong Key, ulong Taps, bool ShiftsLeft, bool ReflectIn)> Steppers(int width, List<(ulong Folded, ulong Value)> equations)
    {
        var basis = new Basis();
        equations.ForEach(equation => basis.Add(equation.Folded, equation.Value));
        foreach (var (shiftsLeft, reflectIn) in new[] { (false, false), (true, false), (false, true), (true, true) })
        {
            ulong?[] weights = [.. Enumerable.Range(0, 8).Select(step => (ulong?)basis.Solve(reflectIn ? 1u << step : 0x80u >> step))];
            ulong Step(ulong key, ulong taps) => LfsrAlgorithm.Step(key, taps, width, shiftsLeft);
            ulong? taps = Enumerable.Range(0, 7)
                .Select(step => weights[step] is { } key && Step(key, 0) != Step(key, 1) ? weights[step + 1] ^ Step(key, 0) : null)
                .FirstOrDefault(found => found is not null);
            if (taps is not { } known)
            {
                continue;
            }

            IEnumerable<ulong> keys = weights[0] is { } first ? [first] : Enumerable.Range(1, (1 << width) - 1).Select(key => (ulong)key);
            foreach (ulong key in keys.Where(key => Follows(key, weights, next => Step(next, known))).Take(1))
            {
                yield return (key, known, shiftsLeft, reflectIn);
            }
        }
    }

    private static bool Follows(ulong key, ulong?[] weights, Func<ulong, ulong> step)
    {
        foreach (ulong? weight in weights)
        {
            if (weight is not null && weight != key)
            {
                return false;
            }

            key = step(key);
        }

        return true;
    }
}
