using static Syndrome.Text.Quoting;

namespace Syndrome.Rules;

/// <summary>Fills in a frame's checks.</summary>
internal static class Sealing
{
    public static FrameBits Seal(Rule rule, FrameBits wire)
    {
        // Each layer is coded again with its own original beside it, which says how many flags it had.
        var originals = new FrameBits?[rule.Codings.Count];
        FrameBits frame = wire;
        for (int i = originals.Length - 1; i >= 0; i--)
        {
            originals[i] = frame;
            ThrowIfAny(rule.Codings[i].TryDecode(frame, out frame));
        }

        return Encode(rule, Fill(rule, frame), originals);
    }

    public static FrameBits SealMessage(Rule rule, BitString message)
    {
        bool[]? room = message.Length % 8 == 0 ? FindRoom(rule, message.Length, inWholeBytes: true) : null;
        room ??= FindRoom(rule, message.Length, inWholeBytes: false);
        if (room is null)
        {
            string size = message.Length % 8 == 0 ? Count(message.Length / 8, "byte") : Count(message.Length, "bit");
            throw new ArgumentException($"No frame of this rule holds a message of {size}.");
        }

        int taken = 0;
        BitString frame = BitString.Create(room.Length, position => !room[position] && message[taken++]);
        return Encode(rule, Fill(rule, new(frame.ToBytes(), frame.Length)), new FrameBits?[rule.Codings.Count]);
    }

    // One check may cover another that is listed after it. Each pass then settles at least one more.
    private static FrameBits Fill(Rule rule, FrameBits frame)
    {
        for (int pass = 0; pass < rule.Checks.Count; pass++)
        {
            foreach (Check check in rule.Checks)
            {
                ThrowIfAny(check.Seal(frame.Bytes, frame.Length));
            }

            if (rule.JudgePlain(frame.Bytes, frame.Length) is null)
            {
                return frame;
            }
        }

        throw new ArgumentException("The frame cannot be sealed: its checks overlap, or cover one another in a circle.");
    }

    private static FrameBits Encode(Rule rule, FrameBits frame, FrameBits?[] originals)
    {
        for (int i = 0; i < originals.Length; i++)
        {
            ThrowIfAny(rule.Codings[i].TryEncode(frame, originals[i], out frame));
        }

        return frame;
    }

    /// <summary>The bits that the checks take up, in the shortest frame that leaves just so many for the message.</summary>
    private static bool[]? FindRoom(Rule rule, int messageBits, bool inWholeBytes)
    {
        int step = inWholeBytes ? 8 : 1;
        long longest = messageBits + rule.Checks.Sum(check => (check.Storage.FieldBits + 16L) * MostBlocks(check, messageBits));
        for (int length = messageBits + step; length <= longest; length += step)
        {
            if (BitRoles.Of(rule.Checks, length) is not { } roles || Overlap(rule, roles) || Reserve(roles, inWholeBytes) is not { } room)
            {
                continue;
            }

            int missing = messageBits - (length - room.AsSpan().Count(true));
            if (missing <= 0)
            {
                return missing == 0 ? room : null;
            }

            // A frame gains no more room for the message than it gains length.
            length += (missing - 1) / step * step;
        }

        return null;
    }

    private static bool Overlap(Rule rule, BitRole[] roles)
    {
        static int OwnBits(Storage storage) => storage.HasSpareBits ? storage.ValueBits : storage.FieldBits;
        return roles.AsSpan().Count(BitRole.Check) < rule.Checks.Sum(check => OwnBits(check.Storage) * check.Blocks(roles.Length)!.Count);
    }

    private static int MostBlocks(Check check, int messageBits) =>
        check.Repetition is { } repetition ? 1 + (messageBits / Math.Max(1, repetition.BlockBits - check.Storage.FieldBits)) : 1;

    // A check has its bytes to itself only where no other bit of them is covered.
    private static bool[]? Reserve(BitRole[] roles, bool inWholeBytes)
    {
        bool[] room = Array.ConvertAll(roles, role => role == BitRole.Check);
        for (int start = 0; inWholeBytes && start < roles.Length; start += 8)
        {
            Span<BitRole> eight = roles.AsSpan(start, 8);
            if (eight.Contains(BitRole.Check))
            {
                if (eight.Contains(BitRole.Covered))
                {
                    return null;
                }

                room.AsSpan(start, 8).Fill(true);
            }
        }

        return room;
    }

    private static void ThrowIfAny(FrameFault? fault)
    {
        if (fault is not null)
        {
            throw new ArgumentException($"The frame cannot be sealed: {fault}.");
        }
    }
}
