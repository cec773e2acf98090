using Syndrome.Channels;

namespace Syndrome.Identification;

/// <summary>What the frames that fit a CRC say for it, were its field otherwise random. The solvers steer by this, and the judge may lower it.</summary>
/// <param name="Bits">The bits that they confirm, less the cost of naming the others as bad.</param>
/// <param name="Misfits">The indexes of the others.</param>
/// <param name="HasFixedByte">Whether a byte of the supposed check never changes, which hints that it belongs to a trailer.</param>
internal sealed record Evidence(double Bits, int[] Misfits, bool HasFixedByte)
{
    /// <summary>Past this rank, frames are as good as independent.</summary>
    private const int FullRank = 48;

    /// <summary>Null unless most frames fit. <paramref name="checkBits"/> is the most that one frame can confirm.</summary>
    public static Evidence? Weigh(Capture capture, Layout layout, bool reflectIn, int checkBits, IReadOnlyCollection<Frame> fitting)
    {
        if (!capture.IsMajority(fitting))
        {
            return null;
        }

        // Bytes that never change would fit many a hypothesis, so only the first frame gets credit for them.
        ulong first = layout.Stored(fitting.First(), reflectIn);
        ulong changes = 0;
        foreach (Frame frame in fitting)
        {
            changes |= layout.Stored(frame, reflectIn) ^ first;
        }

        // Padding is all zeros or all ones, and so is many a check of padding.
        if (changes == 0 && (first == 0 || first == ulong.MaxValue >> (64 - layout.Bits)))
        {
            return null;
        }

        int changing = Enumerable.Range(0, 8).Where(i => (byte)(changes >> (8 * i)) != 0).Sum(i => Math.Min(8, layout.Bits - (8 * i)));
        int independent = Independent(layout, reflectIn, fitting);
        Frame[] misfits = [.. capture.Frames.Except(fitting)];
        double bits = checkBits + (Math.Min(checkBits, changing) * (independent - 1.0));

        // The cost of the misfits shrinks in step with the credit for frames that add nothing new.
        double share = Math.Min(1, (independent + 8.0) / fitting.Count);
        bits -= share * Cost.OfMisfits(misfits.Length, capture.Frames.Length);

        byte LastByte(Frame frame) => frame.Bytes[^(layout.Margins.Trailer + 1)];
        bool hasFixedEnd = fitting.All(frame => LastByte(frame) == LastByte(fitting.First()));
        bool hasFixedByte = fitting.Count > 1 && (hasFixedEnd || changing + 4 < Math.Min(checkBits, layout.Bits));
        return new(bits, [.. misfits.SelectMany(frame => frame.Indexes).Order()], hasFixedByte);
    }

    // A message that is the XOR of three others fits any CRC that they fit. So the rank counts, here that of a linear hash.
    private static int Independent(Layout layout, bool reflectIn, IReadOnlyCollection<Frame> frames)
    {
        var basis = new Basis();
        foreach (Frame frame in frames)
        {
            ulong hash = layout.Compute(reflectIn ? Crc.Crc64Xz : Crc.Crc64We, frame);
            basis.Add(new(SeededRandom.Mix((ulong)frame.Length), hash), 0);
            if (basis.Rank == FullRank)
            {
                return frames.Count;
            }
        }

        return basis.Rank;
    }
}
