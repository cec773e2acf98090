using System.Numerics;
using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>A field that is sent again, plain or inverted. A column of the sample is one word, so two bits are compared in all frames at once.</summary>
internal sealed class CopyFamily(Scene scene) : IFamily
{
    private const double Base = 3;
    private const int MostBits = 128;

    public string Tries => "copies";

    public IEnumerable<IEnumerable<Proposal>> Propose(Effort effort)
    {
        if (effort == Effort.LastResort || scene.Sample.Length < 2)
        {
            yield break;
        }

        int window = Math.Min(scene.Shortest, 16 * Places.WindowBytes);
        int[] origins = scene.HasOneLength && window == scene.Shortest ? [0] : [0, -window];
        foreach (int origin in origins)
        {
            ulong[] columns = [.. Enumerable.Range(origin, window).Select(scene.Column)];
            IEnumerable<int> distances = Enumerable.Range(4, Math.Max(0, window - 7)).Where(distance => (distance % 8 == 0) == (effort == Effort.Quick));
            yield return [.. distances.SelectMany(distance => At(origin, columns, distance, false).Concat(At(origin, columns, distance, true)))];
        }
    }

    private IEnumerable<Proposal> At(int origin, ulong[] columns, int distance, bool isInverted)
    {
        ulong everyFrame = ulong.MaxValue >> (64 - scene.Sample.Length);
        ulong flip = isInverted ? everyFrame : 0;
        int allowed = scene.Sample.Length / 8;
        int start = 0;
        for (int end = 0; end <= columns.Length - distance; end++)
        {
            if (end < columns.Length - distance && BitOperations.PopCount(columns[end] ^ columns[end + distance] ^ flip) <= allowed)
            {
                continue;
            }

            if (end - start >= 4)
            {
                foreach (Proposal proposal in Run(origin + start, origin + end, distance, isInverted))
                {
                    yield return proposal;
                }
            }

            start = end + 1;
        }
    }

    /// <summary>The checks for a run of bits that recur at a distance.</summary>
    private IEnumerable<Proposal> Run(int start, int end, int distance, bool isInverted)
    {
        // Fields start and end at bytes where they can, and padding that happens to agree is no part of them.
        int grain = distance % 8 == 0 && RoundDown(end, 8) - RoundUp(start, 8) >= 8 ? 8 : distance % 4 == 0 ? 4 : 1;
        start = RoundUp(start, grain);
        end = RoundDown(end, grain);
        while (start < end && IsPadding(start, grain, isInverted))
        {
            start += grain;
        }

        while (start < end && IsPadding(end - grain, grain, isInverted))
        {
            end -= grain;
        }

        int most = Math.Min(distance, MostBits);
        for (int from = start; from < end; from += most)
        {
            int bits = Math.Min(most, end - from);
            if (bits < (isInverted && grain == 4 ? 4 : 8) || (scene.Width ?? bits) != bits || HasTooFewValues(from, bits, isInverted))
            {
                continue;
            }

            int position = from < 0 ? from + distance : scene.Places.Anchor(from + distance, bits);
            int source = position - distance;
            var check = new Check(new CopyAlgorithm(bits, isInverted), new(new Extent(source, source + bits)), new(position, bits));
            double cost = Base + Cost.OfPlace(position, bits, scene) + (distance == bits ? 0 : 5 + Math.Log2(distance)) + Math.Log2(1 + (bits / 8));
            yield return new(check, cost) { Standing = Standing.Relation };

            // Even a counter that is sent twice in a row is a check.
            if (distance == bits && bits % 8 == 0 && scene.Variation.CountIn(from, bits) >= 4)
            {
                yield return new(check, cost - 2) { Standing = Standing.Companion };
            }
        }
    }

    // The high bytes of a small signed number repeat one another, but have only two or three values.
    private bool HasTooFewValues(int position, int bits, bool isInverted)
    {
        const int FewValues = 3;
        int values = scene.Sample.Select(frame => Bits.Read(frame.Bytes, frame.Start(position), bits)).Distinct().Count();
        return values < 2 || (!isInverted && values <= FewValues && scene.Sample.Length > FewValues);
    }

    private bool IsPadding(int position, int bits, bool isInverted) =>
        !isInverted && scene.Variation.CountIn(position, bits) == 0 && scene.Sample[0].Read(position, bits) is var value
        && (value == 0 || value == (1ul << bits) - 1);

    private static int RoundDown(int position, int grain) => position & -grain;

    private static int RoundUp(int position, int grain) => (position + grain - 1) & -grain;
}
