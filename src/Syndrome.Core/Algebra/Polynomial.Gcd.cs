using System.Numerics;
using System.Runtime.CompilerServices;

namespace Syndrome;

// The binary GCD. While f is odd, one step keeps the GCD and shortens g:
//
//     if g is odd:  swap so that g is the longer;  g += f
//     g /= x
//
// The next 63 steps depend on the lowest words alone. So they are worked out there as a 2×2 matrix, which is then applied
// to the whole polynomials by carry-less products.
public sealed partial class Polynomial
{
    private const int GcdSteps = 63;

    /// <summary>The GCD, or null once <paramref name="goOn"/> says no. It is told the words of work since it was last asked.</summary>
    internal static Polynomial? Gcd(Polynomial left, Polynomial right, Func<long, bool>? goOn)
    {
        if (left.IsZero || right.IsZero)
        {
            return left.IsZero ? right : left;
        }

        int leftZeros = left.TrailingZeros, rightZeros = right.TrailingZeros, size = Math.Max(left._words.Length, right._words.Length) + 1;
        var (odd, other) = leftZeros <= rightZeros ? (left, right) : (right, left);
        Span<ulong> both = new ulong[2 * size], f = both[..size], g = both[size..];
        (odd[0] ? odd : odd >> odd.TrailingZeros)._words.CopyTo(f);
        other._words.CopyTo(g);
        for (int inG; (inG = Trim(g).Length) > 0;)
        {
            if (goOn?.Invoke(f.Length) == false)
            {
                return null;
            }

            int inF = Trim(f).Length, used = Math.Max(inF, inG);
            GcdBatch(f = f[..used], g = g[..used], DegreeOf(f[..inF]) - DegreeOf(g[..inG]));
        }

        return new Polynomial(Trim(f).ToArray()) << Math.Min(leftZeros, rightZeros);
    }

    [MethodImpl(Compile.Hot)]
    private static void GcdBatch(Span<ulong> f, Span<ulong> g, long lead)
    {
        // After k steps, x^k·f' = u·f + v·g and x^k·g' = q·f + r·g. `lead` is f's degree less g's, as far as it is known.
        ulong lowF = f[0], lowG = g[0], u = 1, v = 0, q = 0, r = 1;
        for (int left = GcdSteps; ;)
        {
            int zeros = BitOperations.TrailingZeroCount(lowG | (1ul << left));
            (lowG, u, v, lead, left) = (lowG >> zeros, u << zeros, v << zeros, lead + zeros, left - zeros);
            if (left == 0)
            {
                break;
            }

            ulong swap = (ulong)(-lead >> 63);
            (lowG, q, r) = (lowG ^ lowF, q ^ u, r ^ v);
            (lowF, u, v, lead) = (lowF ^ (lowG & swap), u ^ (q & swap), v ^ (r & swap), (lead ^ (long)swap) - (long)swap);
        }

        ulong carryF = 0, carryG = 0, lastF = 0, lastG = 0;
        for (int i = 0; i < f.Length; i++)
        {
            var (sumF, sumG) = (Words.SumOfProducts(u, f[i], v, g[i]), Words.SumOfProducts(q, f[i], r, g[i]));
            ulong nextF = sumF.Low ^ carryF, nextG = sumG.Low ^ carryG;
            if (i > 0)
            {
                (f[i - 1], g[i - 1]) = ((lastF >> GcdSteps) | (nextF << 1), (lastG >> GcdSteps) | (nextG << 1));
            }

            (lastF, lastG, carryF, carryG) = (nextF, nextG, sumF.High, sumG.High);
        }

        (f[^1], g[^1]) = ((lastF >> GcdSteps) | (carryF << 1), (lastG >> GcdSteps) | (carryG << 1));
    }
}
