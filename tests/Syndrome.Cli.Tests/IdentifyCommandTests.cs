using Syndrome.Rules;

namespace Syndrome.Cli.Tests;

public class IdentifyCommandTests : CommandTest
{
    [Fact]
    public void The_rule_is_marked_on_a_frame_and_verify_takes_it()
    {
        Box.Write("my log", Sealed("fletcher16(mod=256) over 2..-3 at -3 little", 12, random => [0xb5, 0x62, .. random.Bytes(5), 0, 0, .. random.Bytes(1)]));
        string text = Run("identify", "my log").Expect(0).Output;
        Assert.Contains("      -- -- -- -- -- ^^ ^^\n", text);
        Assert.Contains("Unexplained: byte 9.", text);
        Assert.Contains("syndrome verify --rule", text);

        var json = Run("identify --json", "my log").Expect(0).Json;
        Assert.Equal(("fletcher", json.Text("rule")), (json.Text("candidates.0.kind"), json.Text("candidates.0.rule")));
        Assert.Equal(System.Text.Json.JsonValueKind.Null, json.At("candidates.0.skipBytes").ValueKind);
        Run("verify --rule", json.Text("rule"), "my log").Expect(0);
    }

    [Fact]
    public void Each_id_of_a_mixed_log_gets_its_own_rule()
    {
        string[] first = Sealed("crc-8/sae-j1850 over 1.. at 0", 14, random => random.Bytes(6)).Split('\n');
        string[] second = Sealed("xor8", 10, random => random.Bytes(5)).Split('\n');
        string[] third = [.. Enumerable.Range(0, 10).Select(i => $"00{i:x2}0000")];
        Box.Write("can.log", string.Join('\n', [.. first.Select(hex => $"1A0#{hex}"), .. second.Select(hex => $"2B0#{hex}"), .. third.Select(hex => $"3C0#{hex}")]));
        var json = Run("identify can.log --json").Expect(0).Json;
        Assert.Equal(("CRC-8/SAE-J1850 over 1.. at 0", "xor8"), (json.Text("groups.0.rule"), json.Text("groups.1.rule")));
        Assert.All(["rule", "groups.2.rule"], path => Assert.Equal(System.Text.Json.JsonValueKind.Null, json.At(path).ValueKind));
        Assert.Contains("none beyond chance", Run("identify can.log").Output);
    }

    [Fact]
    public void One_rule_serves_both_directions()
    {
        string[] frames = Sealed("modbus", 8, random => random.Bytes(8)).Split('\n');
        Box.Write("log", string.Join('\n', frames.Select((hex, i) => $"{(i % 2 == 0 ? "TX" : "RX")}: {hex}")));
        var json = Run("identify log --json").Expect(0).Json;
        Assert.All(["rule", "groups.0.rule", "groups.1.rule"], path => Assert.Equal("CRC-16/MODBUS", json.Text(path)));
    }

    [Fact]
    public void A_rule_for_bits_in_wire_order_verifies_them()
    {
        IEnumerable<byte[]> frames = Sealed("modbus", 8, random => random.Bytes(7)).Split('\n').Select(Convert.FromHexString);
        Box.Write("bits", string.Join('\n', frames.Select(frame => BitString.FromBytes(frame, lowBitFirst: true))));
        var json = Run("identify --binary bits --json").Expect(0).Json;
        Assert.Contains("poly=0x8005", json.Text("candidates.0.model"));
        Run("verify --binary bits --rule", json.Text("rule")).Expect(0);
    }

    private static string Sealed(string rule, int count, Func<Random, byte[]> frame)
    {
        var random = new Random(count);
        return string.Join('\n', Enumerable.Range(0, count).Select(_ => Convert.ToHexStringLower(Rule.Parse(rule).Seal(frame(random)))));
    }
}
