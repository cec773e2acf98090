using System.Runtime.CompilerServices;
using Syndrome.Rules;

namespace Syndrome.Identification.Images;

/// <summary>The sums or the XORs of one kind of unit, as differences of running totals. The feed's words must be the units.</summary>
internal sealed class SumRanges(Units units, bool isXor) : IRangeValues
{
    private readonly int _unitBytes = units.Bits / 8;
    private uint[] _totals = [];

    public void Load(Feed feed)
    {
        _totals = new uint[feed.PointCount];
        uint total = 0;
        foreach (Stretch stretch in feed.Stretches)
        {
            total = Add(total, stretch.Data.Span);
            total = AddRun(total, feed.Fill.GetValueOrDefault(), stretch.Filled);
            if (stretch.Point is { } point)
            {
                _totals[point] = total;
            }
        }
    }

    public uint Compute(Algorithm algorithm, Arrangement arrangement)
    {
        (int start, int end, int holeStart, int holeEnd) = arrangement.Points;
        uint total = Subtract(_totals[end], _totals[start]);
        if (arrangement.Hole != Hole.Outside)
        {
            total = Subtract(total, Subtract(_totals[holeEnd], _totals[holeStart]));
        }

        if (arrangement.Hole == Hole.Ones)
        {
            total = AddRun(total, 0xff, arrangement.Bytes);
        }

        var sum = (UnitAlgorithm)algorithm;
        uint signed = sum is SumAlgorithm { IsNegated: true } ? 0 - total : total;
        return (uint)((signed ^ sum.XorOut) & sum.Mask);
    }

    private uint Subtract(uint total, uint part) => isXor ? total ^ part : total - part;

    private uint AddRun(uint total, byte value, long bytes)
    {
        uint unit = (value * 0x0101_0101u) >> (32 - units.Bits);
        uint count = (uint)(bytes / _unitBytes);
        return isXor ? total ^ (unit * (count & 1)) : total + (unit * count);
    }

    // The feed has turned each word round, so a little-endian unit now starts with its top byte.
    [MethodImpl(Compile.Hot)]
    private uint Add(uint total, ReadOnlySpan<byte> data)
    {
        for (int i = 0; i < data.Length; i += _unitBytes)
        {
            uint unit = 0;
            for (int k = 0; k < _unitBytes; k++)
            {
                unit = (unit << 8) | data[i + (units.IsLittle ? k : _unitBytes - 1 - k)];
            }

            total = isXor ? total ^ unit : total + unit;
        }

        return total;
    }
}
