namespace Syndrome.Analysis;

/// <summary>Binomial coefficients and probabilities, in forms that neither overflow nor cancel.</summary>
internal static class Binomial
{
    /// <summary>n choose k, roughly, for comparing costs.</summary>
    public static double Choose(double n, int k)
    {
        double result = k > n ? 0 : 1;
        for (int i = 0; i < k && result > 0; i++)
        {
            result *= (n - i) / (i + 1);
        }

        return result;
    }

    /// <summary>The logarithms of n choose 0 to n choose <paramref name="most"/>.</summary>
    public static double[] LogRow(long n, int most)
    {
        var row = new double[most + 1];
        for (int k = 1; k <= most; k++)
        {
            row[k] = row[k - 1] + Math.Log((double)(n - k + 1) / k);
        }

        return row;
    }

    /// <summary>The logarithm of the probability of one given pattern of errors.</summary>
    public static double LogPattern(long bits, long errors, double rate) =>
        (errors == 0 ? 0 : errors * Math.Log(rate)) + (errors == bits ? 0 : (bits - errors) * LogOnePlus(-rate));

    /// <summary>The probability of at least one error.</summary>
    public static double AtLeastOne(long bits, double rate) => Math.Abs(ExpMinusOne(LogPattern(bits, 0, rate)));

    // The library's LogP1 and ExpM1 add and subtract 1 in plain doubles, which loses a small argument.
    public static double LogOnePlus(double x) => 1 + x == 1 ? x : double.IsInfinity(x) ? x : Math.Log(1 + x) * x / (1 + x - 1);

    public static double ExpMinusOne(double x) => Math.Abs(x) < 1e-5 ? x * (1 + (x / 2 * (1 + (x / 3)))) : Math.Exp(x) - 1;
}
