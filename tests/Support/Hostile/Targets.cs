using System.Text;
using Syndrome.Captures;
using Syndrome.Framing;
using Syndrome.Identification;
using Syndrome.Parity;
using Syndrome.Rules;
using Syndrome.Text;

namespace Syndrome.Testing;

/// <summary>
/// Every parser and decoder, for the property tests and the fuzzer alike. For any bytes, each gives a result that holds
/// together, or refuses with its own kind of error. Anything else is thrown.
/// </summary>
internal static class Targets
{
    public static Dictionary<string, (Action<byte[]> Run, string[] Seeds)> All { get; } = new()
    {
        ["hex"] = (Reading(Hex), ["01 03 00", "{0x1, 0xff}", @"b'\x01\x03'", "01h:2Ah-$3f"]),
        ["bits"] = (Reading(text => Same(BitString.Parse(text), bits => BitString.Parse($"{bits}"))), ["0b1011_0010 1"]),
        ["numbers"] = (Reading(Numbers), ["1e-6..1e-1,0.5%", "1_000", "0xff,0b11"]),
        ["generator"] = (Reading(Generator), ["110101", "G(x) = x^{5}+x**4+x²+1", "0x1021", "koopman:0x1a", "normal:5:0x15", "reversed:5:0x15", "crc-32c"]),
        ["model"] = (Reading(text => Same(CrcModel.Parse(text), model => CrcModel.Parse($"{model}"))), ["width=16 poly=0x1021 init=0xffff refin=false refout=true xorout=0 name=\"a b\"", "width=3,poly=3;check=0x3 residue=0", "crc16-modbus"]),
        ["checklist"] = (Refusing<FormatException>(CheckList), ["; list\r\na b.txt CBF43926\r\n\\cbf43926  a\\nb\n0xcbf43926 *c\n", "CRC32 (d.txt) = cbf43926\n930766865 9 d.txt\n", "a\0 \00\00\0\n\0"]),
        ["frames"] = (Refusing<FormatException>(Frames), ["Title\n01 03 00 85 00 01 95 e3 # a\n01030000000ac5cd\n1103006b00037687\n", "0101 1100 1\n1101,0011,0\n0001 1100 1\n111111110\n"]),
        ["captures"] = (Refusing<FormatException>(Captures), [
            "[09:49:28.120] TX: 01 03 00 85 (4)\nopened\n2026-03-04 10:00:00 +0100 RX: 01 03 a5 crc=a5\n",
            "00000000  45 00 00 30 44 22 40 00  80 06 00 00 8c 7c 19 ac  |E..0D\"@......|..|\n*\n00000020  ae 24  |.$|\n00000022\n",
            "0x20000100 <buf>:\t0x45\t0x00\t0x00\t0x30\n0x20000104 <buf+4>:\t0x44\n",
            "Time [s],ID,LEN,D1,D2\n0.001,1A4,2,0x01,0xff\n0.002,1A4,1,0x7e,\n",
            "time;value\n0.001;0x01\n0.002;0x02\n0.003;0x03\n0.5;0xa4\n",
            "(1700000000.000000) can0 1A4#0077FF\n{36}1a2b3c4d5 : 0001\n  can0  1A4   [2]  00 01\n",
            "uint8_t a[] = {\n 0x01, 0xffu8, /* x */\n &H03 };\n[1, -3, 200]\n",
            "b'\\x19\\x03O:\\n'\nwrite(3, \"\\1\\377a\", 3)\n",
            "0103a5 -> 95\n0104a5 -> e3\n",
        ]),
        ["codewords"] = (Refusing<InvalidDataException>(Codewords), ["\u0005\u0002\u0011\u000d", "\u0047\u0000abcdefgh"]),
        ["rule"] = (Reading(RuleText), [
            "sum8(negate add=0x10) over 1..-2, hidden(0x26) at -2; xor4 over bits 4.. zeroed at bit 0",
            "crc(width=12 poly=0x80f refin=true) over 1.., table(bits=4..6 values=01??03) reversed swapped 2 at 0 little pad 4",
            "fletcher16(mod=256) keep 4..12 hex every 6 in 1..; wire escape(byte=0x10 map=0x10:0x11) in 1..-1; wire mask(0x55)",
            "lfsr8(gen=0x98 key=0x3e left) mirrored\nweighted-sum4(fields=3,5 weights=1,-2) at 1 # note\ncopy(invert) over 0 at 2; wire hdlc; wire hex",
        ]),
        ["records"] = (Refusing<InvalidDataException>(ImageTarget.Run), ImageTarget.RecordSeeds),
        ["elf"] = (Refusing<InvalidDataException>(ImageTarget.Run), [ImageTarget.ElfSeed]),
        ["parity"] = (Parity, ["-\u0003Networks!\0!"]),
    };

    private static Action<byte[]> Reading(Action<string> read) => Refusing<FormatException>(bytes => read(Encoding.UTF8.GetString(bytes)));

