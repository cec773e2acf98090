namespace Syndrome.Cli.Tests;

public class CodeChoiceTests : CommandTest
{
    private const string Link = "--data-bits 32 --ber 0.05 --messages 1e4 --seed 1";

    [Fact]
    public void Compared_codes_have_the_counts_that_each_has_alone()
    {
        var all = Run($"simulate --code sum8 --code crc -g 1011 {Link} --json --csv a.csv --plot a.svg").Expect(0).Json;
        Assert.Equal("sum8", all.Text("code"));
        foreach (var (index, code) in new[] { "--code sum8", "-g 1011" }.Index())
        {
            var alone = Run($"simulate {code} {Link} --json").Expect(0).Json;
            Assert.Equal(alone.Int("points.0.undetected.count"), all.Int($"codes.{index}.points.0.undetected.count"));
        }

        Assert.EndsWith(",\"sum8\"", Box.ReadText("a.csv").Split('\n')[1]);
        Assert.Contains("sum8", Box.ReadText("a.svg"));
    }

    [Theory]
    [InlineData("sum8", 1)]
    [InlineData("fletcher16", 0)]
    public void A_sum_misses_errors_that_cancel_and_Fletcher_does_not(string code, int undetected)
    {
        Box.Write("in", [1, 0, 9]);
        var json = Run($"transmit in -o out --code {code} --data-bits 16 --flip 7,15 --json").Expect(0).Json;
        Assert.Equal((2, 1, undetected), (json.Int("frames"), json.Int("damaged"), json.Int("undetected")));
        Assert.Equal([0, 1, 9], Box.Read("out"));
    }

    [Theory]
    [InlineData("simulate --code sum8 -g 1011 --data-bits 8 --ber 0.1", "does not apply to --code sum8")]
    [InlineData("simulate --code sun8 --data-bits 8 --ber 0.1", "sum8")]
    [InlineData("transmit - --code sum8 --data-bits 12 --ber 0.1", "whole bytes")]
    [InlineData("transmit - --code sum8 --code xor8 --ber 0.1", "one --code")]
    public void What_does_not_apply_is_refused(string line, string cause) => AssertRefused(Run(line), cause);
}
