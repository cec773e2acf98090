using System.Text;

namespace Syndrome.Cli.Tests;

/// <summary>Runs the win-x64 build from batch files under Wine. SYNDROME_WINDOWS_BINARY names its syndrome.exe, which .ci/windows builds.</summary>
[Trait("Needs", "Wine")]
public sealed class WindowsTests : IDisposable
{
    private static readonly string Binary = Environment.GetEnvironmentVariable("SYNDROME_WINDOWS_BINARY");

    private readonly Sandbox _box = new();

    public WindowsTests()
    {
        Assert.SkipWhen(Binary is null, "SYNDROME_WINDOWS_BINARY is not set: .ci/windows runs these tests.");
        _box.Variables["WINEPATH"] = Path.GetDirectoryName(Binary);
        _box.Variables["LC_ALL"] = "C.UTF-8";
        _box.Write("a.md", "123456789");
        _box.Write("sub/b.md", "123456789");
    }

    public void Dispose() => _box.Dispose();

    [Fact]
    public void The_course_script_runs_as_typed_in_any_folder()
    {
        _box.Write("José/datastream.tx", Samples.Bytes(42));
        _box.Write("José/run.bat", """
            syndrome shims .
            crc_encoder datastream.tx codedstream.tx 1101 4
            linksim codedstream.tx codedstream.rx 0.05 1001
            crc_decoder codedstream.rx datastream.rx result.txt 1101 4
            syndrome shims .

            """.ReplaceLineEndings("\r\n"));

        // The program itself is installed under such a name too.
        Directory.CreateSymbolicLink(_box["Zoë"], Path.GetDirectoryName(Binary));
        _box.Variables["WINEPATH"] = _box["Zoë"];
        Shell("cd José && wine cmd /c run.bat").Expect(0);
        Assert.Equal("84 23\n", _box.ReadText("José/result.txt"));
    }

    [Fact]
    public void Launchers_work_on_another_drive()
    {
        _box.Write("A", "A");
        Batch(@"syndrome shims C:\course --force", @"C:\course\crc_encoder A coded 1101 4").Expect(0);
        Assert.Equal([0x02, 0x11, 0x8d], _box.Read("coded"));
    }

    [Fact]
    public void A_students_own_program_is_neither_replaced_nor_shadowed()
    {
        _box.Write("crc_encoder.exe", "mine");
        Assert.Contains("--force", Batch("syndrome shims .").Expect(2).Error);
        Assert.Equal("mine", _box.ReadText("crc_encoder.exe"));
    }

    [Fact]
    public void Wildcards_are_expanded_and_lists_have_forward_slashes()
    {
        Assert.Equal("cbf43926  a.md\ncbf43926  sub/b.md\n", Batch(@"syndrome crc *.MD s*\?.md").Expect(0).Output);
        Batch("syndrome crc -r . --sfv > all.sfv").Expect(0);
        Assert.Equal("a.md CBF43926\nsub/b.md CBF43926\n", _box.ReadText("all.sfv"));
        Assert.Equal("a.md: OK\nsub/b.md: OK\n", Batch("syndrome check *.sfv").Expect(0).Output);
    }

    [Fact]
    public void Double_quotes_work_and_single_ones_get_a_hint()
    {
        Assert.Equal("e395\n", Batch("syndrome crc -m modbus --hex \"01 03 00 85 00 01\"").Expect(0).Output);
        Assert.Contains("double quotes", Batch("syndrome crc --text '123456789'").Error);
        Assert.Contains("double quotes", Batch("syndrome crc -m modbus --hex '01 03 00'").Expect(2).Error);
    }

    [Fact]
    public void Outputs_whose_names_differ_only_in_case_are_refused()
    {
        _box.Write("c.tx", [0x02, 0x11, 0x8d]);
        Assert.Equal("result file open error.\n", Batch("syndrome crc_decoder c.tx OUT.txt out.txt 1101 4").Expect(2).Error);
        Assert.Equal(["a.md", "c.tx", "sub"], _box.Names);
    }

    [Fact]
    public void A_file_is_replaced_in_place_and_never_fed_its_own_output()
    {
        Batch("syndrome encode parity a.md a.md", "syndrome decode parity a.md A.MD").Expect(0);
        Assert.Equal("cbf43926  a.md\n", Batch("syndrome crc a.md").Output);
        Batch("syndrome encode parity a.md - >> a.md").Expect(2);
    }

    [Fact]
    public void A_closed_pipe_ends_the_run()
    {
        using (FileStream endless = File.Create(_box["endless"]))
        {
            endless.SetLength(1L << 40);
        }

        Shell("timeout 60 wine syndrome encode parity endless - | head -c 10 > /dev/null; exit ${PIPESTATUS[0]}").Expect(0);
        Shell("timeout 60 wine syndrome decode parity endless - | head -c 10 > /dev/null; exit ${PIPESTATUS[0]}").Expect(141);
    }

    [Fact]
    public void Messages_name_the_variable_of_Windows()
    {
        _box.Write("long", new byte[1 << 20]);
        Assert.Contains("Set TMP to", Batch(@"set TMP=C:\nowhere", "syndrome encode crc - out -g 1101 --data-bits 4 < long").Expect(2).Error);
    }

    [Fact]
    public void A_console_shows_any_name_and_keeps_its_code_page()
    {
        _box.Write("Zoë ж.txt", "123456789");
        string shown = Shell("script -qec 'stty cols 100 rows 30; wine syndrome crc \"Zoë ж.txt\" -m modbus' /dev/null").Output;
        Assert.Matches("4b37.*Zoë.*ж", shown);
    }

    private Outcome Shell(string script)
    {
        Outside.Program("wine");
        return _box.Run(Outside.Program("bash"), ["-c", script]);
    }

    private Outcome Batch(params string[] lines)
    {
        using var scripts = new Sandbox();
        scripts.Write("run.bat", Encoding.ASCII.GetBytes($"@echo off\r\n{string.Join("\r\n", lines)}\r\nexit %errorlevel%\r\n"));
        return Shell($"wine cmd /c 'Z:{scripts["run.bat"].Replace('/', '\\')}'");
    }
}
