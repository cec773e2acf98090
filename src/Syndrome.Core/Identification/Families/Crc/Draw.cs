using System.Numerics;
using Syndrome.Channels;

namespace Syndrome.Identification;

/// <summary>
/// A few frames that are supposed to be good, and the sums of their codewords in which init and xorout cancel.
/// A codeword of n bits is init·x^n + xorout modulo the generator, so each such sum is a multiple of the generator.
/// </summary>
internal sealed class Draw
{
    private const int MostDraws = 32;

    // Each relation is a sum of (frame, multiplier), where null stands for 1.
    private readonly List<(int Frame, Polynomial? Multiplier)[]> _relations = [];

    private Draw(IEnumerable<Frame> frames)
    {
        Frames = [.. frames.OrderBy(frame => frame.Length)];
        List<int> leaders = [];
        for (int i = 0; i < Frames.Length; i++)
        {
            if (i > 0 && Frames[i].Length == Frames[i - 1].Length)
            {
                _relations.Add([(i - 1, null), (i, null)]);
            }
            else
            {
                leaders.Add(i);
            }
        }

        for (int i = 2; i < leaders.Count; i++)
        {
            _relations.Add(AcrossLengths(leaders[i - 2], leaders[i - 1], leaders[i]));
        }
    }

    public Frame[] Frames { get; }

    public int RelationCount => _relations.Count;

    /// <summary>Different draws from a sample, so that one is likely to miss the bad frames. Short frames and equal lengths come first.</summary>
    public static List<Draw> From(Frame[] sample)
    {
        var random = new SeededRandom(0);
        List<Draw> draws = [];
        HashSet<string> seen = [];
        for (int attempt = 0; attempt < 4 * MostDraws && draws.Count < MostDraws; attempt++)
        {
            Frame[] order = [.. sample.OrderBy(_ => random.Next())];
            int length = attempt == 0 ? CommonestLength(sample) : order[0].Length;
            Frame[] three = [.. order.Where(frame => frame.Length == length).Take(3)];

            // Every fourth draw mixes lengths, in case all the frames of one are bad.
            Frame[] frames = three.Length == 3 && attempt % 4 != 3 ? three : [.. order.Take(4)];
            bool isNew = seen.Add(string.Join(',', frames.Select(frame => frame.Indexes[0]).Order()));
            if (isNew && new Draw(frames) is { RelationCount: > 0 } draw)
            {
                draws.Add(draw);
            }
        }

        return draws;
    }

    /// <summary>Whether these frames agree in a byte of their header. Such a byte only changes init.</summary>
    public bool AgreesAt(int index) => Array.TrueForAll(Frames, frame => index < frame.Bytes.Length && frame.Bytes[index] == Frames[0].Bytes[index]);

    /// <summary>How many bits at the top and at the bottom of a field, up to 7, are the same in all these frames.</summary>
    public (int Top, int Bottom) FixedBits(Layout field)
    {
        ulong first = field.Field(Frames[0], reflectIn: false);
        ulong changes = 0;
        foreach (Frame frame in Frames)
        {
            changes |= field.Field(frame, reflectIn: false) ^ first;
        }

        int top = BitOperations.LeadingZeroCount(changes) - (64 - field.Bits);
        int bottom = BitOperations.TrailingZeroCount(changes);
        return (Math.Min(7, top), Math.Min(7, bottom));
    }

    /// <summary>A multiple of the generator, if the frames are good and laid out so. Null where they are too short, or the time is up.</summary>
    public Polynomial? CommonFactor(Arrangement arrangement, Func<long, bool> goOn)
    {
        if (!Array.TrueForAll(Frames, arrangement.Layout.Holds))
        {
            return null;
        }

        Polynomial[] codewords = Array.ConvertAll(Frames, arrangement.Codeword);
        Polynomial? common = Polynomial.Zero;
        foreach (var relation in _relations)
        {
            Polynomial sum = Polynomial.Zero;
            foreach (var (frame, multiplier) in relation)
            {
                if (multiplier is not null && !goOn(multiplier.Degree))
                {
                    return null;
                }

                sum += multiplier is null ? codewords[frame] : multiplier * codewords[frame];
            }

            common = Polynomial.Gcd(common, sum, goOn);
            if (common is null or { Degree: >= 0 and < FrameIdentifier.MinWidth })
            {
                break;
            }
        }

        return common;
    }

    private static int CommonestLength(Frame[] sample) =>
        sample.CountBy(frame => frame.Length).OrderByDescending(length => length.Value).ThenBy(length => length.Key).First().Key;

    /// <summary>
    /// With lengths n, n+d and n+d+e, the sum (A+B)·x^d·(1+x^e) + (B+C)·(1+x^d) has no init left.
    /// Both multipliers divide by 1+x^gcd(d,e), which leaves runs of powers.
    /// </summary>
    private (int Frame, Polynomial? Multiplier)[] AcrossLengths(int a, int b, int c)
    {
        int d = Frames[b].Length - Frames[a].Length;
        int e = Frames[c].Length - Frames[b].Length;
        int step = (int)BigInteger.GreatestCommonDivisor(d, e);
        Polynomial Run(int from, int to) => Polynomial.FromExponents(Enumerable.Range(0, (to - from) / step).Select(k => from + (k * step)));
        return [(a, Run(d, d + e)), (b, Run(0, d + e)), (c, Run(0, d))];
    }
}
