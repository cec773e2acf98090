using System.Text;

namespace Syndrome.Cli.Tests;

public class CheckCommandTests : CommandTest
{
    private static readonly string[] Names = ["plain.bin", "two words.txt", "a;b.txt", "backup 20240101", "deadbeef  x", "café €.txt", "sub/deep.bin"];

    public CheckCommandTests() => Array.ForEach(Names, name => Box.Write($"set/{name}", "123456789"));

    [Theory]
    [InlineData(65001, "\n")]
    [InlineData(65001, "\r\n")]
    [InlineData(1200, "\r\n")]
    [InlineData(1201, "\r")]
    [InlineData(1252, "\r\n")]
    public void Sfv_files_are_read_as_people_save_them(int codePage, string ending)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        string[] lines = ["; made 12345678", "", .. Names.Select((name, i) => $"{name.Replace('/', '\\')} {(i % 2 == 0 ? "CBF43926" : "  cbf43926 ")}")];
        Box.Write("set/list.sfv", [.. encoding.Preamble, .. encoding.GetBytes(string.Join(ending, lines))]);
        Assert.Equal(string.Concat(Names.Select(name => $"{name.Replace('/', '\\')}: OK\n")), Run("check --strict set/list.sfv").Expect(0).Output);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--sfv")]
    public void Our_own_lists_come_back_whatever_the_names(string format)
    {
        Array.ForEach([";first", " lead", "trail ", "*star", @"sub\deep.bin", "-", .. format == "" ? ["line\nbreak"] : Array.Empty<string>()], name => Shell($"printf other > 'set/{name}'"));
        string checkedFiles = Shell($"cd set && syndrome crc -r . {format} > list && syndrome check --strict list").Expect(0).Output;
        Assert.Equal(Names.Length + (format == "" ? 7 : 6), checkedFiles.Split(": OK\n").Length - 1);
    }

    [Theory]
    [InlineData("rhash", "rhash --sfv", "rhash -c")]
    [InlineData("cksfv", "cksfv", "cksfv -f")]
    public void Sfv_files_go_both_ways_with_other_programs(string program, string create, string verify)
    {
        Outside.Program(program);
        Shell($"""
            set -e
            cd set
            {create} *.* > ../theirs && mv ../theirs theirs.sfv && syndrome check --strict theirs.sfv
            syndrome crc --sfv plain.bin two* a* backup* sub/* > ours.sfv && {verify} ours.sfv
            echo x >> plain.bin
            if {verify} ours.sfv || syndrome check theirs.sfv; then exit 1; fi
            """).Expect(0);
    }

    [Theory]
    [InlineData("cbf43926  set/plain.bin\nnonsense\n", "", 0, "line 2")]
    [InlineData("cbf43926  set/plain.bin\nnonsense\n", "--strict", 1, "1 malformed line")]
    [InlineData("; only a comment\n", "", 1, "no entries")]
    [InlineData("", "", 1, "no entries")]
    [InlineData("4b37  set/plain.bin\n", "", 1, "name it with -m")]
    [InlineData("4b37  set/plain.bin\n", "-m modbus", 0, "set/plain.bin: OK")]
    [InlineData("cbf43926  gone\ncbf43926  set\ncbf43926  set/plain.bin\n", "", 1, "gone: FAILED\nset: FAILED\nset/plain.bin: OK")]
    [InlineData("cbf43926  gone\ncbf43926  set/plain.bin\n", "--ignore-missing", 0, "OK")]
    [InlineData("cbf43926  gone\n", "--ignore-missing", 1, "no file was verified")]
    [InlineData("00000000  set/plain.bin\n", "--json", 1, "\"outcome\": \"failed\"")]
    public void Each_outcome_is_reported(string list, string flags, int status, string text)
    {
        Box.Write("list", list);
        Outcome outcome = Run($"check list {flags}").Expect(status);
        Assert.Contains(text, outcome.Output + outcome.Error);
    }

    [Fact]
    public void Quiet_hides_the_good_files_and_status_hides_all()
    {
        Box.Write("list", "cbf43926  set/plain.bin\n00000000  set/a;b.txt\n");
        Assert.Equal("set/a;b.txt: FAILED\n", Run("check --quiet list").Expect(1).Output);
        Outcome silent = Run("check --status list").Expect(1);
        Assert.Equal("", silent.Output + silent.Error);
    }
}
