namespace Syndrome.Cli.Tests;

public class CrcCommandTests : CommandTest
{
    [Fact]
    public void Files_get_a_line_each_and_an_unreadable_one_does_not_stop_the_rest()
    {
        Box.Write("a", "123456789");
        Outcome outcome = Run("crc missing a").Expect(2);
        Assert.Equal("cbf43926  a\n", outcome.Output);
        Assert.Contains("'missing': no such file", outcome.Error);
        Assert.Equal("cbf43926  -\n", Pipe("123456789"u8.ToArray(), "crc").Output);
    }

    [Fact]
    public void Inline_input_gives_the_value_alone_and_json_adds_the_wire_order()
    {
        Assert.Equal("e395\n", Run("crc -m modbus --hex", "0x01 0x03 0x00 0x85 0x00 0x01").Expect(0).Output);
        var result = Run("crc -m modbus --json --hex 010300850001").Json.At("results.0");
        Assert.Equal(("CRC-16/MODBUS", "0xe395", "95e3"), (result.Text("model"), result.Text("crc"), result.Text("wire")));
        Assert.Equal("04\n", Run("crc -m crc-5/usb --bits 1101_0000_000").Output);
    }

    [Fact]
    public void All_models_are_searched_for_a_value_in_both_byte_orders()
    {
        Assert.Equal(113, Run("crc --all --text 123456789 --json").Json.At("results").GetArrayLength());
        Assert.Matches("^CRC-16/MODBUS +4b37 +byte-swapped\n$", Run("crc --all --text 123456789 --expect 0x374B").Expect(0).Output);
        Assert.Contains("No catalogue model", Run("crc --all --text 123456789 --expect 12345678").Expect(1).Error);
        Assert.Contains("CRC-16/MODBUS", Pipe(Samples.FromHex("01030085000195e3"), "crc --all --verify").Expect(0).Output);
    }

    [Theory]
    [InlineData("crc -m modbus --verify --hex 01030085000195e3", 0, "OK")]
    [InlineData("crc -m modbus --verify --hex 010300850001e395", 1, "FAILED")]
    [InlineData("crc --verify --hex 00", 1, "FAILED")]
    [InlineData("checksum --word-bits 4 --words 7,11,12,0,6,9 --verify", 0, "OK")]
    [InlineData("checksum --word-bits 4 --words 7,11,12,0,6,8 --verify", 1, "FAILED")]
    [InlineData("checksum --hex 0001f203f4f5f6f7", 0, "220d")]
    [InlineData("checksum --word-bits 4 --words 0011,0001,0010", 0, "9 (0x9)")]
    [InlineData("divide -g 1011 --bits 1001110 --verify", 0, "OK")]
    [InlineData("divide -g 1011 --bits 1000110 --verify", 1, "FAILED")]
    [InlineData("divide -g 110101 --bits 1010001101", 0, "101000110101110")]
    [InlineData("divide -g crc-8 --hex 41", 0, "x^8+x^2+x+1")]
    [InlineData("models x25", 0, "CRC-16/IBM-SDLC")]
    [InlineData("models zzzz", 1, "")]
    public void Verdicts_set_the_exit_code(string line, int status, string text) => Assert.Contains(text, Run(line).Expect(status).Output);

    [Theory]
    [InlineData("crc --text 0103", "--hex")]
    [InlineData("crc -m ccitt --text a", "CRC-16/IBM-3740")]
    [InlineData("divide -g 0x1021 --bits 1", "normal:16:0x1021")]
    [InlineData("crc --text DEADBEEF", "--hex")]
    public void Likely_mistakes_get_a_hint(string line, string hint) => Assert.Contains(hint, Run(line).Expect(0).Error);

    [Theory]
    [InlineData("crc --hex C23", "'0C23' or 'C230'")]
    [InlineData("crc --hex 01 03", "Put quotes")]
    [InlineData("crc .", "Add -r")]
    [InlineData("crc -m modbos --text a", "CRC-16/MODBUS")]
    [InlineData("checksum --word-bits 4 --words 1,16", "does not fit")]
    [InlineData("checksum --word-bits 33 --words 1", "from 2 to 32")]
    [InlineData("checksum --words 7,zz", "--words: 'zz'")]
    [InlineData("divide -g 1011", "--bits")]
    [InlineData("divide -g 1011 1001", "--bits")]
    [InlineData("divide -g 1011 --bits 10 --verify", "at least 4 bits")]
    public void Bad_usage_names_its_cause(string line, string cause) => AssertRefused(Run(line), cause);

    [Fact]
    public void The_checksum_shows_its_sum_and_wrap()
    {
        var json = Run("checksum --word-bits 4 --words 7,11,12,0,6 --json").Json;
        Assert.Equal((36, 6, "0x9"), (json.Int("sum"), json.Int("wrapped"), json.Text("checksum")));
    }
}
