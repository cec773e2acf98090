namespace Syndrome.Tests;

/// <summary>Messages as devices send them: constants, ids, counters, clocks, slow readings, flags and signs, in a random layout.</summary>
internal sealed class Payloads
{
    private readonly List<Func<int, byte[]>> _fields = [];
    private readonly Random _random;

    /// <summary>Makes a layout of about so many bytes. With <paramref name="lively"/>, some of it is sure to change a good deal.</summary>
    public Payloads(Random random, int bytes, bool lively)
    {
        _random = random;
        if (lively)
        {
            Add(Reading(2, spread: 200));
            Add(random.Next(3) == 0 ? Noise(1) : Reading(1, spread: 20));
        }

        while (Length < bytes)
        {
            Add(AnyField());
        }

        _random.Shuffle(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(_fields));
    }

    public int Length { get; private set; }

    /// <summary>The message that is sent at a tick. Ticks must not go back.</summary>
    public byte[] At(int tick) => [.. _fields.SelectMany(field => field(tick))];

    private static byte[] Number(long value, int bytes, bool isLittle) =>
        [.. Enumerable.Range(0, bytes).Select(i => (byte)(value >> (8 * (isLittle ? i : bytes - 1 - i))))];

    private void Add(Func<int, byte[]> field)
    {
        _fields.Add(field);
        Length += field(0).Length;
    }

    private Func<int, byte[]> AnyField() => _random.Next(13) switch
    {
        0 or 1 => Constant(_random.Bytes(_random.Next(1, 4))),
        2 => Constant(new byte[_random.Next(1, 3)]),
        3 => Counter(1, _random.Next(4) == 0 ? 16 : 1),
        4 => Counter(_random.Next(2) == 0 ? 2 : 4, new[] { 1, 2, 10, 60, 1000 }[_random.Next(5)]),
        5 => Clock(),
        6 => Reading(1, _random.Next(1, 8)),
        7 => Reading(2, _random.Next(2, 300)),
        8 => Signed(_random.Next(2) == 0 ? 2 : 4),
        9 => OneOf([[0], [0x80]]),
        10 => OneOf([.. Enumerable.Range(0, _random.Next(2, 6)).Select(_ => _random.Bytes(2))]),
        11 => Decimal(),
        _ => Noise(_random.Next(1, 3)),
    };

    private static Func<int, byte[]> Constant(byte[] bytes) => _ => bytes;

    private Func<int, byte[]> Noise(int bytes) => _ => _random.Bytes(bytes);

    private Func<int, byte[]> OneOf(byte[][] values) => _ => values[_random.Next(values.Length)];

    private Func<int, byte[]> Counter(int bytes, int step)
    {
        long start = _random.Next() / step * (long)step;
        bool isLittle = _random.Next(2) == 0;
        return tick => Number(start + ((long)step * tick), bytes, isLittle);
    }

    private Func<int, byte[]> Clock()
    {
        long start = 1_700_000_000 + _random.Next(10_000_000);
        int period = _random.Next(1, 90);
        int jitter = _random.Next(3);
        bool isLittle = _random.Next(2) == 0;
        return tick => Number(start + (period * tick) + _random.Next(jitter + 1), 4, isLittle);
    }

    private Func<int, byte[]> Reading(int bytes, int spread)
    {
        long value = _random.Next(1 << ((8 * bytes) - 1));
        bool wanders = _random.Next(2) == 0;
        bool isLittle = _random.Next(2) == 0;
        return _ =>
        {
            long next = value + _random.Next(-spread, spread + 1);
            value = wanders ? next : value;
            return Number(next, bytes, isLittle);
        };
    }

    private Func<int, byte[]> Signed(int bytes)
    {
        int spread = _random.Next(3, 400);
        bool isLittle = _random.Next(2) == 0;
        return _ => Number(_random.Next(-spread, spread), bytes, isLittle);
    }

    private Func<int, byte[]> Decimal()
    {
        int centre = _random.Next(100, 900);
        return _ => Convert.FromHexString($"{centre + _random.Next(-40, 40):d4}");
    }
}
