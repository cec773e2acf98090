using System.Runtime.InteropServices;
using Syndrome.Rules;

namespace Syndrome.Benchmarks;

/// <summary>Adler-32 and the Fletcher sums in memory, on one thread, and <c>verify</c> on a long log.</summary>
internal static unsafe class SumSuite
{
    private const string LibraryVariable = "SYNDROME_LIBDEFLATE";
    private const int TargetSize = 64 << 10;
    private const int Largest = 1 << 20;
    private const int BytesPerRound = 4 << 20;
    private const int LogLines = 1_000_000;

    private static readonly byte* Data = CreateData();

    public static IEnumerable<Race> Races() => AgainstLibdeflate().Concat(AgainstXxd());

    private static List<Race> AgainstLibdeflate()
    {
        if (Environment.GetEnvironmentVariable(LibraryVariable) is not { Length: > 0 } path)
        {
            Console.Error.WriteLine($"The sums are left out: set {LibraryVariable} to libdeflate's shared library.");
            return [];
        }

        var peer = new Libdeflate(path);
        Algorithm adler = Algorithm.Parse("adler32");
        List<Race> races = [];
        foreach (int size in new[] { 1500, 4096, TargetSize, Largest })
        {
            Race.Require(adler.Compute(new ReadOnlySpan<byte>(Data, size)) == peer.Adler32(size), "Adler-32 and libdeflate");
            races.Add(Pair(adler, peer, size, target: size == TargetSize ? 1 : null));
        }

        foreach (string name in new[] { "fletcher16", "fletcher32", "fletcher64" })
        {
            races.Add(Pair(Algorithm.Parse(name), peer, TargetSize, target: null));
        }

        return races;
    }

    private static Race Pair(Algorithm algorithm, Libdeflate peer, int size, double? target)
    {
        int calls = BytesPerRound / size;
        string amount = size % 1024 == 0 ? $"{size >> 10} KiB" : $"{size} B";
        return new($"`{algorithm}`, {amount}", Ours, $"Adler-32 of {peer.Name}", Theirs, target, (long)calls * size);

        void Ours()
        {
            for (int i = 0; i < calls; i++)
            {
                algorithm.Compute(new ReadOnlySpan<byte>(Data, size));
            }
        }

        void Theirs()
        {
            for (int i = 0; i < calls; i++)
            {
                peer.Adler32(size);
            }
        }
    }

    // At most 3 times the time of xxd is a speed ratio of 1/3. Exit 0 says that every frame was found valid.
    private static IEnumerable<Race> AgainstXxd()
    {
        using var scratch = new Scratch();
        var random = new Random(1);
        string[] frames = [.. Enumerable.Range(0, LogLines).Select(_ => ModbusFrame(random))];
        scratch.WriteLines("plain.log", frames);
        scratch.WriteLines("candump.log", frames.Select(CandumpLine));
        foreach (var (file, form) in new[] { ("plain.log", "hex"), ("candump.log", "candump") })
        {
            yield return new(
                $"`verify`, a million lines of {form}",
                () => scratch.Run(Scratch.Syndrome, $"verify --rule modbus --quiet {file}"),
                "`xxd -r -p` on their hex",
                () => scratch.Run("xxd", "-r -p plain.log out"),
                1 / 3.0)
            {
                Reset = () => scratch.Delete("out"),
            };
        }
    }

    private static string ModbusFrame(Random random)
    {
        var message = new byte[6];
        random.NextBytes(message);
        return Convert.ToHexString([.. message, .. Crc.Crc16Modbus.GetWireBytes(Crc.Crc16Modbus.Compute(message))]);
    }

    private static string CandumpLine(string frame, int index) =>
        $"({1_700_000_000 + (index / 1000)}.{index % 1000 * 1000:D6}) can0 123#{frame}";

    private static byte* CreateData()
    {
        byte* data = (byte*)NativeMemory.AlignedAlloc(Largest, 64);
        new Random(1).NextBytes(new Span<byte>(data, Largest));
        return data;
    }

    private sealed class Libdeflate(string path)
    {
        // Without the transition, this is the plain call that a C program makes.
        private readonly delegate* unmanaged[SuppressGCTransition]<uint, byte*, nuint, uint> _adler32 =
            (delegate* unmanaged[SuppressGCTransition]<uint, byte*, nuint, uint>)
            NativeLibrary.GetExport(NativeLibrary.Load(path), "libdeflate_adler32");

        /// <summary>The library cannot be asked for its version, so that comes from a variable or from its file's name.</summary>
        public string Name => Environment.GetEnvironmentVariable($"{LibraryVariable}_VERSION") is { Length: > 0 } version
            ? $"libdeflate {version}"
            : Path.GetFileName(File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path);

        public uint Adler32(int size) => _adler32(1, Data, (nuint)size);
    }
}
