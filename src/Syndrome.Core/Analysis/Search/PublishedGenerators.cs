namespace Syndrome.Analysis;

/// <summary>A generator with all its terms, and the longest message at which it is said to keep a Hamming distance.</summary>
internal sealed record PublishedGenerator(ulong Terms, int Distance, uint MaxDataBits)
{
    public Polynomial Generator { get; } = new(Terms);
}

/// <summary>
/// The best generators known from 17 to 32 bits, from Philip Koopman's table of best CRCs (Carnegie Mellon University,
/// CC BY 4.0), rewritten with all their terms. Their lengths are claims: nothing here counts as proven.
/// </summary>
internal static class PublishedGenerators
{
    private static readonly PublishedGenerator[] All =
    [
        // 17 bits
        new(0x2df4f, 3, 131054), new(0x22cbb, 4, 65518), new(0x2e49d, 5, 240), new(0x2e49d, 6, 240),
        new(0x2ea37, 7, 46), new(0x237eb, 8, 22), new(0x2477b, 9, 8), new(0x2ed4f, 10, 6),

        // 18 bits
        new(0x472f3, 3, 262125), new(0x4bea7, 4, 131053), new(0x72aa7, 5, 493), new(0x658d3, 6, 240),
        new(0x4bed5, 7, 45), new(0x4bed5, 8, 45), new(0x4f779, 9, 11), new(0x5cfbd, 10, 8),
        new(0x4d47b, 11, 5),

        // 19 bits
        new(0xdf6af, 3, 524268), new(0xef61f, 4, 262124), new(0xad0b5, 5, 494), new(0xad0b5, 6, 494),
        new(0xa1693, 7, 46), new(0xef38f, 8, 45), new(0xeae7f, 9, 13), new(0x89eeb, 10, 10),
        new(0xda267, 11, 7), new(0xa3af3, 12, 5),

        // 20 bits
        new(0x16b04f, 3, 1048555), new(0x18359f, 4, 524267), new(0x191513, 5, 1005), new(0x1c4047, 6, 494),
        new(0x11021d, 7, 49), new(0x1a839f, 8, 45), new(0x17ce7d, 9, 21), new(0x1cc467, 10, 13),
        new(0x11a799, 11, 11), new(0x13ab0f, 12, 7),

        // 21 bits
        new(0x2e0fd5, 3, 2097130), new(0x21bf1f, 4, 1048554), new(0x3dbf6f, 5, 1004), new(0x3dbf6f, 6, 1004),
        new(0x25f54b, 7, 106), new(0x330627, 8, 48), new(0x2dd2ed, 9, 20), new(0x2dd2ed, 10, 20),
        new(0x2caea3, 11, 10), new(0x2caea3, 12, 10),

        // 22 bits
        new(0x611fa7, 3, 4194281), new(0x490f29, 4, 2097129), new(0x552a55, 5, 2025), new(0x72b6a7, 6, 1004),
        new(0x5139fd, 7, 105), new(0x5139fd, 8, 105), new(0x55dba7, 9, 22), new(0x48f789, 10, 20),
        new(0x6dec4f, 11, 12), new(0x45df6f, 12, 10), new(0x4ba8cf, 13, 5),

        // 23 bits
        new(0xa81be1, 3, 8388584), new(0x8002a9, 4, 4194280), new(0xd781eb, 5, 2026), new(0xd781eb, 6, 2026),
        new(0xbc4833, 7, 106), new(0x8d3af9, 8, 105), new(0xa7bedd, 9, 26), new(0x8c76ef, 10, 24),
        new(0x8c76ef, 11, 24), new(0x935aa5, 12, 13), new(0x96f3a3, 13, 5), new(0x96f3a3, 14, 5),

        // 24 bits
        new(0x11f21c7, 3, 16777191), new(0x1328b63, 4, 8388583), new(0x131ff19, 5, 4073), new(0x17b01bd, 6, 2026),
        new(0x1101dcd, 7, 231), new(0x1974f0b, 8, 105), new(0x1db2777, 9, 39), new(0x18f5b13, 10, 26),
        new(0x119b253, 11, 23), new(0x119b253, 12, 23), new(0x1b2b117, 13, 7), new(0x16e7d23, 14, 6),

        // 25 bits
        new(0x202d219, 3, 33554406), new(0x217745b, 4, 16777190), new(0x372313b, 5, 4072), new(0x372313b, 6, 4072),
        new(0x26dfa63, 7, 230), new(0x26dfa63, 8, 230), new(0x25601a9, 9, 40), new(0x25601a9, 10, 40),
        new(0x2c40a97, 11, 24), new(0x2bdad53, 12, 23), new(0x24e517f, 13, 8), new(0x252399f, 14, 7),

        // 26 bits
        new(0x67833df, 3, 67108837), new(0x4f1692b, 4, 33554405), new(0x588a88d, 5, 8165), new(0x430d861, 6, 4072),
        new(0x57b1277, 7, 230), new(0x57b1277, 8, 230), new(0x623d35b, 9, 41), new(0x65bded3, 10, 40),
        new(0x491a77d, 11, 24), new(0x57f7b1f, 12, 23), new(0x5af40cf, 13, 9), new(0x4776c25, 14, 8),
        new(0x4a3ecd7, 15, 5), new(0x4a3ecd7, 16, 5),

        // 27 bits
        new(0xbc08c6b, 3, 134217700), new(0xe8bd17f, 4, 67108836), new(0xd87fe1b, 5, 8166), new(0xd87fe1b, 6, 8166),
        new(0xa43ec97, 7, 484), new(0x996cb1f, 8, 230), new(0x8852d0d, 9, 48), new(0xa35ff35, 10, 41),
        new(0x8e9fa8f, 11, 36), new(0x84b181f, 12, 23), new(0xd30c627, 13, 11), new(0xd4c237f, 14, 9),
        new(0xb0d2bc7, 15, 7), new(0xcb7aa27, 16, 6),

        // 28 bits
        new(0x123b83c7, 3, 268435427), new(0x16cf6a23, 4, 134217699), new(0x1206ec09, 5, 16357), new(0x1a24048b, 6, 8166),
        new(0x173996eb, 7, 483), new(0x173996eb, 8, 483), new(0x1d54e557, 9, 99), new(0x1596d5db, 10, 48),
        new(0x1612947d, 11, 35), new(0x1612947d, 12, 35), new(0x1d3b5b97, 13, 15), new(0x15ee9f8f, 14, 11),
        new(0x19e2372b, 15, 8), new(0x19e2372b, 16, 8),

        // 29 bits
        new(0x2dbf7ea3, 3, 536870882), new(0x2389bf6b, 4, 268435426), new(0x39e925e7, 5, 16356), new(0x39e925e7, 6, 16356),
        new(0x25d16b6d, 7, 484), new(0x2748ceab, 8, 483), new(0x3c2a150f, 9, 100), new(0x3c2a150f, 10, 100),
        new(0x384f7b17, 11, 35), new(0x384f7b17, 12, 35), new(0x274decb9, 13, 14), new(0x274decb9, 14, 14),
        new(0x25fe7275, 15, 9), new(0x2bc2cb4d, 16, 8),

        // 30 bits
        new(0x6268545f, 3, 1073741793), new(0x44a8653b, 4, 536870881), new(0x55be755f, 5, 32737), new(0x55a94ad5, 6, 16356),
        new(0x55367c2b, 7, 993), new(0x402fdad5, 8, 483), new(0x48580d09, 9, 100), new(0x48580d09, 10, 100),
        new(0x6991c01b, 11, 36), new(0x48d18d39, 12, 35), new(0x572cfdf3, 13, 16), new(0x7934164f, 14, 14),
        new(0x521ada1d, 15, 11), new(0x4626dcad, 16, 9), new(0x453be359, 17, 4),

        // 31 bits
        new(0xe6fc6257, 3, 2147483616), new(0xa5548665, 4, 1073741792), new(0xe9f3cf97, 5, 32738), new(0xe9f3cf97, 6, 32738),
        new(0xc1e52417, 7, 992), new(0xc1e52417, 8, 992), new(0xd8e8171b, 9, 100), new(0xd8e8171b, 10, 100),
        new(0x8ad46a03, 11, 36), new(0xd7dc507f, 12, 35), new(0xcc4965d7, 13, 18), new(0x8fcc4ac9, 14, 16),
        new(0xa5a48dc3, 15, 12), new(0xda1298bb, 16, 11), new(0x8fa5b357, 17, 5), new(0x8dcad4f9, 18, 4),

        // 32 bits
        new(0x15a0849e7, 3, 4294967263), new(0x193a409eb, 4, 2147483615), new(0x1a833982b, 5, 65505), new(0x132c00699, 6, 32738),
        new(0x1f1922815, 7, 992), new(0x1f1922815, 8, 992), new(0x13aff2fad, 9, 223), new(0x16938392d, 10, 100),
        new(0x10b72ac3b, 11, 38), new(0x12a1d7f5d, 12, 36), new(0x127673637, 13, 20), new(0x141295f6b, 14, 19),
        new(0x144ae52c5, 15, 15), new(0x1d120c3b7, 16, 13), new(0x150d7c9b7, 17, 7), new(0x12e75f6a3, 18, 5),
    ];

    /// <summary>The entries of a width that answer a goal, best first.</summary>
    public static IEnumerable<PublishedGenerator> For(int width, SearchGoal goal) => All
        .Where(entry => entry.Generator.Degree == width && goal.Admits(entry.Distance, entry.MaxDataBits))
        .OrderByDescending(entry => goal.Merit(entry.Distance, entry.MaxDataBits));

    /// <summary>The best entry for a generator or its reciprocal.</summary>
    public static PublishedGenerator? Find(Polynomial generator, SearchGoal goal) => For(generator.Degree, goal)
        .FirstOrDefault(entry => entry.Generator == generator || entry.Generator.Reciprocal() == generator);
}