    // Our own errors are sentences, thrown by our own code. Once the JIT has inlined the thrower, their source is this assembly.
    private static Action<byte[]> Refusing<TError>(Action<byte[]> run)
        where TError : Exception => bytes =>
        {
            try
            {
                run(bytes);
            }
            catch (TError error) when (error.Source?.StartsWith("Syndrome.", StringComparison.Ordinal) == true && error.Message is [.., '.' or '?'] && !error.Message.Any(char.IsControl))
            {
                // A clear refusal is a right outcome.
            }
        };

    private static void Same<T>(T value, Func<T, T> again)
    {
        if (!Equals(value, again(value)))
        {
            throw new InvalidOperationException($"{value} does not survive being written and read.");
        }
    }

    private static void Hex(string text) => Same(HexText.Spaced(HexText.Parse(text)), spaced => HexText.Spaced(HexText.Parse(spaced)));

    private static void Numbers(string text) => _ = (text.Length % 3) switch
    {
        0 => NumberText.Rates(text).Length,
        1 => WordsText.Parse(text, 4).Length,
        _ => NumberText.Integer(text, long.MinValue, long.MaxValue),
    };

    private static void Generator(string text)
    {
        Polynomial generator = GeneratorText.Read(text).Generator;
        Array.ForEach(["G", "U", "B", "X"], format => Same(generator, value => Polynomial.Parse(value.ToString(format))));
    }

    private static void RuleText(string text)
    {
        Rule rule = Rule.Parse(text);
        Same(rule, parsed => Rule.Parse($"{parsed}"));
        Same(true, _ => rule.Checks.All(check => check.Description != ""));
        byte[] frame = Encoding.UTF8.GetBytes(text)[..Math.Min(text.Length, 13)];
        Same(rule.FindFault(frame)?.ToString(), _ => Rule.Parse($"{rule}").FindFault(frame)?.ToString());
        try
        {
            Same(true, _ => rule.Verify(rule.SealMessage(BitString.FromBytes(frame))));
        }
        catch (ArgumentException refusal) when (refusal.Message.Contains("cannot be sealed") || refusal.Message.Contains("No frame of this rule"))
        {
            // Not every rule has room for this message.
        }
    }

    private static void CheckList(byte[] bytes)
    {
        foreach (CheckLine line in TextLines.Read(new MemoryStream(bytes), CheckLine.MaxBytes).SelectMany(line => CheckLine.Read(line.Text, 32) ?? []))
        {
            Same((line.Name, line.Value), entry => CheckLine.Read(CheckLine.Write(entry.Name, HexText.Bare(entry.Value, 128)), 128) is [var first, ..] ? (first.Name, first.Value) : default);
        }
    }

    private static void Frames(byte[] bytes)
    {
        var reader = new CaptureReader(new MemoryStream(bytes), new() { Radix = bytes.Length % 2 == 0 ? CaptureRadix.Binary : null });
        var capture = new FrameList(FrameList.Collect(reader.ReadFrames()), reader.IsBinary);
        IdentificationResult result = new FrameIdentifier { Limits = new() { Time = TimeSpan.FromMilliseconds(50) } }.Run(capture, null, default);
        Same(true, _ => result.Candidates.Concat(result.Leads).All(fit => double.IsFinite(fit.EvidenceBits) && CandidateText.Stored(fit) != "" && fit.Misfits.Count < capture.Frames.Count));
    }

    // What is written clean is read back as the same frames.
    private static void Captures(byte[] bytes)
    {
        List<CapturedFrame> frames = [.. new CaptureReader(new MemoryStream(bytes)).ReadFrames()];
        byte[] clean = Encoding.UTF8.GetBytes(string.Join('\n', frames.Select(CleanText.Line)));
        Same(string.Join(' ', frames), _ => string.Join(' ', new CaptureReader(new MemoryStream(clean)).ReadFrames()));
        _ = CaptureReader.ParseFrame(Encoding.UTF8.GetString(bytes));
    }

    // The first byte chooses the code.
    private static void Codewords(byte[] bytes)
    {
        int choice = bytes.FirstOrDefault();
        var codec = new ClassicCodec(Polynomial.FromExponents(1 + (choice / 2), 0), 4 << (choice % 2));
        byte[] encoded = [.. bytes.Skip(1)], data = new byte[codec.GetMaxDecodedLength(encoded.Length)];
        var streamed = new MemoryStream();
        Same(codec.Decode(encoded, data), _ => codec.Decode(new MemoryStream(encoded), streamed));
        Same(true, _ => data.AsSpan().StartsWith(streamed.ToArray()));
    }

    private static void Parity(byte[] bytes)
    {
        var (data, streamed, keepGoing) = (new byte[bytes.Length], new MemoryStream(), bytes.Length % 3 == 0);
        Same(ParityCodec.Decode(bytes, data, keepGoing, report => report.Describe()), _ => ParityCodec.Decode(new MemoryStream(bytes), streamed, keepGoing));
        Same(true, _ => data.AsSpan().StartsWith(streamed.ToArray()));
    }
}
