using System.Buffers.Binary;
using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>A frame, and where in it a field starts.</summary>
internal readonly record struct Sighting(Frame Frame, int Start);

/// <summary>
/// The bits of a field that the best predictor without a check would have missed. The predictors know the field's own frequencies,
/// its steps from frame to frame, its centre, a counter elsewhere, and any one other bit, such as a neighbour's sign.
/// </summary>
internal sealed class Surprise
{
    /// <summary>So many frames are measured, and the rest are taken to be like them.</summary>
    private const int MostFrames = 128;

    /// <summary>What it costs to name a predictor other than "anything may come".</summary>
    private const double Choice = 3;

    /// <summary>How far from the field other bits are looked at.</summary>
    private const int Neighbourhood = 256;

    /// <summary>A flag or a sign has at most so many values.</summary>
    private const int FewValues = 6;

    private readonly Sighting[] _seen;
    private readonly Storage _storage;
    private List<int[]>? _contexts;
    private List<int[]>? _counterSteps;

    private Surprise(Sighting[] seen, Storage storage)
    {
        _seen = seen;
        _storage = storage;
    }

    /// <summary>The sightings come in the order of the capture.</summary>
    public static double Of(IReadOnlyList<Sighting> sightings, Storage storage)
    {
        var surprise = new Surprise([.. sightings.Take(MostFrames)], storage);
        UInt128[] values = Array.ConvertAll(surprise._seen, seen => storage.Read(seen.Frame.Bytes, seen.Start).GetValueOrDefault());
        double measured = 0;
        for (int low = 0; low < storage.ValueBits; low += 64)
        {
            ulong[] word = Array.ConvertAll(values, value => (ulong)(value >> low));
            measured += surprise.Measure(word, Math.Min(64, storage.ValueBits - low));
        }

        // What the predictors spent on learning is not spent again on later frames.
        double perFrame = measured / values.Length;
        return measured + ((sightings.Count - values.Length) * Math.Max(0, perFrame - 1));
    }

    private static ulong[] Steps(ulong[] values, int bits, Func<ulong, ulong, ulong> step) =>
        [.. values.Skip(1).Select((value, i) => step(value, values[i]) & (ulong.MaxValue >> (64 - bits)))];

    private static ulong Median(ulong[] values) => values.Order().ElementAt(values.Length / 2);

    private static IEnumerable<ulong[]> AsNumbers(ulong[] values, int bits)
    {
        yield return values;
        yield return Array.ConvertAll(values, value => Words.Reflect(value) >> (64 - bits));
        if (bits > 8 && bits % 8 == 0)
        {
            yield return Array.ConvertAll(values, value => BinaryPrimitives.ReverseEndianness(value) >> (64 - bits));
            yield return Array.ConvertAll(values, Words.ReflectEachByte);
        }
    }

    // A field may be several, side by side.
    private double Measure(ulong[] values, int bits)
    {
        double whole = Math.Min((double)values.Length * bits, Predicted(values, bits) + Choice);
        if (bits == 1 || whole <= bits + 8)
        {
            return whole;
        }

        int low = bits > 8 ? (((bits + 7) / 8) + 1) / 2 * 8 : (bits + 1) / 2;
        double lowPart = Measure(Array.ConvertAll(values, value => value & (ulong.MaxValue >> (64 - low))), low);
        double highPart = Measure(Array.ConvertAll(values, value => value >> low), bits - low);
        return Math.Min(whole, lowPart + highPart + 1);
    }

    private double Predicted(ulong[] values, int bits)
    {
        double best = CodeLength.OfRepeats(values, bits);
        if (values.Length < 3)
        {
            return best;
        }

        best = Math.Min(best, bits + CodeLength.OfRepeats(Steps(values, bits, (next, last) => next ^ last), bits));
        foreach (ulong[] numbers in bits > 1 ? AsNumbers(values, bits) : [])
        {
            best = Math.Min(best, bits + AsNumber(numbers, bits));
        }

        if (values.Distinct().Count() is > 1 and <= FewValues)
        {
            _contexts ??= Contexts();
            double naming = Math.Log2(_contexts.Count + 1);
            foreach (int[] classes in _contexts)
            {
                best = Math.Min(best, naming + CodeLength.OfRepeatsWithin(values, bits, classes));
            }
        }

        return best;
    }

