using Syndrome.Generation;

namespace Syndrome.Tests;

/// <summary>Simulates the Verilog and the VHDL, and compares the CRC after every word with the literal reference.</summary>
public sealed class HardwareGenerationTests : IDisposable
{
    private static readonly int[] AnyWidths = [1, 5, 8, 16, 32, 64, 100, 512], ByteWidths = [8, 16, 24, 32, 64, 128, 512];

    private static readonly CrcModel[] Models =
    [
        .. Depth.Sample(CrcCatalogue.All.Where(model => model.Width <= 64)),
        .. Depth.Sample(Enumerable.Range(1, 64)).Select(width => new Random(width).Model(width)),
    ];

    private readonly Sandbox _box = new();

    public void Dispose() => _box.Dispose();

    [Fact]
    public void Verilog_agrees_with_the_literal_reference()
    {
        Trial[] trials = Trials(CodeLanguage.Verilog);
        _box.Write("all.v", string.Concat(trials.Select(trial => trial.Unit.Generate() + VerilogBench(trial))));
        Assert.Equal("", _box.Run(Outside.Program("iverilog"), ["-g2001", "-Wall", "-o", "all", "all.v"]).Expect(0).Error);
        AssertAgrees(trials, _box.Run(Outside.Program("vvp"), ["all"]));
    }

    [Theory]
    [InlineData("--std=93")]
    [InlineData("--std=08")]
    public void VHDL_agrees_with_the_literal_reference(string standard)
    {
        Trial[] trials = Trials(CodeLanguage.Vhdl);
        _box.Write("all.vhd", string.Concat(trials.Select(trial => trial.Unit.Generate() + VhdlBench(trial))) + $"""
            entity bench is end;
            architecture test of bench is begin
            {string.Concat(trials.Select(trial => $"u{trial.Unit.Name} : entity work.{trial.Unit.Name}_bench;\n"))}
            end;
            """);
        Assert.Equal("", _box.Run(Outside.Program("ghdl"), ["-a", standard, "-Wunused", "all.vhd"]).Expect(0).Error);
        AssertAgrees(trials, _box.Run(Outside.Program("ghdl"), ["--elab-run", standard, "bench"]));
    }

    private static Trial[] Trials(CodeLanguage language) => [.. Models.SelectMany((model, i) => new Trial[]
    {
        new(new(model, language) { Name = $"whole{i}", DataWidth = AnyWidths[i % AnyWidths.Length] }, seed: i),
        new(new(model, language) { Name = $"short{i}", DataWidth = ByteWidths[i % ByteWidths.Length], ByteEnables = true }, seed: i),
    })];

    private static void AssertAgrees(Trial[] trials, Outcome outcome)
    {
        ILookup<string, string> printed = outcome.Expect(0).Output.ReplaceLineEndings("\n").TrimEnd().Split('\n')
            .ToLookup(line => line.Split(' ')[0], line => line.Split(' ')[^1]);
        Assert.Equal(trials.Length, printed.Count);
        Assert.All(trials, trial => Assert.Equal(trial.Words.Select(word => word.Crc), printed[trial.Unit.Name]));
    }

    // The ports are connected by position, so their order is tested too. Each word first meets a clock without enable.
    private static string VerilogBench(Trial trial)
    {
        CodeGenerator unit = trial.Unit;
        IEnumerable<string> steps = trial.Words.Select(word =>
            $"data = {word.Data.Length}'b{word.Data}; keep = {word.Keep.Length}'b{word.Keep}; "
            + $"enable = 0; tick; enable = 1; tick; $display(\"{unit.Name} %b\", crc);\n");
        return $"""
            module {unit.Name}_bench;
            reg clk = 0, init = 1, enable = 1;
            reg [{unit.DataWidth - 1}:0] data; reg [{trial.Lanes - 1}:0] keep; wire [{unit.Model.Width - 1}:0] crc;
            {unit.Name} unit(clk, init, enable, data, {(unit.ByteEnables ? "keep, " : "")}crc);
            task tick; begin #1 clk = 1; #1 clk = 0; end endtask
            initial begin tick; init = 0;
            {string.Concat(steps)}
            end
            endmodule

            """;
    }

    private static string VhdlBench(Trial trial)
    {
        CodeGenerator unit = trial.Unit;
        IEnumerable<string> steps = trial.Words.Select(word =>
            $"data <= \"{word.Data}\"; keep <= \"{word.Keep}\"; enable <= '0'; tick; enable <= '1'; tick; "
            + $"write(text_line, string'(\"{unit.Name} \")); write(text_line, to_bitvector(crc)); writeline(output, text_line); "
            + "assert not is_x(crc) severity failure;\n");
        return $"""
            library ieee; use ieee.std_logic_1164.all; use std.textio.all;
            entity {unit.Name}_bench is end;
            architecture test of {unit.Name}_bench is
            signal clk : std_logic := '0'; signal init, enable : std_logic := '1';
            signal data : std_logic_vector({unit.DataWidth - 1} downto 0);
            signal keep : std_logic_vector({trial.Lanes - 1} downto 0);
            signal crc : std_logic_vector({unit.Model.Width - 1} downto 0);
            begin
            unit : entity work.{unit.Name} port map (clk, init, enable, data, {(unit.ByteEnables ? "keep, " : "")}crc);
            process
            variable text_line : line;
            procedure tick is begin wait for 1 ns; clk <= '1'; wait for 1 ns; clk <= '0'; end;
            begin tick; init <= '0';
            {string.Concat(steps)}
            wait; end process;
            end;

            """;
    }

    /// <summary>The ports for one clock, and the CRC after it, in binary with the top bit first.</summary>
    private sealed record Word(string Data, string Keep, string Crc);

    /// <summary>A circuit and random words for it. With byte enables, there is a word of every length from whole to empty.</summary>
    private sealed class Trial
    {
        public Trial(CodeGenerator unit, int seed)
        {
            Unit = unit;
            var random = new Random(seed);
            string message = "";
            for (int step = 0; step <= (unit.ByteEnables ? Lanes : 3); step++)
            {
                string bits = random.Bits(unit.DataWidth);
                int bytes = unit.ByteEnables ? Lanes - step : Lanes;
                message += unit.ByteEnables ? bits[..(8 * bytes)] : bits;

                // Enables after the first low one must not count.
                string keep = (new string('1', bytes) + "0" + random.Bits(Lanes))[..Lanes];
                string crc = ((ulong)LiteralCrc.Of(unit.Model, message)).ToString($"b{unit.Model.Width}");
                Words.Add(new(OnPort(bits), OnPort(keep), crc));
            }
        }

        public CodeGenerator Unit { get; }

        public List<Word> Words { get; } = [];

        public int Lanes => (Unit.DataWidth + 7) / 8;

        private string OnPort(string inOrder) => Unit.Model.ReflectIn ? string.Concat(inOrder.Reverse()) : inOrder;
    }
}
