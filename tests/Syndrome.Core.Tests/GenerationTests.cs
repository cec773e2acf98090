using Syndrome.Generation;

namespace Syndrome.Tests;

/// <summary>Compiles and runs the code for the whole catalogue, and for a random model of every width.</summary>
public sealed class GenerationTests : IDisposable
{
    private const int Split = 21;

    private static readonly byte[] Data = Samples.Bytes(300);
    private static readonly CrcModel[] Models =
    [
        .. Depth.Sample(CrcCatalogue.All.Where(model => model.Width <= 64)),
        .. Depth.Sample(Enumerable.Range(1, 64)).Select(width => new Random(width).Model(width)),
    ];

    private readonly Sandbox _box = new();

    public void Dispose() => _box.Dispose();

    [Fact]
    public void C_agrees_with_the_library()
    {
        CodeGenerator[] all = Write(CodeLanguage.C);
        _box.Write("whole.c", string.Concat(all.Where((_, i) => i % 5 == 0).Select(generator => generator.Generate())));
        _box.Write("main.c", $$"""
            #include <stdio.h>
            {{Lines(all, name => $"#include \"{name}.c\"")}}
            static const unsigned char data[] = { {{string.Join(',', Data)}} };
            static void show(unsigned long long whole, unsigned long long parts) { printf("%llx %llx\n", whole, parts); }
            int main(void) {
            {{Lines(all, n => $"show({n}(data, sizeof data), {n}_final({n}_update({n}_update({n}_init(), data, {Split}), data + {Split}, sizeof data - {Split})));")}}
            return 0; }

            """);
        string[] strict = ["-std=c99", "-pedantic", "-Wall", "-Wextra", "-Wconversion", "-Werror"];
        _box.Run(Outside.Program("gcc"), [.. strict, "-c", "whole.c"]).Expect(0);
        _box.Run(Outside.Program("gcc"), [.. strict, "main.c", "-o", "main"]).Expect(0);
        AssertAgrees(all, _box.Run(_box["main"], []));
    }

    [Fact]
    public void Python_agrees_with_the_library()
    {
        CodeGenerator[] all = Write(CodeLanguage.Python);
        _box.Write("main.py", $"data = bytes.fromhex('{Convert.ToHexString(Data)}')\n" + Lines(all, name =>
            $"import {name} as m; print('%x %x' % (m.compute(data), m.final(m.update(m.update(m.init(), data[:{Split}]), data[{Split}:]))))"));
        AssertAgrees(all, _box.Run(Outside.Program("python3"), ["-B", "-W", "error", "main.py"]));
    }

    [Fact]
    public void CSharp_agrees_with_the_library()
    {
        CodeGenerator[] all = Write(CodeLanguage.CSharp);
        _box.Write("Main.csproj", """
            <Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>
            <OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><TreatWarningsAsErrors>true</TreatWarningsAsErrors><UseAppHost>false</UseAppHost>
            <CheckForOverflowUnderflow>true</CheckForOverflowUnderflow><EnableNETAnalyzers>false</EnableNETAnalyzers><NuGetAudit>false</NuGetAudit>
            </PropertyGroup></Project>
            """);
        _box.Write("Main.cs", $"byte[] data = [{string.Join(',', Data)}];\n" + Lines(all, n =>
            $"System.Console.WriteLine(\"{{0:x}} {{1:x}}\", {n}.Compute(data), {n}.Final({n}.Update({n}.Update({n}.Init(), data[..{Split}]), data[{Split}..])));"));
        _box.Run(Outside.Program("dotnet"), ["build", "--disable-build-servers", "-o", "out"]).Expect(0);
        AssertAgrees(all, _box.Run(Outside.Program("dotnet"), ["out/Main.dll"]));
    }

