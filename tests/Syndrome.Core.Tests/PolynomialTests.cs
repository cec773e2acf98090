using CsCheck;

namespace Syndrome.Tests;

public class PolynomialTests
{
    private static readonly Gen<Polynomial> Any = Gen.ULong.Array[1, 5].Select(Gen.Int[0, 63]).Select((words, shift) => (new Polynomial(words) >> shift << 1) + Polynomial.One);

    [Theory]
    [InlineData("110101")]
    [InlineData("0b11_0101")]
    [InlineData("x^5+x^4+x^2+1")]
    [InlineData("G(x) = 1 + X^2 + X^4 + X^5")]
    [InlineData("x5+x4+x2+1")]
    [InlineData("x⁵+x⁴+x²+1")]
    [InlineData("x^{5} + x**4 + x^2 + x^0")]
    [InlineData("0x35")]
    [InlineData("koopman:0x1a")]
    [InlineData("normal:5:0x15")]
    [InlineData("reversed:5:0x15")]
    public void Every_notation_reads_the_same_polynomial(string text) => Assert.Equal([5, 4, 2, 0], Polynomial.Parse(text).Exponents);

    [Theory]
    [InlineData("", "empty")]
    [InlineData("0110", "starts with 0")]
    [InlineData("1021", "not binary")]
    [InlineData("x^3+x^3+1", "twice")]
    [InlineData("x^3++1", "not a term")]
    [InlineData("x^99999999999", "not a term")]
    [InlineData("0xg", "not a hexadecimal")]
    [InlineData("normal:4:0x15", "does not fit")]
    [InlineData("normal:0x15", "normal:WIDTH:HEX")]
    public void Bad_text_names_its_cause(string text, string cause) => Assert.Contains(cause, Assert.Throws<FormatException>(() => Polynomial.Parse(text)).Message);

    [Fact]
    public void Crc32_has_its_published_notations()
    {
        var crc32 = Polynomial.Parse("0x104C11DB7");
        Assert.Equal("0x04c11db7 0xedb88320 0x82608edb 0x104c11db7", $"{crc32:N} {crc32:R} {crc32:K} {crc32:X}");
        Assert.Equal(crc32, Polynomial.Parse("reversed:32:0xedb88320"));
        Assert.Equal("x¹⁶+x¹²+x⁵+1", Polynomial.Parse("0x11021").ToString("U"));
    }

    [Fact]
    public void Text_round_trips() => Any.Holds(value => Assert.All(new[] { "G", "U", "B", "X" }, format => Assert.Equal(value, Polynomial.Parse(value.ToString(format)))));

    [Fact]
    public void Division_agrees_with_the_blackboard_and_with_multiplication() => Any.Select(Any).Holds(pair =>
    {
        var (dividend, divisor) = (pair.Item1, pair.Item2 << 1);
        var (quotient, remainder) = Polynomial.DivRem(dividend, divisor);
        Assert.Equal(Literal.Remainder($"{dividend:B}", $"{divisor:B}"), remainder.ToBits(divisor.Degree));
        Assert.Equal(dividend, (quotient * divisor) + remainder);
    });

    [Fact]
    public void Gcd_agrees_with_Euclid() => Any.Select(Any, Any).Holds(three =>
    {
        var (left, right) = (three.Item1 * three.Item2, three.Item1 * three.Item3 << (three.Item2.Weight % 3 * 50));
        Polynomial actual = Polynomial.Gcd(left, right);
        while (!right.IsZero)
        {
            (left, right) = (right, left % right);
        }

        Assert.Equal(left, actual);
    });

    [Fact]
    public void Gcd_finds_the_common_factor_of_coprime_multiples() =>
        Any.Select(Any).Holds(pair => Assert.Equal(pair.Item1, Polynomial.Gcd(pair.Item1 * pair.Item2, pair.Item1 * (pair.Item2 + Polynomial.X))));
}
