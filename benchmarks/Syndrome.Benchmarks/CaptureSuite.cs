namespace Syndrome.Benchmarks;

/// <summary>A whole command on a log in tmpfs. At most 3 times the time of xxd is a speed ratio of 1/3.</summary>
internal static class CaptureSuite
{
    private const int Lines = 1_000_000;

    public static IEnumerable<Race> Races()
    {
        using var scratch = new Scratch();
        scratch.WriteLines("hex", ModbusFrames());
        scratch.WriteLines("log", ModbusFrames().Select(LogLine));

        const string Verify = "verify --rule CRC-16/MODBUS log";
        Race.Require(scratch.Run(Scratch.Syndrome, Verify).Contains("All 1,000,000 frames are good", StringComparison.Ordinal), "verify");

        // Both write to a file, so that neither waits for this process to read a pipe.
        Action InShell(string command) => () => scratch.Run("sh", $"-c \"{command} > out 2> notes\"");
        yield return new(
            "`verify`, a million log lines", InShell($"'{Scratch.Syndrome}' {Verify}"), "`xxd -r -p` on their hex", InShell("xxd -r -p hex"), 1 / 3.0)
        {
            Reset = () => scratch.Delete("out"),
        };
    }

    private static IEnumerable<string> ModbusFrames()
    {
        var random = new Random(1);
        var crc = new Crc(CrcModel.Parse("CRC-16/MODBUS"));
        for (int line = 0; line < Lines; line++)
        {
            var message = new byte[random.Next(6, 15)];
            random.NextBytes(message);
            yield return BitConverter.ToString([.. message, .. crc.GetWireBytes(crc.Compute(message))]).Replace('-', ' ');
        }
    }

    private static string LogLine(string frame, int index)
    {
        DateTime time = new DateTime(2026, 3, 4).AddMilliseconds(17.0 * index);
        return FormattableString.Invariant($"{time:yyyy-MM-dd HH:mm:ss.fff} {(index % 2 == 0 ? "TX" : "RX")}: {frame}");
    }
}
