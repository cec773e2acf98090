namespace Syndrome.Cli.Tests;

public sealed class GenerateRuleTests : CommandTest
{
    [Fact]
    public void A_rule_gives_a_header_and_a_source_file()
    {
        Run("generate c -o . --rule", "sum8 over 1..-2 at -2").Expect(0);
        Assert.Equal(["frame.c", "frame.h"], Box.Names);
        Assert.Contains("bool frame_seal(uint8_t *frame, size_t length);", Box.ReadText("frame.h"));
    }

    [Theory]
    [InlineData("generate c", "--model MODEL is needed")]
    [InlineData("generate c -m modbus --rule sum8", "do not go together")]
    [InlineData("generate verilog --rule sum8", "only for a bare CRC")]
    [InlineData("generate python --rule crc-82/darc", "up to 64 bits")]
    public void Bad_usage_names_its_cause(string line, string cause) => AssertRefused(Run(line), cause);
}