    [Fact]
    public void Verilog_agrees_with_the_library()
    {
        const int Clocks = 4;
        var random = new Random(1);
        CodeGenerator[] all = [.. Models.SelectMany((model, i) => new[] { 8, new[] { 1, 5, 16, 32, 64, 100, 512 }[i % 7] }
            .Select(width => new CodeGenerator(model, CodeLanguage.Verilog) { DataWidth = width, Name = $"m{i}_{width}" }))];
        string[] messages = [.. all.Select(generator => random.Bits(Clocks * generator.DataWidth))];
        string Instance(CodeGenerator unit, int i)
        {
            string words = string.Concat(messages[i].Chunk(unit.DataWidth).Reverse().SelectMany(word => unit.Model.ReflectIn ? word.Reverse() : word));
            return $"wire [{words.Length - 1}:0] d{i} = {words.Length}'b{words}; wire [{unit.Model.Width - 1}:0] c{i};\n"
                + $"{unit.Name} u{i}(clk, init, enable, d{i}[step * {unit.DataWidth} +: {unit.DataWidth}], c{i});\n";
        }

        _box.Write("all.v", string.Concat(all.Select(generator => generator.Generate())) + $"""
            module bench;
            reg clk = 0, init = 1, enable = 1; reg [1:0] step = 0;
            {string.Concat(all.Select(Instance))}
            task tick; begin #1 clk = 1; #1 clk = 0; end endtask
            initial begin
            tick; init = 0; repeat ({Clocks}) begin enable = 0; tick; enable = 1; tick; step = step + 1; end #1;
            {string.Concat(all.Select((_, i) => $"$display(\"%0h\", c{i});\n"))}
            end
            endmodule

            """);
        Assert.Equal("", _box.Run(Outside.Program("iverilog"), ["-g2001", "-Wall", "-o", "all", "all.v"]).Expect(0).Error);
        Assert.Equal(
            all.Select((unit, i) => $"{new Crc(unit.Model).Compute(BitString.Parse(messages[i])):x}"),
            _box.Run(Outside.Program("vvp"), ["all"]).Expect(0).Output.ReplaceLineEndings("\n").TrimEnd().Split('\n'));
    }

    [Theory]
    [InlineData(CodeLanguage.C, "printf class bool sinf memcpy true size_t UINT8_MAX stdint new")]
    [InlineData(CodeLanguage.Verilog, "logic class bool bit module")]
    [InlineData(CodeLanguage.Python, "class sys time")]
    [InlineData(CodeLanguage.CSharp, "compute system")]
    public void Names_that_would_not_compile_are_refused(CodeLanguage language, string names) => Assert.All(names.Split(' '), name =>
        Assert.Contains("reserved", Assert.Throws<ArgumentException>(new CodeGenerator(Crc.Modbus.Model, language) { Name = name }.Generate).Message));

    [Fact]
    public void Every_name_of_the_C_library_is_refused_or_compiles()
    {
        _box.Write("all.c", string.Concat("stdio stdlib string math ctype time complex wchar wctype fenv unistd strings".Split(' ').Select(name => $"#include <{name}.h>\n")));
        string declarations = _box.Run(Outside.Program("gcc"), ["-std=c11", "-E", "all.c"]).Expect(0).Output;
        string[] accepted = [.. declarations.Split('(').Select(before => before.TrimEnd().Split(' ', '*', '\n')[^1]).Distinct()
            .Where(name => name is [>= 'a' and <= 'z', ..] && name.All(char.IsAsciiLetterOrDigit) && !ReservedWords.Has(CodeLanguage.C, name))];
        Assert.NotEmpty(accepted);
        _box.Write("named.c", string.Concat(accepted.Select(name => new CodeGenerator(Crc.Modbus.Model, CodeLanguage.C) { Name = name, Algorithm = CodeAlgorithm.Bitwise }.Generate())));
        _box.Run(Outside.Program("gcc"), ["-Wall", "-Werror", "-fsyntax-only", "named.c"]).Expect(0);
    }

    [Fact]
    public void Code_names_its_model_and_check_value() => Assert.All(Enum.GetValues<CodeLanguage>(), language =>
        Assert.Matches(@"(?s)CRC-16/MODBUS.*width=16 poly=0x8005.*0x4b37", new CodeGenerator(Crc.Modbus.Model, language).Generate()));

    private static string Lines(CodeGenerator[] all, Func<string, string> line) => string.Join('\n', all.Select(generator => line(generator.Name)));

    private static void AssertAgrees(CodeGenerator[] all, Outcome outcome) => Assert.Equal(
        all.Select(generator => string.Format("{0:x} {0:x}", new Crc(generator.Model).Compute(Data))),
        outcome.Expect(0).Output.ReplaceLineEndings("\n").TrimEnd().Split('\n'));

    private CodeGenerator[] Write(CodeLanguage language)
    {
        CodeGenerator[] all = [.. Models.SelectMany((model, i) => Enum.GetValues<CodeAlgorithm>()
            .Select(algorithm => new CodeGenerator(model, language) { Algorithm = algorithm, Name = $"M{i}{algorithm}" }))];
        foreach (SourceFile file in all.SelectMany(generator => generator.GenerateFiles()))
        {
            _box.Write(file.Name, file.Text);
        }

        return all;
    }
}
