using System.IO.Hashing;

namespace Syndrome.Cli.Tests;

/// <summary>Files are read ahead on all cores. Nothing that is printed may show it.</summary>
public class ManyFilesTests : CommandTest
{
    // More threads than most machines have cores, so that they overtake each other.
    public ManyFilesTests() => Box.Variables["DOTNET_PROCESSOR_COUNT"] = "7";

    [Fact]
    public void A_tree_is_listed_and_checked_in_the_order_of_its_names()
    {
        int[] edges = [0, 4096, 256 << 10, (256 << 10) + 1, (8 << 20) - 1, 8 << 20];
        var random = new Random(1);
        List<(string Name, uint Crc)> files = [];
        for (int i = 0; i < 3000; i++)
        {
            var bytes = new byte[i % 500 == 250 ? edges[i / 500] : random.Next(3000)];
            random.NextBytes(bytes);
            string name = $"tree/{i / 700}/{i:D4}";
            Box.Write(name, bytes);
            files.Add((name, Crc32.HashToUInt32(bytes)));
        }

        string list = string.Concat(files.Select(file => $"{file.Crc:x8}  {file.Name}\n"));
        Assert.Equal(list, Run("crc -r tree").Expect(0).Output);

        Box.Write("list", list);
        Box.Write(files[2000].Name, "changed");
        string verdicts = string.Concat(files.Select((file, i) => $"{file.Name}: {(i == 2000 ? "FAILED" : "OK")}\n"));
        Assert.Equal(verdicts, Run("check list").Expect(1).Output);
    }

    [Fact]
    public void Faults_come_between_the_results_around_them()
    {
        const string Tree = """
            mkdir t t/d; for name in a b c e h z; do printf 123456789 > t/$name; done; printf x > t/$'g\xff'
            chmod 0 t/b t/d; mkfifo t/fifo; ln -s a t/i; ln -s nowhere t/j; ln -s . t/loop; ln -s /dev/zero t/k
            """;
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux has names that are not UTF-8.");
        Outcome outcome = Unprivileged(Tree, "syndrome crc -r t 2>&1; status=$?; chmod 700 t/d; rm t/g*; exit $status");
        string[] expected =
        [
            "cbf43926  t/a",
            "syndrome: Cannot read 't/b': permission denied.",
            "cbf43926  t/c",
            "syndrome: Cannot list the directory 't/d': permission denied.",
            "cbf43926  t/e",
            "syndrome: Cannot read 't/g\ufffd': its name is not valid UTF-8.",
            "cbf43926  t/h",
            "cbf43926  t/i",
            "syndrome: Cannot read 't/j': no such file.",
            "cbf43926  t/z",
        ];
        Assert.Equal(expected, outcome.Expect(2).Output.TrimEnd().Split('\n'));
    }

    [Theory]
    [InlineData("crc pipe late", "cbf43926  pipe\ncbf43926  late\n")]
    [InlineData("check list", "pipe: OK\nlate: OK\n")]
    public void A_file_after_a_pipe_is_read_once_the_pipe_has_ended(string line, string expected)
    {
        Box.Write("late", "old");
        Box.Write("list", "cbf43926  pipe\ncbf43926  late\n");
        const string Writer = "{ sleep 0.3; printf 123456789 | tee late; } > pipe";
        Assert.Equal(expected, Shell($"mkfifo pipe; {Writer} & syndrome {line}").Expect(0).Output);
    }

    [Fact]
    public void A_directory_after_a_pipe_is_listed_once_the_pipe_has_ended()
    {
        const string Script = "mkdir out; { sleep 0.5; printf 123456789 | tee out/late; } | syndrome crc -r - out";
        Assert.Equal("cbf43926  -\ncbf43926  out/late\n", Shell(Script).Expect(0).Output);
    }

    [Fact]
    public void The_lines_before_one_that_is_too_long_are_still_judged()
    {
        Box.Write("a", "123456789");
        Box.Write("list", $"cbf43926  a\ncbf43926  a\n{new string('x', 200_000)}\n");
        Outcome outcome = Run("check list");
        AssertRefused(outcome, "Line 3 is longer");
        Assert.Equal("a: OK\na: OK\n", outcome.Output);
    }

    [Fact]
    public void A_listed_name_does_not_end_at_a_NUL()
    {
        Box.Write("a", "123456789");
        Box.Write("list", "cbf43926  a\0b\n");
        Assert.DoesNotContain("OK", Run("check list").Expect(1).Output);
    }

    [Fact]
    public void A_file_that_claims_no_length_is_read_to_its_end()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This needs /proc.");
        uint crc = Crc32.HashToUInt32(Shell("cat /proc/filesystems").Expect(0).Bytes);
        Assert.Equal($"{crc:x8}  /proc/filesystems\n", Run("crc /proc/filesystems").Expect(0).Output);
    }
}
