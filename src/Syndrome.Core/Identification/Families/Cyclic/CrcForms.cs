using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>The CRCs of a known generator that fit a field: their bit orders, hidden zeros, init and xorout.</summary>
internal sealed class CrcForms(Scene scene, Field field, Pair[] pairs)
{
    private const double Base = 2, HiddenZeros = 5;

    private readonly Dictionary<CrcModel, Algorithm> _algorithms = [];

    /// <summary>Whether an algorithm gives the differences of most pairs, so that only its constants can be wrong.</summary>
    public static bool FitsPairs(Algorithm algorithm, Message message, Field field, Pair[] pairs)
    {
        ulong Gap(int frame) => message.Compute(algorithm, frame) ^ field.Values[frame];
        int tried = Math.Min(pairs.Length, 12);
        int failed = 0;
        for (int i = 0; i < tried && 2 * failed <= tried; i++)
        {
            failed += Gap(pairs[i].Left) == Gap(pairs[i].Right) ? 0 : 1;
        }

        return 2 * failed <= tried;
    }

    public IEnumerable<Proposal> For(Polynomial generator, Coverage coverage, double cost)
    {
        foreach (var (padded, paddingCost) in WithZeros(coverage))
        {
            var message = new Message(scene, field, padded);
            foreach (var (reflectIn, reflectOut) in new[] { (false, false), (true, true), (false, true), (true, false) })
            {
                var plain = new CrcModel(generator, 0, reflectIn, reflectOut);
                if (FitsPairs(AlgorithmOf(plain), message, field, pairs) && WithConstants(plain, message) is var (model, modelCost))
                {
                    var check = new Check(AlgorithmOf(model), padded, field.Storage);
                    yield return new(check, Base + cost + paddingCost + modelCost) { IsDetermined = message.Determines(model) };
                }
            }
        }
    }

    private Algorithm AlgorithmOf(CrcModel model)
    {
        if (!_algorithms.TryGetValue(model, out Algorithm? algorithm))
        {
            algorithm = Algorithm.For(model);
            _algorithms.Add(model, algorithm);
        }

        return algorithm;
    }

    // Code that works on whole bytes completes the last with zeros, and some code runs on over the check's own place.
    private IEnumerable<(Coverage Coverage, double Cost)> WithZeros(Coverage coverage)
    {
        yield return (coverage, 0);
        int spare = -new Message(scene, field, coverage)[0].Length & 7;
        foreach (int zeros in coverage.KeepsOrder ? new[] { spare, spare + 8, spare + 16, field.Bits }.Where(count => count > 0).Distinct() : [])
        {
            var hidden = new ConstantPart(BitString.Create(zeros, _ => false));
            yield return (coverage with { Parts = [.. coverage.Parts, hidden] }, zeros == spare ? 1 : HiddenZeros);
        }
    }

    private (CrcModel Model, double Cost)? WithConstants(CrcModel plain, Message message)
    {
        CrcModel Form(UInt128 init, UInt128 xorOut) => new(plain.Width, plain.Poly, init, plain.ReflectIn, plain.ReflectOut, xorOut);
        ulong? XorOutFor(CrcModel model) => scene.Vote(8, frame => message.Compute(AlgorithmOf(model), frame) ^ field.Values[frame]);

        IEnumerable<CrcModel> relatives = CrcCatalogue.All.Where(known =>
            (known.Width, known.Poly, known.ReflectIn, known.ReflectOut) == (plain.Width, plain.Poly, plain.ReflectIn, plain.ReflectOut));
        if (relatives.FirstOrDefault(known => XorOutFor(known) == 0) is { } named)
        {
            return (named, Cost.Catalogue);
        }

        double custom = CrcCost.OfCustom(plain, Math.Min(5, CrcCost.OfWidth(plain.Width)));
        foreach (ulong init in (ulong[])[0, field.Mask])
        {
            if (XorOutFor(Form(init, 0)) is { } xorOut && (xorOut == 0 || xorOut == field.Mask))
            {
                return (Form(init, xorOut), custom + Cost.Usual);
            }
        }

        if (SolveInit(plain, message) is not var (solved, spent) || XorOutFor(Form(solved, 0)) is not { } rest)
        {
            return null;
        }

        return (Form(solved, rest), custom + spent + 2);
    }

    /// <summary>A frame of n bits differs from the CRC with no constants by init·xⁿ + xorout. Where init is left open, xorout is 0.</summary>
    private (UInt128 Init, int Spent)? SolveInit(CrcModel plain, Message message)
    {
        UInt128 Offset(int frame) => plain.ToRegister(message.Compute(AlgorithmOf(plain), frame) ^ field.Values[frame]);
        (UInt128 Power, UInt128 Offset)[] lengths = [.. Enumerable.Range(0, scene.Sample.Length)
            .CountBy(frame => (message[frame].Length, Offset: Offset(frame)))
            .OrderByDescending(group => group.Value)
            .DistinctBy(group => group.Key.Length)
            .Select(group => (plain.Modulus.PowerOfX((uint)group.Key.Length), group.Key.Offset))];

        InitSpace space = InitSpace.All(plain.Modulus);
        foreach (var (power, offset) in lengths.Skip(1))
        {
            space = space.Where(power ^ lengths[0].Power, offset ^ lengths[0].Offset) ?? space;
        }

        InitSpace? withoutXorOut = space.Where(lengths[0].Power, lengths[0].Offset);
        return ((withoutXorOut ?? space).Init, (2 * plain.Width) - space.Free.Length);
    }
}
