using Syndrome.Rules;

namespace Syndrome.Tests;

public class RuleTests
{
    [Theory]
    [InlineData("devices.json")]
    [InlineData("protocols.json")]
    public void Each_reference_device_has_a_rule_that_tells_its_good_frames_from_its_bad(string file) => Assert.All(Device.Load(file), device =>
    {
        Rule rule = Rule.Parse(DeviceRules.All[device.Id]);
        Assert.All(device.Capture.Concat(device.Good), frame => Assert.Null(rule.FindFault(frame)));
        Assert.All(device.Good, frame => Assert.Equal(frame, rule.Seal(frame)));
        Assert.All(device.Bad, frame => Assert.False(rule.Verify(frame), $"{device.Id} passes {Convert.ToHexString(frame.ToBytes())}"));
        Assert.Equal(rule, Rule.Parse(rule.ToString()));
    });

    [Fact]
    public void A_bare_model_is_its_CRC_at_the_end_in_wire_order() => Assert.All(Enumerable.Range(1, 256), seed =>
    {
        var random = new Random(seed);
        CrcModel model = random.Model(1 + (seed % 128));
        Rule rule = Rule.Parse(model.ToString());
        Assert.True(new Crc(model).Verify(rule.Seal(random.Bytes(20))));
        Assert.True(new Crc(model).Verify(new Rule(Check.ForSerial(model)).Seal(BitString.Parse(random.Bits(150)))));
        Assert.Equal(rule, Rule.Parse(RuleWriter.WriteForBits(rule)));
    });

    // The frames come from the protocols' own documents, or are worked by hand.
    [Theory]
    [InlineData("modbus", "010300850001", "01030085000195e3")]
    [InlineData("crc-7/mmc over 0..5 at 5", "4000000000", "400000000094")]
    [InlineData("internet over 0..20 zeroed at 10", "45000073000040004011c0a80001c0a800c7", "45000073000040004011b861c0a80001c0a800c7")]
    [InlineData("crc-8/nrsc-5 every 3", "beefbeef", "beef92beef92")]
    [InlineData("lrc over 1..-3 at -3; wire hex in 1..-2", "3a01030000000a0d0a", "3a30313033303030303030304146320d0a")]
    [InlineData("xor8 over 1..-3 hex", "2441422a", "2441422a3033")]
    [InlineData("sum8; wire slip", "c001", "c0dbdc01c1c0")]
    [InlineData("sum8(mod=100 bcd-out)", "6417", "641723")]
    [InlineData("sum8(bcd-in mod=100 bcd-out)", "6457", "645721")]
    [InlineData("sum4", "123f", "{20}123f50")]
    [InlineData("sum12 over 0..2 little pad 4", "ff02", "ff021010")]
    [InlineData("sum8; xor8 over 0..2 at 2", "0103", "01030206")]
    public void A_bare_message_gets_room_for_its_checks(string rule, string message, string frame) =>
        Assert.Equal(Device.Frame(frame), Rule.Parse(rule).SealMessage(Device.Frame(message)));

    [Theory]
    [InlineData("CRC 32", "CRC-32/ISO-HDLC")]
    [InlineData("width=16, poly=0x8005 init = 0xffff\n refin=true", "CRC-16/MODBUS")]
    [InlineData("# a file\r\nSum8 (add=0x10, negate)\r\n  over bytes 1..-1 # why\r\nxor8 at 0\r\n", "sum8(negate add=0x10) over 1..-1 at -1; xor8 over 0.. at 0")]
    [InlineData("crc(width=8 poly=0x31\n    init=0xff) over 0x2..0x6 at\n 6", "CRC-8/NRSC-5 over 2..6 at 6")]
    [InlineData("wire hdlc; x-25;", "CRC-16/IBM-SDLC; wire hdlc")]
    public void Rules_are_read_as_people_write_them(string text, string tidy) => Assert.Equal(tidy, Rule.Parse(text).ToString());

    [Theory]
    [InlineData("sum8 ovr 1..3", "column 6, 'ovr'", "Did you mean 'over'")]
    [InlineData("sum8 over 1-3", "column 11", "2..6")]
    [InlineData("sum8 over 3..1", "column 11", "empty")]
    [InlineData("sum8 at", "end of the rule", "position")]
    [InlineData("sum8\nfletcer16", "line 2, column 1", "fletcher16")]
    [InlineData("~sum8", "column 1", "is neither")]
    [InlineData("-sum8", "column 1", "is neither")]
    [InlineData("modbus\u0001(plus=1)", "column 1", @"modbus\\u0001 has no parameter")]
    [InlineData("sum8(plus=1)", "column 1", "no parameter 'plus'")]
    [InlineData("sum8(add=256)", "column 1", "does not fit")]
    [InlineData("modbus at -1", "column 8", "passes the frame's end")]
    [InlineData("modbus every 1", "column 8", "does not fit in such a block")]
    [InlineData("sum8 keep 4..12", "column 6", "only 8 bits")]
    [InlineData("sum8; wire morse", "column 12", "hdlc")]
    [InlineData("copy over 0.. at 4", "column 1", "width")]
    public void A_bad_rule_gets_an_error_that_points_at_the_place(string text, string place, string cause) =>
        Assert.Matches($"{place}.*{cause}", Assert.Throws<FormatException>(() => Rule.Parse(text)).Message);

    [Theory]
    [InlineData("sum8 over 2..6 at 6", "010203", FaultKind.TooShort)]
    [InlineData("crc-8/nrsc-5 every 3", "", FaultKind.TooShort)]
    [InlineData("sum8 hex", "01303f", FaultKind.BadCoding)]
    [InlineData("sum8; wire hdlc", "7e017e017e", FaultKind.BadCoding)]
    [InlineData("sum8 over table(bits=0..1 values=00??)", "8000", FaultKind.UnknownEntry)]
    [InlineData("sum8", "0102", FaultKind.WrongValue)]
    public void A_frame_fails_with_its_reason(string rule, string frame, FaultKind kind) => Assert.Equal(kind, Rule.Parse(rule).FindFault(Samples.FromHex(frame)).Kind);

    [Theory]
    [InlineData("crc-7/mmc over 0..5 at 5", 6)]
    [InlineData("crc-8/nrsc-5 every 3; wire mask(0x55)", 6)]
    [InlineData("fletcher16 over 1..", 5)]
    [InlineData("xor8 over 0..2 at 2; sum8", 4)]
    public void The_repairs_by_a_rule_are_those_of_brute_force(string text, int length) => Assert.All(Enumerable.Range(0, 20), seed =>
    {
        var random = new Random(seed);
        Rule rule = Rule.Parse(text);
        byte[] frame = Samples.Flipped(rule.Seal(random.Bytes(length)), random.Next(8 * length), random.Next(8 * length));
        int[] bits = [.. Enumerable.Range(0, 8 * length)];
        int[][][] bySize = [[[]], [.. bits.Select(bit => new[] { bit })], [.. bits.SelectMany(low => bits[(low + 1)..].Select(high => new[] { low, high }))]];
        int[][] expected = bySize.Select(sets => Array.FindAll(sets, set => rule.Verify(Samples.Flipped(frame, set)))).First(sets => sets.Length > 0);
        Assert.Equal(expected.Take(16), RuleRepair.Find(rule, BitString.FromBytes(frame), 2).Answers.Select(answer => answer.ToArray()));
    });
}
