namespace Syndrome.Identification;

/// <summary>
/// Finds init and xorout for a generator. A frame of n message bits differs from the CRC with both at 0 by the offset
/// init·x^n + xorout. Two offsets added leave an equation in init alone, and xorout follows.
/// </summary>
internal sealed class InitSolver(Crc plain, Layout layout)
{
    private const int Attempts = 6;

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

        solution = capture.Sample.Length == capture.Frames.Length ? solution : solver.Solve(capture.Frames, [.. solution.Frames])!;
        int checkBits = plain.Model.Width - plain.Model.Generator.TrailingZeros;
        return Evidence.Weigh(capture, layout, plain.Model.ReflectIn, checkBits, solution.Frames) is { } evidence ? solver.Describe(capture, solution, evidence) : null;
    }

    private UInt128 Power(int bits) => _powers.TryGetValue(bits, out UInt128 known) ? known : _powers[bits] = _modulus.PowerOfX((uint)bits);

    // The first frame of a new length is free to set init. In case it is a bad one, other orders are tried too.
    private Solution? Solve(Frame[] frames, Frame[] trusted)
    {
        var groups = frames.Where(layout.Holds)
            .GroupBy(frame => (Bits: layout.MessageBits(frame), Offset: plain.Model.ToRegister(layout.Stored(frame, plain.Model.ReflectIn) ^ layout.Compute(plain, frame))))
            .Select(group => (group.Key.Bits, group.Key.Offset, Frames: group.ToArray()))
            .OrderByDescending(group => group.Frames.Length).ThenByDescending(group => trusted.Contains(group.Frames[0])).ToList();
        Solution? best = null;
        for (int attempt = 0; attempt < Math.Min(Attempts, groups.Count); attempt++)
        {
            var anchor = groups[attempt];
            InitSpace space = InitSpace.All(_modulus);
            HashSet<Frame> fitting = [];
            for (int i = 0; i < groups.Count; i++)
            {
                var group = groups[(attempt + i) % groups.Count];
                if (space.Where(Power(group.Bits) ^ Power(anchor.Bits), group.Offset ^ anchor.Offset) is { } narrower)
                {
                    space = narrower;
                    fitting.UnionWith(group.Frames);
                }
            }

            best = fitting.Count > (best?.Frames.Count ?? 0) ? new(space, anchor.Bits, anchor.Offset, fitting) : best;

            // Another order cannot do better where all that fail have a rival of their own length.
            if (best!.Frames.Count == groups.GroupBy(group => group.Bits).Sum(length => length.First().Frames.Length))
            {
                break;
            }
        }

        return best;
    }

    private CrcFit Describe(Capture capture, Solution solution, Evidence evidence)
    {
        var (model, space, power, ones) = (plain.Model, solution.Space, Power(solution.Bits), _modulus.Mask);
        CrcModel Form(UInt128 init) => new(model.Width, model.Poly, init, model.ReflectIn, model.ReflectOut, model.ToValue(solution.Offset ^ _modulus.Multiply(init, power)));
        bool IsUsual(UInt128 value) => value == 0 || value == ones;

        CrcModel[] usual = [.. new[] { space.Where(power, solution.Offset), space.Where(power, solution.Offset ^ ones), space.Where(1, 0), space.Where(1, ones) }
            .OfType<InitSpace>().Select(narrower => Form(narrower.Init))];
        int lengths = solution.Frames.Select(frame => frame.Length).Distinct().Take(2).Count();
        CrcModel[] forms = [.. usual.Concat(lengths > 1 ? space.Members.Select(Form).OrderBy(form => form.XorOut) : [])
            .OrderBy(form => lengths > 1 && IsUsual(form.Init) && IsUsual(form.XorOut) ? 0 : 1).Distinct().Take(256)];

        // Bits of init that change nothing are not spent, and nor are the fixed bits below a generator that ends in zeros.
        int spent = (2 * model.Width) - space.Free.Length - model.Generator.TrailingZeros;
        double constants = forms.Any(form => IsUsual(form.Init) && IsUsual(form.XorOut)) ? Cost.Usual
            : usual.Length > 0 && spent > model.Width + 4 ? model.Width + 4
            : spent + 2;
        return new(layout, evidence, CrcCost.Of(model, layout, capture.IsBits) + CrcCost.Of(layout, model.ReflectOut) + constants)
        {
            Model = forms[0],
            Equivalents = forms[1..],
            IsDetermined = layout.Determines(model, capture, solution.Frames),
        };
    }

    private sealed record Solution(InitSpace Space, int Bits, UInt128 Offset, HashSet<Frame> Frames);
}
