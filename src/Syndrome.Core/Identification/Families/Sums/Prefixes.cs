using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>
/// The sum or XOR of the units in every start of every frame of the sample, so that a range's is a difference of two.
/// A bit's weight depends on where the units begin, which is the phase.
/// </summary>
internal sealed class Prefixes
{
    private readonly Frame[] _frames;
    private readonly bool _isXor;
    private readonly ulong[]?[] _totals;

    // What each byte adds, for each of the places that a byte can have among the units.
    private readonly ulong[][] _shares;

    public Prefixes(Frame[] frames, Units units, bool isXor, int phase)
    {
        _frames = frames;
        _isXor = isXor;
        _totals = new ulong[frames.Length][];
        int period = units.Bits / (int)System.Numerics.BigInteger.GreatestCommonDivisor(units.Bits, 8);
        _shares = [.. Enumerable.Range(0, period).Select(place => Shares(units, (8 * place) + units.Bits - phase))];
    }

    /// <summary>The total over a range of one frame, with the check's own field as zeros.</summary>
    public ulong Over(int frame, Reach reach, Field own)
    {
        Frame bits = _frames[frame];
        ulong total = Between(frame, reach.Extent.Start, bits.End(reach.Extent.End));
        if (!reach.Surrounds)
        {
            return total;
        }

        int start = bits.Start(own.Position);
        return Less(total, Between(frame, start, start + own.Storage.FieldBits));
    }

    private ulong Between(int frame, int start, int end) => Less(UpTo(frame, end), UpTo(frame, start));

    private ulong Less(ulong total, ulong part) => _isXor ? total ^ part : total - part;

    private ulong Plus(ulong total, ulong part) => _isXor ? total ^ part : total + part;

    private ulong UpTo(int frame, int position)
    {
        ulong[] totals = _totals[frame] ??= Accumulate(_frames[frame].Bytes);
        int whole = position >> 3;
        if (position % 8 == 0)
        {
            return totals[whole];
        }

        int leadingBits = _frames[frame].Bytes[whole] & (0xff00 >> (position % 8));
        return Plus(totals[whole], _shares[whole % _shares.Length][leadingBits]);
    }

    private ulong[] Accumulate(byte[] bytes)
    {
        var totals = new ulong[bytes.Length + 1];
        for (int i = 0, place = 0; i < bytes.Length; i++)
        {
            totals[i + 1] = Plus(totals[i], _shares[place][bytes[i]]);
            place = place + 1 == _shares.Length ? 0 : place + 1;
        }

        return totals;
    }

    private ulong[] Shares(Units units, int offset)
    {
        var shares = new ulong[256];
        for (int bit = 0; bit < 8; bit++)
        {
            int inUnit = (offset + (units.ReflectIn ? bit : 7 - bit)) % units.Bits;
            int exponent = units.IsLittle ? inUnit ^ 7 : units.Bits - 1 - inUnit;
            for (int lower = 0; lower < 1 << bit; lower++)
            {
                shares[(1 << bit) + lower] = Plus(shares[lower], 1ul << exponent);
            }
        }

        return shares;
    }
}

/// <summary>The prefixes of one scene, each made when it is first needed.</summary>
internal sealed class PrefixCache(Scene scene)
{
    private const int MostBytesKept = 1 << 22;

    private readonly Dictionary<int, Prefixes> _known = [];

    public Prefixes For(Units units, bool isXor, int start)
    {
        // This is asked for every range, so the key is one number.
        int phase = start % units.Bits;
        int key = (phase << 9) | (units.Bits << 3) | (units.IsLittle ? 4 : 0) | (units.ReflectIn ? 2 : 0) | (isXor ? 1 : 0);
        if (!_known.TryGetValue(key, out Prefixes? prefixes))
        {
            if ((long)_known.Count * scene.Sample[0].Bytes.Length > MostBytesKept)
            {
                _known.Clear();
            }

            prefixes = new(scene.Sample, units, isXor, phase);
            _known.Add(key, prefixes);
        }

        return prefixes;
    }
}
