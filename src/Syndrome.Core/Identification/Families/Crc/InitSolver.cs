namespace Syndrome.Identification;

/// <summary>
/// Finds init and xorout for a generator. A frame of n message bits differs from the CRC with both at 0 by the offset
/// init·x^n + xorout. Two offsets added leave an equation in init alone, and xorout follows.
/// </summary>
internal sealed class InitSolver(Crc plain, Layout layout)
{
    private const int Attempts = 6, MostForms = 256;

    private readonly CrcModel _model = plain.Model;
    private readonly Modulus _modulus = plain.Model.Modulus;
    private readonly Dictionary<int, UInt128> _powers = [];

    /// <summary>The best model with the generator and bit orders of <paramref name="plain"/>, if most frames fit it.</summary>
    public static CrcFit? Fit(Capture capture, Crc plain, Layout layout, Frame[] trusted)
    {
        var solver = new InitSolver(plain, layout);
        Solution? solution = solver.Solve(capture.Sample, trusted);
        if (solution is null || !capture.SampleAllows(solution.Frames.Contains))
        {
            return null;
        }

        if (capture.Sample.Length < capture.Frames.Length)
        {
            solution = solver.Solve(capture.Frames, [.. solution.Frames])!;
        }

        int checkBits = plain.Model.Width - plain.Model.Generator.TrailingZeros;
        Evidence? evidence = Evidence.Weigh(capture, layout, plain.Model.ReflectIn, checkBits, solution.Frames);
        return evidence is null ? null : solver.Describe(capture, solution, evidence);
    }

    private UInt128 Power(int bits)
    {
        if (!_powers.TryGetValue(bits, out UInt128 power))
        {
            power = _modulus.PowerOfX((uint)bits);
            _powers.Add(bits, power);
        }

        return power;
    }

    private UInt128 OffsetOf(Frame frame) => _model.ToRegister(layout.Stored(frame, _model.ReflectIn) ^ layout.Compute(plain, frame));

    private bool IsUsual(UInt128 value) => value == 0 || value == _modulus.Mask;

    private bool IsUsual(CrcModel form) => IsUsual(form.Init) && IsUsual(form.XorOut);

    // The first frame of a new length is free to set init. In case it is a bad one, other orders are tried too.
    private Solution? Solve(Frame[] frames, Frame[] trusted)
    {
        Group[] groups = [.. frames.Where(layout.Holds)
            .GroupBy(frame => (Bits: layout.MessageBits(frame), Offset: OffsetOf(frame)))
            .Select(alike => new Group(alike.Key.Bits, alike.Key.Offset, [.. alike]))
            .OrderByDescending(group => group.Frames.Length)
            .ThenByDescending(group => trusted.Contains(group.Frames[0]))];

        // No order can do better than to take the largest group of each length.
        int most = groups.DistinctBy(group => group.Bits).Sum(group => group.Frames.Length);
        Solution? best = null;
        for (int first = 0; first < Math.Min(Attempts, groups.Length) && best?.Frames.Count != most; first++)
        {
            Solution solution = SolveInOrder([.. groups[first..], .. groups[..first]]);
            if (best is null || solution.Frames.Count > best.Frames.Count)
            {
                best = solution;
            }
        }

        return best;
    }

    private Solution SolveInOrder(Group[] groups)
    {
        Group anchor = groups[0];
        InitSpace space = InitSpace.All(_modulus);
        HashSet<Frame> fitting = [];
        foreach (Group group in groups)
        {
            if (space.Where(Power(group.Bits) ^ Power(anchor.Bits), group.Offset ^ anchor.Offset) is { } narrower)
            {
                space = narrower;
                fitting.UnionWith(group.Frames);
            }
        }

        return new(space, anchor, fitting);
    }

    private CrcModel FormWith(UInt128 init, Group anchor)
    {
        UInt128 xorOut = _model.ToValue(anchor.Offset ^ _modulus.Multiply(init, Power(anchor.Bits)));
        return new(_model.Width, _model.Poly, init, _model.ReflectIn, _model.ReflectOut, xorOut);
    }

    /// <summary>The forms in which xorout, or else init, is all zeros or all ones.</summary>
    private CrcModel[] HalfUsualForms(Solution solution)
    {
        var (space, anchor, _) = solution;
        InitSpace?[] narrowed =
        [
            space.Where(Power(anchor.Bits), anchor.Offset),
            space.Where(Power(anchor.Bits), anchor.Offset ^ _modulus.Mask),
            space.Where(1, 0),
            space.Where(1, _modulus.Mask),
        ];
        return [.. narrowed.OfType<InitSpace>().Select(inits => FormWith(inits.Init, anchor))];
    }

    private CrcFit Describe(Capture capture, Solution solution, Evidence evidence)
    {
        CrcModel[] halfUsual = HalfUsualForms(solution);
        IEnumerable<CrcModel> ordered = halfUsual;
        if (solution.Frames.DistinctBy(frame => frame.Length).Skip(1).Any())
        {
            IEnumerable<CrcModel> all = solution.Space.Members.Select(init => FormWith(init, solution.Anchor)).OrderBy(form => form.XorOut);
            ordered = halfUsual.Concat(all).OrderByDescending(IsUsual);
        }

        CrcModel[] forms = [.. ordered.Distinct().Take(MostForms)];
        double constants = forms.Any(IsUsual) ? Cost.Usual : CostOfConstants(solution.Space, halfUsual.Length > 0);
        double cost = CrcCost.Of(_model, layout, capture.IsBits) + CrcCost.Of(layout, _model.ReflectOut) + constants;
        return new(layout, evidence, cost)
        {
            Model = forms[0],
            Equivalents = forms[1..],
            IsDetermined = layout.Determines(_model, capture, solution.Frames),
        };
    }

    private int CostOfConstants(InitSpace space, bool isOneUsual)
    {
        // Bits of init that change nothing are not spent, and nor are the fixed bits below a generator that ends in zeros.
        int spent = (2 * _model.Width) - space.Free.Length - _model.Generator.TrailingZeros;
        int forOne = _model.Width + 4;
        return isOneUsual && spent > forOne ? forOne : spent + 2;
    }

    /// <summary>Frames with one length and one offset.</summary>
    private sealed record Group(int Bits, UInt128 Offset, Frame[] Frames);

    private sealed record Solution(InitSpace Space, Group Anchor, HashSet<Frame> Frames);
}
