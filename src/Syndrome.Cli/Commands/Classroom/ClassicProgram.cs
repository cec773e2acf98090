using System.Globalization;
using System.Text;
using Syndrome.Channels;
using Syndrome.Framing;
using Syndrome.Text;

namespace Syndrome.Cli.Commands;

/// <summary>
/// The three programs of networking courses. Their arguments bypass the parser, and their error lines,
/// and the order in which those apply, are fixed by the course.
/// </summary>
internal sealed record ClassicProgram(string Name, string Parameters, string Description, string[] Examples, Action<string[]> Body)
{
    private const string EncodeExample = "crc_encoder README.md coded.tx 1101 4", LinkExample = "linksim coded.tx coded.rx 0.05 1001";

    public static IReadOnlyList<ClassicProgram> All { get; } =
    [
        new(
            "crc_encoder",
            "input_file output_file generator dataword_size",
            "Encode a file in the format of the classic CRC assignment.",
            [EncodeExample],
            Encode),
        new(
            "linksim",
            "input_file output_file error_ratio(0-1) seed_num",
            "Flip random bits, as the classic CRC assignment's link does.",
            [EncodeExample, LinkExample],
            Link),
        new(
            "crc_decoder",
            "input_file output_file result_file generator dataword_size",
            "Decode a file in the format of the classic CRC assignment.",
            [EncodeExample, LinkExample, "crc_decoder coded.rx data.rx result.txt 1101 4"],
            Decode),
    ];

    /// <summary>The program that the arguments name, unless they only ask for its help.</summary>
    public static ClassicProgram? Find(string[] args) => args is [] or [_, "--help"] ? null : All.FirstOrDefault(program => program.Name == args[0]);

    /// <summary>A launcher on Windows is a copy of this program, whose file's name stands for the first argument.</summary>
    public static string[] WithLauncherName(string[] args)
    {
        if (!OperatingSystem.IsWindows())
        {
            return args;
        }

        string? own = Path.GetFileNameWithoutExtension(Environment.ProcessPath);
        ClassicProgram? launched = All.FirstOrDefault(program => program.Name.Equals(own, StringComparison.OrdinalIgnoreCase));
        return launched is null ? args : [launched.Name, .. args];
    }

    public Command ForHelp()
    {
        var command = new Verb(Name, Description, Examples);
        foreach (string parameter in Parameters.Split(' '))
        {
            command.Add(new Argument<string>(parameter));
        }

        return command;
    }

    public int Run(string[] args)
    {
        if (args.Length != Parameters.Split(' ').Length)
        {
            throw new Failure($"usage: ./{Name} {Parameters}");
        }

        Body(args);
        return ExitCode.Good;
    }

    private static void Encode(string[] args)
    {
        using Stream input = Open("input", InputFile.Open, args[0]);
        using OutputFile output = Open("output", path => OutputFile.Create(path, args[0]), args[1]);
        ClassicCodec codec = ReadCodec(args[2], args[3]);
        using (Stream measured = InputFile.Measured(input))
        using (var progress = new Progress("Encoding", measured.Length))
        {
            codec.Encode(measured, output.Stream, progress);
        }

        output.Commit();
    }

    private static void Decode(string[] args)
    {
        using Stream input = Open("input", InputFile.Open, args[0]);
        using OutputFile output = Open("output", path => OutputFile.Create(path, args[0]), args[1]);
        using OutputFile counts = Open("result", path => OutputFile.Create(path), args[2]);
        ClassicCodec codec = ReadCodec(args[3], args[4]);
        ClassicDecodeResult result;
        using (Stream measured = InputFile.Measured(input))
        using (var progress = new Progress("Decoding", measured.Length))
        {
            result = codec.Decode(measured, output.Stream, progress);
        }

        counts.Stream.Write(Encoding.ASCII.GetBytes($"{result.Codewords} {result.Damaged}\n"));
        output.Commit();
        counts.Commit();
        if (result.PaddingRecovered)
        {
            Terminal.Note($"warning: {DecodeCrcCommand.PaddingWarning}");
        }
    }

    private static void Link(string[] args)
    {
        if (NumberText.Real(args[2]) is not (>= 0 and <= 1 and var ratio))
        {
            throw new Failure("error ratio must be between 0 and 1");
        }

        using Stream input = Open("input", InputFile.Open, args[0]);
        using OutputFile output = Open("output", path => OutputFile.Create(path, args[0]), args[1]);

        // srand() takes an unsigned seed, so both readings of 32 bits are seeds.
        if (!long.TryParse(args[3], NumberStyles.Integer, CultureInfo.InvariantCulture, out long seed) || seed is < int.MinValue or > uint.MaxValue)
        {
            throw new Failure($"seed must be a 32-bit integer, not {Quote(args[3])}.");
        }

        long? length = InputFile.LengthOf(input);
        using (input)
        using (var progress = new Progress("Sending", length))
        {
            LinkSim.Corrupt(input, output.Stream, ratio, unchecked((int)seed), progress);
            InputFile.RequireUnshrunk(input, length, args[0]);
        }

        output.Commit();
    }

    private static ClassicCodec ReadCodec(string generator, string datawordSize)
    {
        if (!int.TryParse(datawordSize, NumberStyles.Integer, CultureInfo.InvariantCulture, out int dataBits) || dataBits is not (4 or 8))
        {
            throw new Failure("dataword size must be 4 or 8.");
        }

        string? fault = generator switch
        {
            _ when generator.AsSpan().ContainsAnyExcept('0', '1') => "be binary, such as 1101",
            ['0', ..] => "start with 1, not with 0",
            { Length: < 2 or > ClassicCodec.MaxDegree + 1 } => $"have 2 to {ClassicCodec.MaxDegree + 1} binary digits",
            _ => null,
        };
        return fault is null ? new(Polynomial.Parse(generator), dataBits) : throw new Failure($"generator must {fault}: {Quote(generator)}");
    }

    private static T Open<T>(string role, Func<string, T> open, string path)
    {
        try
        {
            return open(path);
        }
        catch (Failure)
        {
            throw new Failure($"{role} file open error.");
        }
    }
}
