using System.Text;
using Syndrome.Text;

namespace Syndrome.Tests;

public class TextTests
{
    [Theory]
    [InlineData("0103aB")]
    [InlineData("01 03\r\n\tAB")]
    [InlineData("0x01, 0x03, 0XAB,")]
    [InlineData("0x010x030xab")]
    [InlineData("01:03-ab")]
    [InlineData(@"\x01\x03\xab")]
    [InlineData(@"b'\x01\x03\xab'")]
    [InlineData("{0x1, 0x3, 0xab};")]
    [InlineData("1 3 ab")]
    [InlineData("01h\u00a003h $ab")]
    [InlineData("0x103 ab")]
    public void Hex_is_read_in_every_spelling(string text) => Assert.Equal([1, 3, 0xab], HexText.Parse(text));

    [Theory]
    [InlineData("C23", "'0C23' or 'C230'")]
    [InlineData("C", "'0C' or 'C0'")]
    [InlineData("01 0g", "'g' at position 5")]
    [InlineData("01 0x", "'0x' at position 4")]
    [InlineData(@"\x01A", "odd number")]
    [InlineData("hello", "'h' at position 1")]
    public void Bad_hex_names_its_cause(string text, string cause) => Assert.Contains(cause, Assert.Throws<FormatException>(() => HexText.Parse(text)).Message);

    [Fact]
    public void Lines_are_the_same_in_every_encoding_and_across_blocks()
    {
        string[] lines = [.. Enumerable.Range(0, 9000).Select(i => i % 7 == 3 ? "" : $"é😀 line {i}")];
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32];
        foreach (var (encoding, ending, marked) in encodings.SelectMany(encoding => new[] { (encoding, "\n", true), (encoding, "\r\n", encoding == Encoding.UTF32), (encoding, "\r", true) }))
        {
            var file = new MemoryStream([.. marked ? encoding.Preamble : [], .. encoding.GetBytes(string.Join(ending, lines))]);
            Assert.Equal(lines, TextLines.Read(file, 100).Select(line => line.Text));
        }
    }

    [Theory]
    [InlineData("1001", "1011", "1010", "1001110")]
    [InlineData("0100", "1101", "0111", "0100011")]
    [InlineData("1010001101", "110101", "1101010110", "101000110101110")]
    public void Long_divisions_match_the_textbook(string message, string generator, string quotient, string codeword)
    {
        var sent = LongDivision.Send(BitString.Parse(message), Polynomial.Parse(generator));
        Assert.Equal((quotient, codeword, sent.Remainder), (sent.Quotient.ToString(), sent.Codeword.ToString(), sent.Steps.Last().Difference));
        Assert.Equal((true, false), (LongDivision.Receive(sent.Codeword, sent.Generator).IsExact, LongDivision.Receive(sent.Codeword.Flip(2), sent.Generator).IsExact));
    }
}
