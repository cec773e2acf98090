using System.Numerics;

namespace Syndrome.Analysis;

/// <summary>The exact weights of a CRC code, held as those of the code itself or of its dual, whichever has fewer words.</summary>
internal sealed class WeightDistribution
{
    /// <summary>The dual's terms cancel down to the result, and this many bits still hold the smallest double.</summary>
    private const int Precision = 1200;

    private readonly (int Weight, long Count)[] _counts;
    private readonly int _length, _degree;
    private readonly bool _isDual;

    private WeightDistribution(long[] counts, int degree, bool isDual) =>
        (_counts, _length, _degree, _isDual) = ([.. counts.Index().Where(entry => entry.Item > 0)], counts.Length - 1, degree, isDual);

    /// <summary>Counts the words for a generator that ends in 1. Null where they are out of reach.</summary>
    public static WeightDistribution? Count(Polynomial generator, int dataBits, Budget budget)
    {
        int degree = generator.Degree, dimension = Math.Min(degree, dataBits);
        if (dimension > WeightTransform.MaxDimension)
        {
            return null;
        }

        // The dual's columns are the syndromes x^i mod g. The code's are windows on the generator's coefficients.
        bool isDual = degree < dataBits;
        var columns = new uint[dataBits + degree];
        ulong state = isDual ? 1ul : 0, terms = (ulong)generator.LowBits;
        for (int i = 0; dimension > 0 && i < columns.Length; i++)
        {
            columns[i] = (uint)(isDual ? state : (state = (state << 1) | (generator[i] ? 1ul : 0)) & (ulong)Words.Mask(dimension));
            state = isDual ? (state << 1) ^ ((state >> (degree - 1)) * terms) : state;
        }

        return WeightTransform.Count(columns, dimension, budget) is { } counts ? new(counts, degree, isDual) : null;
    }

    /// <summary>The number of codewords of each weight from 0 to <paramref name="most"/>.</summary>
    public BigInteger[] Weights(int most)
    {
        var weights = new BigInteger[most + 1];
        foreach (var (j, count) in _counts)
        {
            if (!_isDual && j <= most)
            {
                weights[j] = count;
            }

            // MacWilliams: A(w) = 2^-r Σ B(j) K(w, j), with Krawtchouk's (w+1) K(w+1) = (n-2j) K(w) - (n-w+1) K(w-1).
            BigInteger before = 0, term = count;
            for (int w = 0; _isDual && w <= most; w++)
            {
                weights[w] += term;
                (before, term) = (term, ((term * (_length - (2 * j))) - (before * (_length - w + 1))) / (w + 1));
            }
        }

        return _isDual ? Array.ConvertAll(weights, sum => sum >> _degree) : weights;
    }

    /// <summary>The probability that independent bit errors form a codeword other than zero.</summary>
    public double Probability(double errorRate)
    {
        if (!_isDual)
        {
            return _counts.Skip(1).Sum(entry => entry.Count * Math.Exp(Binomial.LogPattern(_length, entry.Weight, errorRate)));
        }

        // 2^-r Σ B(j) (1-2p)^j - (1-p)^n, in fixed point.
        int exponent = errorRate == 0 ? 0 : Math.ILogB(errorRate) - 52, previous = 0;
        BigInteger one = BigInteger.One << Precision, rate = new BigInteger(Math.ScaleB(errorRate, -exponent)) << (Precision + exponent), power = one, sum = 0;
        foreach (var (weight, count) in _counts)
        {
            power = (power * Power(one - (2 * rate), weight - previous)) >> Precision;
            (sum, previous) = (sum + (power * count), weight);
        }

        BigInteger result = BigInteger.Max(0, (sum >> _degree) - Power(one - rate, _length));
        int dropped = (int)Math.Max(0, result.GetBitLength() - 64);
        return Math.ScaleB((double)(result >> dropped), dropped - Precision);
    }

    private static BigInteger Power(BigInteger value, int exponent) => exponent switch
    {
        0 => BigInteger.One << Precision,
        1 => value,
        _ => exponent % 2 == 0 ? Power((value * value) >> Precision, exponent / 2) : (value * Power(value, exponent - 1)) >> Precision,
    };
}
