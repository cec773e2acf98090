using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>How a total becomes the stored value.</summary>
internal enum Finish
{
    /// <summary>An XOR of units, and of a constant.</summary>
    Xor,

    /// <summary>A constant plus the sum, modulo 2^width.</summary>
    Add,

    /// <summary>A constant minus the sum.</summary>
    Subtract,

    /// <summary>The sum, XOR a constant.</summary>
    SumThenXor,

    /// <summary>A constant plus the sum, modulo 2^width − 1.</summary>
    WrapAdd,

    /// <summary>A constant minus the sum, modulo 2^width − 1.</summary>
    WrapSubtract,

    /// <summary>A constant plus the sum, modulo 100, in BCD.</summary>
    Decimal,

    /// <summary>The high half of a sum that is twice as wide.</summary>
    HighHalf,
}

/// <summary>A sum or an XOR with everything chosen but its constant.</summary>
internal sealed record SumShape(int Width, Units Units, Finish Finish, double Cost)
{
    /// <summary>The choice of this family and of one of its commonest members.</summary>
    private const double Base = 5;

    private ulong Mask => ulong.MaxValue >> (64 - Width);

    /// <summary>All that suit a field. Mirrored units go with a mirrored value.</summary>
    public static SumShape[] For(int width, bool isMirrored, bool isLittle)
    {
        List<SumShape> shapes = [];
        foreach (var (bits, unitCost) in UnitSizes(width))
        {
            // A mirrored field of whole bytes is little-endian when it is read as it is written.
            var units = new Units(bits, IsLittle: bits > 8 && isLittle != isMirrored, ReflectIn: isMirrored && bits > 1);
            foreach (var (finish, finishCost) in Finishes(width, bits))
            {
                // These come out the same in either byte order, and an XOR in either bit order.
                bool isSymmetric = bits == width && finish is Finish.Xor or Finish.WrapAdd or Finish.WrapSubtract;
                bool isRepeat = isSymmetric && (isMirrored ? finish == Finish.Xor : isLittle && width == 16);
                if (!isRepeat)
                {
                    shapes.Add(new(width, units, finish, Base + CostOfWidth(width) + unitCost + finishCost));
                }
            }

            if (bits == width && bits > 8 && !isMirrored)
            {
                shapes.Add(new(width, units with { IsLittle = !isLittle }, Finish.Add, Base + 4));
                shapes.Add(new(width, units with { IsLittle = !isLittle }, Finish.Xor, Base + 4));
            }
        }

        return [.. shapes];
    }

    /// <summary>The constant that would make a frame fit.</summary>
    public ulong ConstantOf(ulong stored, ulong total) => Finish switch
    {
        Finish.Xor or Finish.SumThenXor => (stored ^ total) & Mask,
        Finish.Add => (stored - total) & Mask,
        Finish.Subtract => (stored + total) & Mask,
        Finish.WrapAdd => (stored + Mask - (total % Mask)) % Mask,
        Finish.WrapSubtract => (stored + total) % Mask,
        Finish.Decimal => (SumAlgorithm.FromBcd(stored) + 100 - (total % 100)) % 100,
        _ => (stored ^ (total >> Width)) & Mask,
    };

    /// <summary>All ones is a usual constant where it inverts the result.</summary>
    public double CostOf(ulong constant) =>
        Finish == Finish.Add && constant == Mask && Width > 4 ? Width + 2 : Identification.Cost.OfConstant(constant, Width);

    /// <summary>The algorithm. <paramref name="reduces"/> says that the frames show 0 where wrapped carries would give all ones.</summary>
    public Algorithm With(ulong constant, bool reduces) => Finish switch
    {
        Finish.Xor => new XorAlgorithm(Units) { XorOut = constant },
        Finish.Add or Finish.Subtract => new SumAlgorithm(Width, Units) { IsNegated = Finish == Finish.Subtract, Constant = constant },
        Finish.SumThenXor => new SumAlgorithm(Width, Units) { XorOut = constant },
        Finish.WrapAdd when reduces => new SumAlgorithm(Width, Units) { Modulus = Mask, Constant = constant },
        Finish.WrapAdd => new SumAlgorithm(Width, Units) { Wraps = true, Constant = constant },
        Finish.WrapSubtract => new SumAlgorithm(Width, Units) { Wraps = true, IsNegated = true, Constant = (Mask - constant) % Mask },
        Finish.Decimal => new SumAlgorithm(Width, Units) { Modulus = 100, WritesBcd = true, Constant = constant },
        _ => new SumAlgorithm(2 * Width, Units) { XorOut = constant << Width },
    };

    private static double CostOfWidth(int width) => width switch
    {
        1 or 2 or 4 or 8 or 16 => 0,
        32 => 1,
        < 8 => 3,
        _ => 6,
    };

    private static (int Bits, double Cost)[] UnitSizes(int width) => width switch
    {
        1 => [(1, -3)],
        2 => [(2, -2), (1, 0)],
        4 => [(4, -1), (8, 2), (1, 3), (2, 4)],
        < 8 => [(8, 0), (4, 1), (1, 1), (width, 1)],
        8 => [(8, 0), (4, 2), (1, 4), (2, 5)],
        16 => [(8, 0), (16, 0), (4, 5)],
        32 => [(8, 1), (16, 3), (32, 0)],
        _ => [(8, 0), (4, 2)],
    };

    private static IEnumerable<(Finish Finish, double Cost)> Finishes(int width, int unit)
    {
        if (unit >= width)
        {
            yield return (Finish.Xor, 0);
        }

        if (width == 1)
        {
            yield break;
        }

        yield return (Finish.Add, 0);
        yield return (Finish.Subtract, 0.1);
        if (width > 2)
        {
            yield return (Finish.SumThenXor, 2);
        }

        if (unit == width && width >= 4)
        {
            yield return (Finish.WrapAdd, 1);
            yield return (Finish.WrapSubtract, 1);
        }

        if (width == 8 && unit == 8)
        {
            yield return (Finish.Decimal, 4);
        }

        if (width is 4 or 8 && unit == 8)
        {
            yield return (Finish.HighHalf, 4);
        }
    }
}