    /// <summary>The values after the first: as a counter, a clock, a slow reading, or noise about a centre.</summary>
    private double AsNumber(ulong[] numbers, int bits)
    {
        ulong[] steps = Steps(numbers, bits, (next, last) => next - last);
        double best = Math.Min(CodeLength.OfRepeats(steps, bits), CodeLength.OfSmall(steps, bits));

        ulong usualStep = Median(steps);
        best = Math.Min(best, bits + CodeLength.OfSmall(Array.ConvertAll(steps, step => step - usualStep), bits));

        ulong centre = Median(numbers);
        best = Math.Min(best, CodeLength.OfSmall(Array.ConvertAll(numbers, number => number - centre), bits));

        // Where frames were lost, a clock still keeps pace with a counter.
        _counterSteps ??= CounterSteps();
        foreach (int[] pace in _counterSteps)
        {
            ulong rate = steps[Array.IndexOf(pace, 1)];
            ulong[] slips = [.. steps.Select((step, i) => (step - (rate * (ulong)pace[i])) & (ulong.MaxValue >> (64 - bits)))];
            best = Math.Min(best, bits + Math.Log2(_counterSteps.Count) + CodeLength.OfSmall(slips, bits));
        }

        return best;
    }

    /// <summary>Runs of bits outside the field that all the frames have: near it, and at the frame's start.</summary>
    private IEnumerable<int[]> Neighbours(int bits)
    {
        int alignment = _seen[0].Start % bits;
        for (int offset = -Neighbourhood - alignment; offset < _storage.FieldBits + Neighbourhood; offset += bits)
        {
            if (ReadEach(seen => seen.Start + offset, bits) is { } values)
            {
                yield return values;
            }
        }

        bool isFarOrMoving = _seen.Any(seen => seen.Start != _seen[0].Start || seen.Start > Neighbourhood);
        for (int position = 0; isFarOrMoving && position < Neighbourhood / 2; position += bits)
        {
            if (ReadEach(_ => position, bits) is { } values)
            {
                yield return values;
            }
        }
    }

    private int[]? ReadEach(Func<Sighting, int> positionIn, int bits)
    {
        var values = new int[_seen.Length];
        foreach (var (i, seen) in _seen.Index())
        {
            int position = positionIn(seen);
            bool isOwn = position + bits > seen.Start && position < seen.Start + _storage.FieldBits;
            if (isOwn || position < 0 || position + bits > seen.Frame.Length)
            {
                return null;
            }

            values[i] = (int)seen.Frame.Read(position, bits);
        }

        return values;
    }

    private List<int[]> Contexts()
    {
        int[] lengths = Array.ConvertAll(_seen, seen => seen.Frame.Length);
        return [.. Neighbours(1).Append(lengths).Where(classes => classes.AsSpan().ContainsAnyExcept(classes[0]))];
    }

    /// <summary>The steps of each byte or nibble that counts up unevenly, in units of its least step.</summary>
    private List<int[]> CounterSteps()
    {
        List<int[]> found = [];
        foreach (int bits in (int[])[8, 4])
        {
            foreach (int[] values in Neighbours(bits))
            {
                int[] steps = [.. values.Skip(1).Select((value, i) => (value - values[i]) & ((1 << bits) - 1))];
                bool counts = 5 * steps.Count(step => step >= 1 && step <= 1 << (bits / 2)) >= 4 * steps.Length;
                if (counts && steps.Contains(1) && steps.AsSpan().ContainsAnyExcept(1))
                {
                    found.Add(steps);
                }
            }
        }

        return found;
    }
}
