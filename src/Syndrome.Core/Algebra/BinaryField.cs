namespace Syndrome;

/// <summary>The field GF(2^m), as the remainders modulo an irreducible polynomial of degree m, from 2 to 128.</summary>
internal sealed class BinaryField(Polynomial irreducible)
{
    /// <summary>The element x, which is a root of the field's polynomial.</summary>
    private const uint X = 2;

    private readonly Modulus _modulus = new(irreducible);

    public int Degree => _modulus.Degree;

    /// <summary>The field whose polynomial is the least of its degree.</summary>
    public static BinaryField OfDegree(int degree)
    {
        for (uint low = 3; ; low += 2)
        {
            Polynomial candidate = (Polynomial.One << degree) + new Polynomial(low);
            if (candidate.Weight % 2 != 0 && Factoring.Factors(candidate).Count == 1)
            {
                return new(candidate);
            }
        }
    }

    public UInt128 Multiply(UInt128 left, UInt128 right) => _modulus.Multiply(left, right);

    public UInt128 Power(UInt128 value, UInt128 exponent)
    {
        UInt128 power = 1;
        for (; exponent != 0; exponent >>= 1)
        {
            if (UInt128.IsOddInteger(exponent))
            {
                power = Multiply(power, value);
            }

            value = Multiply(value, value);
        }

        return power;
    }

    public UInt128 Inverse(UInt128 value) => Power(value, _modulus.Mask - 1);

    /// <summary>The least n for which the nth power of an element other than 0 is 1.</summary>
    public UInt128 Order(UInt128 value)
    {
        UInt128 order = _modulus.Mask;
        foreach (UInt128 prime in MersenneFactors.Of(Degree))
        {
            while (order % prime == 0 && Power(value, order / prime) == 1)
            {
                order /= prime;
            }
        }

        return order;
    }

    /// <summary>An element of an order that divides 2^m - 1.</summary>
    public UInt128 ElementOfOrder(UInt128 order)
    {
        for (UInt128 value = X; ; value++)
        {
            UInt128 element = Power(value, _modulus.Mask / order);
            if (Order(element) == order)
            {
                return element;
            }
        }
    }

    /// <summary>The product of y + root over roots that include each one's square, so that its coefficients are bits.</summary>
    public Polynomial WithRoots(IEnumerable<UInt128> roots)
    {
        List<UInt128> product = [1];
        foreach (UInt128 root in roots)
        {
            product.Insert(0, 0);
            for (int i = 0; i + 1 < product.Count; i++)
            {
                product[i] ^= Multiply(product[i + 1], root);
            }
        }

        return Polynomial.FromExponents(Enumerable.Range(0, product.Count).Where(i => product[i] != 0));
    }

    /// <summary>All the roots of an irreducible polynomial whose degree divides m. Each is the square of the last.</summary>
    public UInt128[] RootsOf(Polynomial factor)
    {
        var roots = new UInt128[factor.Degree];
        roots[0] = factor == irreducible ? X : FindRoot(factor);
        for (int i = 1; i < roots.Length; i++)
        {
            roots[i] = Multiply(roots[i - 1], roots[i - 1]);
        }

        return roots;
    }

    private static UInt128[] Trimmed(UInt128[] terms) => terms[..(terms.AsSpan().LastIndexOfAnyExcept(UInt128.Zero) + 1)];

    // Berlekamp's way: the trace of a·y is 0 or 1 at each root, and some a = x^i tells any two roots apart.
    private UInt128 FindRoot(Polynomial factor)
    {
        UInt128[] part = [.. Enumerable.Range(0, factor.Degree + 1).Select(i => factor[i] ? UInt128.One : 0)];
        for (int i = 0; part.Length > 2; i++)
        {
            UInt128[] common = Gcd(part, Trace(UInt128.One << i, factor));
            if (common.Length > 1)
            {
                part = common;
            }
        }

        return Multiply(part[0], Inverse(part[1]));
    }

    /// <summary>The sum of (scale·y)^(2^i) for i below m, modulo a polynomial in y. The lowest term comes first.</summary>
    private UInt128[] Trace(UInt128 scale, Polynomial factor)
    {
        var trace = new UInt128[factor.Degree];
        Polynomial power = Polynomial.X % factor;
        for (int i = 0; i < Degree; i++)
        {
            foreach (int exponent in power.Exponents)
            {
                trace[exponent] ^= scale;
            }

            scale = Multiply(scale, scale);
            power = power * power % factor;
        }

        return Trimmed(trace);
    }

    /// <summary>The greatest common divisor, times some constant. Scaling both sides spares the inverses.</summary>
    private UInt128[] Gcd(UInt128[] left, UInt128[] right)
    {
        while (right.Length > 0)
        {
            while (left.Length >= right.Length)
            {
                left = CancelTop(left, right);
            }

            (left, right) = (right, left);
        }

        return left;
    }

    private UInt128[] CancelTop(UInt128[] longer, UInt128[] shorter)
    {
        UInt128[] sum = Array.ConvertAll(longer, term => Multiply(term, shorter[^1]));
        int shift = longer.Length - shorter.Length;
        for (int i = 0; i < shorter.Length; i++)
        {
            sum[shift + i] ^= Multiply(shorter[i], longer[^1]);
        }

        return Trimmed(sum);
    }
}
