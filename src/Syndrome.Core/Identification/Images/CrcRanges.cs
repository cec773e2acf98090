using System.Runtime.CompilerServices;
using Syndrome.Rules;

namespace Syndrome.Identification.Images;

/// <summary>
/// The CRCs of one generator and bit order. With P(p) the register after the first p bytes from zero, a register r at s becomes
/// (r + P(s))·x^(8(e − s)) + P(e) at e. The power is the product of x^(−8s) and x^(8e), which are kept for each point.
/// </summary>
internal sealed class CrcRanges(int width, uint poly, bool reflectIn) : IRangeValues
{
    private readonly Crc _bare = new(new CrcModel(width, poly, reflectIn: reflectIn, reflectOut: false));
    private readonly NarrowRing _ring = new(width, poly);
    private (uint Prefix, uint Forward, uint Backward)[] _points = [];
    private uint _ofOnes;

    public void Load(Feed feed)
    {
        _ofOnes = (uint)_bare.Compute([.. Enumerable.Repeat((byte)0xff, width / 8)]);
        _points = new (uint, uint, uint)[feed.PointCount];
        uint[] runs = RunsOf(feed.Fill.GetValueOrDefault());
        uint register = 0, forward = 1, backward = 1;
        foreach (Stretch stretch in feed.Stretches)
        {
            if (stretch.Point is { } point)
            {
                _points[point] = (register, forward, backward);
                continue;
            }

            register = (uint)_bare.Append(register, stretch.Data.Span);
            for (long rest = stretch.Filled; rest != 0; rest &= rest - 1)
            {
                long k = long.TrailingZeroCount(rest);
                register = _ring.Multiply(register, _ring.Forward[k]) ^ runs[k];
            }

            long length = stretch.Data.Length + stretch.Filled;
            forward = _ring.Shift(forward, length, _ring.Forward);
            backward = _ring.Shift(backward, length, _ring.Backward);
        }
    }

    [MethodImpl(Compile.Hot)]
    public uint Compute(Algorithm algorithm, Arrangement arrangement)
    {
        CrcModel model = algorithm.Model!;
        (int from, int end, int holeStart, int holeEnd) = arrangement.Points;
        uint register = (uint)model.Init;
        if (arrangement.Hole != Hole.Outside)
        {
            register = Advance(register, from, holeStart);
            from = holeEnd;
        }

        if (arrangement.Hole is Hole.Zeros or Hole.Ones)
        {
            register = _ring.Multiply(register, poly) ^ (arrangement.Hole == Hole.Ones ? _ofOnes : 0);
        }

        return (uint)model.ToValue(Advance(register, from, end));
    }

    private uint Advance(uint register, int from, int to)
    {
        uint power = _ring.Multiply(_points[from].Backward, _points[to].Forward);
        return _ring.Multiply(register ^ _points[from].Prefix, power) ^ _points[to].Prefix;
    }

    // The register after 2^k bytes of fill, for each k.
    private uint[] RunsOf(byte fill)
    {
        uint[] runs = new uint[_ring.Forward.Length];
        runs[0] = (uint)_bare.Compute([fill]);
        for (int k = 1; k < runs.Length; k++)
        {
            runs[k] = _ring.Multiply(runs[k - 1], _ring.Forward[k - 1]) ^ runs[k - 1];
        }

        return runs;
    }
}
