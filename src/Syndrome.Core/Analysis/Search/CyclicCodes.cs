using System.Numerics;

namespace Syndrome.Analysis;

/// <summary>The cyclic codes of one odd length n. Roots are named as exponents of an element of order n.</summary>
internal sealed class CyclicCodes
{
    private readonly BinaryField _field;
    private readonly UInt128 _length, _element;

    public CyclicCodes(UInt128 length)
    {
        _length = length;
        _field = BinaryField.OfDegree(Coset(1, length).Count());
        _element = _field.ElementOfOrder(length);
    }

    /// <summary>An exponent and its doublings modulo n, which are the roots of one irreducible factor of x^n + 1.</summary>
    public static IEnumerable<UInt128> Coset(UInt128 exponent, UInt128 length)
    {
        UInt128 next = exponent;
        do
        {
            yield return next;
            next = next + next >= length ? next + next - length : next + next;
        }
        while (next != exponent);
    }

    /// <summary>Whether a generator of this width has room for a root of order n.</summary>
    public static bool Fits(UInt128 length, int width) => !Coset(1, length).Skip(width).Any();

    /// <summary>The generator with these roots, which must be whole cosets.</summary>
    public Polynomial Generator(IEnumerable<UInt128> exponents) => GeneratorOver(_element, exponents);

    /// <summary>The same for each choice of the element, up to squaring. Only the order of the codes' bits differs.</summary>
    public IEnumerable<Polynomial> Equivalents(IReadOnlyCollection<UInt128> exponents)
    {
        for (UInt128 step = 1; step < _length; step += 2)
        {
            if (BigInteger.GreatestCommonDivisor(step, _length).IsOne && Coset(step, _length).Min() == step)
            {
                yield return GeneratorOver(_field.Power(_element, step), exponents);
            }
        }
    }

    private Polynomial GeneratorOver(UInt128 element, IEnumerable<UInt128> exponents) =>
        _field.WithRoots(exponents.Select(exponent => _field.Power(element, exponent)));
}
