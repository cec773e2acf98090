namespace Syndrome.Rules;

/// <summary>What a bit is to a rule. Where it is several things, the later one counts.</summary>
internal enum BitRole : byte
{
    Outside,
    Covered,
    Check,
}

/// <summary>Marks the bits of a frame without its wire coding.</summary>
internal static class BitRoles
{
    /// <summary>Null where the frame is too short for a check.</summary>
    public static BitRole[]? Of(IEnumerable<Check> checks, int length)
    {
        var roles = new BitRole[length];
        foreach (Check check in checks)
        {
            if (check.Blocks(length) is not { } blocks)
            {
                return null;
            }

            blocks.ForEach(block => Mark(roles, check, block));
        }

        return roles;
    }

    private static void Mark(BitRole[] roles, Check check, Block block)
    {
        foreach (Extent extent in check.Coverage.Extents)
        {
            extent.TryResolve(block.Length, out int start, out int end);
            roles.AsSpan(block.Start + start, end - start).Replace(BitRole.Outside, BitRole.Covered);
        }

        for (int offset = 0; offset < check.Storage.FieldBits; offset++)
        {
            if (check.Storage.Holds(offset))
            {
                roles[check.FieldStart(block) + offset] = BitRole.Check;
            }
        }
    }
}
