using System.Diagnostics;

namespace Syndrome.Tests;

/// <summary>Real programs print known bytes, and the reader must get them back.</summary>
public class CaptureToolTests
{
    [Theory]
    [InlineData("xxd", "")]
    [InlineData("xxd", "-g1 -u -c8")]
    [InlineData("xxd", "-g4")]
    [InlineData("xxd", "-e")]
    [InlineData("xxd", "-b")]
    [InlineData("xxd", "-p")]
    [InlineData("xxd", "-i")]
    [InlineData("od", "-tx1")]
    [InlineData("od", "-Ax -tx1z")]
    [InlineData("od", "-An -tx1")]
    [InlineData("od", "-An -tu1")]
    [InlineData("od", "-tu1")]
    [InlineData("od", "-b")]
    [InlineData("od", "-x")]
    [InlineData("hexdump", "")]
    [InlineData("hexdump", "-C")]
    public void A_dump_gives_its_bytes(string program, string arguments)
    {
        foreach (int length in (int[])[37, 50, 71])
        {
            byte[] bytes = RandomBytes(length);
            Assert.Equal(Convert.ToHexStringLower(bytes), CaptureFormTests.Read(Run(program, arguments, bytes)));
        }
    }

    [Theory]
    [InlineData("tcpdump", "-n -xx -r -")]
    [InlineData("tcpdump", "-n -e -XX -r -")]
    [InlineData("tshark", "-n -P -x -r -")]
    public void A_packet_listing_gives_its_packets(string program, string arguments)
    {
        byte[] ethernet = Convert.FromHexString("02000000000102000000000288b5");
        byte[][] packets = [.. ((int[])[18, 5, 40]).Select(length => (byte[])[.. ethernet, .. RandomBytes(length)])];
        string listing = Run(program, arguments, Pcap(packets));
        Assert.Equal(packets.Select(Convert.ToHexStringLower), CaptureFormTests.Read(listing).Split(' '));
    }

    [Theory]
    [InlineData("log2asc", "can0")]
    [InlineData("log2long", "")]
    public void A_converted_CAN_log_gives_its_frames(string program, string arguments)
    {
        byte[] log = "(1700000000.000000) can0 1A4#0077FF030114359B\n(1700000001.000000) can0 18FEF100#0301DF\n"u8.ToArray();
        Assert.Equal("0077ff030114359b 0301df", CaptureFormTests.Read(Run(program, arguments, log)));
    }

    private static byte[] RandomBytes(int length)
    {
        var bytes = new byte[length];
        new Random(length).NextBytes(bytes);
        return bytes;
    }

    private static byte[] Pcap(byte[][] packets)
    {
        var file = new MemoryStream();
        using var writer = new BinaryWriter(file);
        writer.Write(Convert.FromHexString("d4c3b2a1020004000000000000000000ffff000001000000"));
        foreach (var (second, packet) in packets.Index())
        {
            Array.ForEach([second, 0, packet.Length, packet.Length], writer.Write);
            writer.Write(packet);
        }

        return file.ToArray();
    }

    private static string Run(string program, string arguments, byte[] input)
    {
        var start = new ProcessStartInfo(Outside.Program(program), arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        using Process process = Process.Start(start);
        process.StandardInput.BaseStream.Write(input);
        process.StandardInput.Close();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, process.StandardError.ReadToEnd());
        return output;
    }
}
