using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>The fields that may hold a check, and the ranges that each may cover. They are listed once, for all the families.</summary>
internal sealed class Places(Scene scene)
{
    /// <summary>How far from either end of a frame a field may lie, and how far from the start or from its field a range may begin.</summary>
    public const int WindowBytes = 64, MaxSkipBytes = 32;

    /// <summary>The same, for fields that are not aligned.</summary>
    private const int BitWindow = 160;

    private const int MaxGapBytes = 4;

    /// <summary>No range is listed that costs more. A field of an odd width or position gets only the likely ones.</summary>
    private const double MostCost = 16, MostCostIfOdd = 9;

    private readonly Dictionary<(int Bits, bool IsAligned), Field[]> _fields = [];
    private readonly Dictionary<(int Position, int Bits), Reach[]> _reaches = [];

    /// <summary>The fields of some widths that lie on a boundary of bytes, or of nibbles if they are narrower.</summary>
    public IEnumerable<Field> Aligned(params int[] widths) => widths.SelectMany(bits => Fields(bits, aligned: true));

    /// <summary>The fields of some widths at all the other positions.</summary>
    public IEnumerable<Field> Unaligned(params int[] widths) => widths.SelectMany(bits => Fields(bits, aligned: false));

    /// <summary>The ranges for a field that have a varying bit, the likeliest first.</summary>
    public Reach[] Reaches(Field field)
    {
        (int, int) key = (field.Position, field.Storage.FieldBits);
        if (!_reaches.TryGetValue(key, out Reach[]? reaches))
        {
            bool isUsual = field.Bits % 4 == 0 && IsAligned(field.Position, field.Bits);
            double most = isUsual ? MostCost : MostCostIfOdd;
            reaches = [.. Before(field).Concat(Beyond(field)).Where(range => range.Cost < most).Select(Make).Where(reach => HasContent(reach, field))];
            Array.Sort(reaches, (left, right) => (left.Cost, left.Extent.Start).CompareTo((right.Cost, right.Extent.Start)));
            _reaches.Add(key, reaches);
        }

        return reaches;
    }

    /// <summary>A position as a rule should give it. Where all frames have one length, a check near the end counts from there.</summary>
    public int Anchor(int start, int fieldBits)
    {
        bool isNearEnd = scene.Shortest - start - fieldBits <= 8 * MaxGapBytes && start > 0;
        return scene.HasOneLength && isNearEnd ? start - scene.Shortest : start;
    }

    private static IEnumerable<(Storage Storage, double Cost)> Readings(int position, int bits)
    {
        var plain = new Storage(position, bits);
        bool hasByteOrder = bits > 8 && bits % 8 == 0;
        yield return (plain, hasByteOrder ? 1 : 0);
        if (hasByteOrder)
        {
            yield return (plain with { IsLittle = true }, 1);
            yield return (plain with { IsLittle = true, IsMirrored = true }, 4);
        }

        if (bits > 1)
        {
            yield return (plain with { IsMirrored = true }, 3);
        }
    }

    private Field[] Fields(int bits, bool aligned)
    {
        if (!_fields.TryGetValue((bits, aligned), out Field[]? fields))
        {
            fields = (scene.Width ?? bits) == bits ? [.. List(bits, aligned).OrderBy(field => field.Cost)] : [];
            _fields.Add((bits, aligned), fields);
        }

        return fields;
    }

    private IEnumerable<Field> List(int bits, bool aligned)
    {
        foreach (int position in Positions(bits, aligned))
        {
            double cost = Cost.OfPlace(position, bits, scene);
            foreach (var (storage, extra) in Readings(position, bits))
            {
                if (Read(storage, cost + extra) is not { } field)
                {
                    break;
                }

                yield return field;
            }
        }

        // Where bits are packed from the low end, a byte that is not aligned is the top of one byte and the bottom of the next.
        foreach (int position in !aligned && bits == 8 ? Positions(16, aligned: true) : [])
        {
            for (int padding = 1; padding < 8; padding++)
            {
                if (Read(new(position, bits) { IsLittle = true, Padding = padding }, Cost.OfPlace(position, 16, scene) + 6) is { } field)
                {
                    yield return field;
                }
            }
        }

        foreach (int position in aligned && bits % 8 == 0 && bits <= 32 ? Positions(2 * bits, aligned) : [])
        {
            double cost = Cost.OfPlace(position, 2 * bits, scene) + Cost.HexDigits;
            foreach (bool isLittle in bits > 8 ? [false, true] : new[] { false })
            {
                var storage = new Storage(position, bits) { Digits = CaseOf(position, bits / 4), IsLittle = isLittle };
                if (Read(storage, cost + (isLittle ? 2 : 0)) is { } field)
                {
                    yield return field;
                }
            }
        }
    }

    private IEnumerable<int> Positions(int bits, bool aligned)
    {
        int last = scene.Shortest - bits;
        int window = aligned ? 8 * WindowBytes : BitWindow;
        IEnumerable<int> offsets = Enumerable.Range(0, Math.Max(0, Math.Min(last, window) + 1));
        IEnumerable<int> fromEnd = offsets.Select(trailer => -trailer - bits);
        IEnumerable<int> positions = scene.HasOneLength
            ? offsets.Concat(fromEnd.Select(position => position + scene.Shortest)).Distinct().Select(start => Anchor(start, bits))
            : offsets.Concat(fromEnd);
        return positions.Where(position => IsAligned(position, bits) == aligned);
    }

    private bool IsAligned(int position, int bits)
    {
        int grain = bits >= 8 ? 8 : 4;
        bool IsOnBoundary(int start) => start % grain == 0 || (start + bits) % grain == 0;
        int fromOtherEnd = position < 0 ? position + scene.Shortest : position - scene.Shortest;
        return IsOnBoundary(position) || (scene.HasOneLength && IsOnBoundary(fromOtherEnd));
    }

