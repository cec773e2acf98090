using Syndrome.Analysis;
using Syndrome.Channels;

namespace Syndrome.Simulation;

/// <summary>
/// Independent bit errors, given that their number is one that the code might miss. Other numbers are proven to be caught,
/// so the undetected share of all messages is that of these samples times <see cref="Probability"/>, and so is its interval.
/// </summary>
internal sealed class RareErrors
{
    private readonly MessageCode _code;
    private readonly double[] _cumulative;

    public RareErrors(MessageCode code, double errorRate, int fewest, bool onlyEven)
    {
        double[] logs = [.. Binomial.LogRow(code.Length, code.Length).Select((choices, errors) =>
            errors < fewest || (onlyEven && errors % 2 != 0) ? double.NegativeInfinity : choices + Binomial.LogPattern(code.Length, errors, errorRate))];
        double peak = logs.Max(), sum = 0;
        (_code, _cumulative) = (code, Array.ConvertAll(logs, log => sum += double.IsFinite(log) ? Math.Exp(log - peak) : 0));
        Probability = Math.Min(1, sum * Math.Exp(peak));
    }

    /// <summary>The share of all messages that have such a number of errors.</summary>
    public double Probability { get; }

    public Damage Start(SeededRandom random)
    {
        var chosen = new byte[_code.FrameBytes];
        return (frame, _) =>
        {
            double draw = random.NextUnit() * _cumulative[^1];
            int errors = 0;
            for (int step = 1 << 17; step > 0; step >>= 1)
            {
                errors += errors + step <= _cumulative.Length && _cumulative[errors + step - 1] < draw ? step : 0;
            }

            // Floyd's way to choose distinct places.
            Array.Clear(chosen);
            for (int last = _code.Length - errors; last < _code.Length; last++)
            {
                int bit = _code.Padding + (int)random.Below(last + 1);
                bit = (chosen[bit >> 3] & (0x80 >> (bit & 7))) == 0 ? bit : _code.Padding + last;
                chosen[bit >> 3] |= (byte)(0x80 >> (bit & 7));
                frame[bit >> 3] ^= (byte)(0x80 >> (bit & 7));
            }

            return true;
        };
    }
}