    private Digits CaseOf(int position, int digits)
    {
        bool HasSmallLetter(Frame frame) => Enumerable.Range(0, digits).Any(i => frame.Read(position + (8 * i), 8) is >= 'a' and <= 'f');
        return 4 * scene.Sample.Count(HasSmallLetter) > scene.Sample.Length ? Digits.LowerHex : Digits.UpperHex;
    }

    // A field that hardly changes can earn no evidence.
    private Field? Read(Storage storage, double cost)
    {
        var values = new ulong[scene.Sample.Length];
        int unreadable = 0;
        for (int i = 0; i < values.Length; i++)
        {
            Frame frame = scene.Sample[i];
            UInt128? value = storage.Read(frame.Bytes, frame.Start(storage.Position));
            values[i] = (ulong)value.GetValueOrDefault();
            if (value is null && 4 * ++unreadable > values.Length)
            {
                return null;
            }
        }

        bool varies = values.Length == 1 || values.AsSpan().ContainsAnyExcept(values[0]);
        return varies ? new(storage, cost, values) : null;
    }

    private int StartInShortest(int position) => position < 0 ? scene.Shortest + position : position;

    private Reach Make(Range range)
    {
        var extent = new Extent(range.Start, range.End);
        return new(extent, range.Cost, range.Surrounds, scene.Variation.Tighten(extent));
    }

    private bool HasContent(Reach reach, Field field)
    {
        if (!reach.Extent.TryResolve(scene.Shortest, out int start, out int end) || start == end)
        {
            return false;
        }

        if (scene.Sample.Length == 1 || (!scene.HasOneLength && reach.Extent.FixedLength is null))
        {
            return true;
        }

        bool hasCore = reach.Core.TryResolve(scene.Shortest, out start, out end) && start < end;
        int own = StartInShortest(field.Position);
        return hasCore && (start < own || end > own + field.Storage.FieldBits);
    }

    /// <summary>Ranges that end at the field, or a little before it.</summary>
    private IEnumerable<Range> Before(Field field)
    {
        int own = StartInShortest(field.Position);
        List<(int Gap, double Cost)> gaps = [(0, 0.2)];
        if (own % 8 != 0)
        {
            gaps.Add((own % 8, 1.5));
            gaps.Add((own % 4, 3));
        }

        gaps.AddRange(Enumerable.Range(1, MaxGapBytes).Select(bytes => ((own % 8) + (8 * bytes), Cost.OfGap(bytes))));
        if (field.Bits < 8 || !scene.Capture.HasWholeBytes)
        {
            gaps.Add(((own % 4) + 4, Cost.OfGap(1)));
        }

        gaps = [.. gaps.DistinctBy(gap => gap.Gap)];
        foreach (var (start, startCost) in Starts(field, own))
        {
            foreach (var (gap, gapCost) in gaps.Where(gap => start < own - gap.Gap))
            {
                yield return new(start, field.Position - gap, startCost + gapCost, Surrounds: false);
            }
        }
    }

    /// <summary>Ranges that go on to the frame's end or its trailer: around the field, or after it.</summary>
    private IEnumerable<Range> Beyond(Field field)
    {
        int own = StartInShortest(field.Position);
        int after = own + field.Storage.FieldBits;
        List<(int Trailer, double Cost)> trailers = [(0, 0.3), (scene.Shortest % 8, 2)];
        trailers.AddRange(Enumerable.Range(1, MaxGapBytes).Select(bytes => (8 * bytes, Cost.OfGap(bytes) - 2)));
        foreach (var (trailer, endCost) in trailers.DistinctBy(end => end.Trailer).Where(end => after < scene.Shortest - end.Trailer || !scene.HasOneLength))
        {
            if (field.Position < 0 && field.End >= -trailer)
            {
                continue;
            }

            // To take in the rest of the check's own byte is nothing unusual.
            double surrounding = scene.Shortest - trailer - after < 8 ? 0 : Cost.Surrounding;
            foreach (var (start, startCost) in Starts(field, own))
            {
                yield return new(start, -trailer, startCost + endCost + surrounding, Surrounds: true);
            }

            for (int bytes = 0; bytes <= MaxGapBytes && (field.Position >= 0 || scene.HasOneLength); bytes++)
            {
                int start = bytes == 0 ? after : ((after / 8) + bytes) * 8;
                double startCost = (own == 0 ? 0.3 : Cost.Surrounding + 1) + (bytes == 0 ? 0 : Cost.OfGap(bytes) - 2);
                yield return new(start, -trailer, startCost + endCost, Surrounds: false);
            }
        }
    }

    // A range starts at a byte, or at a whole number of the check's units before its field.
    private IEnumerable<(int Start, double Cost)> Starts(Field field, int own)
    {
        int unit = Math.Min(8, field.Bits);
        for (int start = 0; start < own; start++)
        {
            if (start == 8 * MaxSkipBytes)
            {
                start = Math.Max(start, own - (8 * MaxSkipBytes));
            }

            bool isNear = start < 16 || own - start <= 16 || start % 4 == 0;
            if (start % 8 == 0)
            {
                yield return (start, Cost.OfSkip(start / 8));
            }
            else if ((own - start) % unit == 0 && (isNear || unit == 8))
            {
                yield return (start, Cost.OfSkip(start / 8) + (start < unit ? 1.5 : 2));
            }
            else if (!scene.Capture.HasWholeBytes && start < 8)
            {
                yield return (start, Cost.OfSkip(1) + 3);
            }
        }
    }

    private readonly record struct Range(int Start, int End, double Cost, bool Surrounds);
}
