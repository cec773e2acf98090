using System.Text.RegularExpressions;
using Syndrome.Generation;
using Syndrome.Rules;

namespace Syndrome.Tests;

/// <summary>Links the C for AVRs, measures its RAM with avr-size, and runs it under simavr.</summary>
public sealed class AvrGenerationTests : IDisposable
{
    private const string Small = "atmega328p", Large = "atmega2560";
    private const int Length = 203;

    private static readonly CodeAlgorithm[] Tabled = [CodeAlgorithm.Nibble, CodeAlgorithm.Table, CodeAlgorithm.Slice8];
    private static readonly byte[] Data = [.. Enumerable.Range(0, Length).Select(i => (byte)((i * i) + 7))];

    private readonly Sandbox _box = new();

    public void Dispose() => _box.Dispose();

    [Theory]
    [InlineData(false, 1024)]
    [InlineData(true, 0)]
    public void The_table_of_CRC_32_takes_RAM_unless_it_is_in_flash(bool inFlash, int bytes)
    {
        string source = Save(new CodeGenerator(Crc.Crc32.Model, CodeLanguage.C) { Name = "crc32", AvrFlash = inFlash }.GenerateFiles());
        Link(Small, [source], "show(crc32(data, sizeof data));");
        Assert.Equal(bytes, StaticRam());
        Assert.Equal([(ulong)LiteralCrc.Of(Crc.Crc32.Model, Data)], Simulate(Small));
    }

    [Theory]
    [InlineData(Small)]
    [InlineData(Large)]
    public void Tables_of_every_size_are_read_from_flash(string chip)
    {
        int[] widths = Depth.IsFull ? [3, 8, 12, 16, 24, 32, 40, 64] : [5, 16, 31, 64];
        foreach (int width in widths)
        {
            CrcModel model = new Random(width).Model(width);
            string[] sources = [.. Tabled.Select(algorithm => Save(
                new CodeGenerator(model, CodeLanguage.C) { Name = $"{algorithm}", Algorithm = algorithm, AvrFlash = true }.GenerateFiles()))];
            Link(chip, sources, string.Concat(Tabled.Select(algorithm => $"show({algorithm}(data, sizeof data));")));
            Assert.Equal(0, StaticRam());
            Assert.Equal(Enumerable.Repeat((ulong)LiteralCrc.Of(model, Data), Tabled.Length), Simulate(chip));
            if (chip == Large)
            {
                Assert.Matches(@"(?m)^0001\w{4} \w Table_table\r?$", _box.Run(Outside.Program("avr-nm"), ["main.elf"]).Expect(0).Output);
            }
        }
    }

    [Theory]
    [InlineData("CRC-32 over 1..-5 at -4 big", CodeAlgorithm.Slice8)]
    [InlineData("CRC-64/XZ", CodeAlgorithm.Nibble)]
    [InlineData("modbus; wire mask(0x123456)", CodeAlgorithm.Table)]
    [InlineData("CRC-8/MAXIM", CodeAlgorithm.Table)]
    public void A_rule_seals_with_its_tables_in_flash(string text, CodeAlgorithm algorithm)
    {
        Rule rule = Rule.Parse(text);
        string source = Save(new RuleGenerator(rule, CodeLanguage.C) { Algorithm = algorithm, AvrFlash = true }.GenerateFiles());
        Link(Small, [source], """
            show(frame_verify(data, sizeof data));
            show(frame_seal(data, sizeof data));
            for (size_t i = sizeof data - 8; i < sizeof data; i++) show(data[i]);
            """);
        byte[] end = RandomRules.TrySeal(rule, BitString.FromBytes(Data)).ToBytes()[^8..];
        Assert.Equal(0, StaticRam());
        Assert.Equal([0ul, 1ul, .. end.Select(value => (ulong)value)], Simulate(Small));
    }

    private string Save(IReadOnlyList<SourceFile> files)
    {
        foreach (SourceFile file in files)
        {
            _box.Write(file.Name, file.Text);
        }

        return files[^1].Name;
    }

    // The program has no constants of its own, so any static RAM is the generated code's. Sleep without interrupts ends simavr.
    private void Link(string chip, string[] sources, string calls)
    {
        _box.Write("main.c", $$"""
            #include <avr/io.h>
            #include <avr/pgmspace.h>
            #include <avr/sleep.h>
            {{string.Concat(sources.Select(source => $"#include \"{source[..^2]}.h\"\n"))}}
            #if FLASHEND > 0xffff
            /* These push the tables beyond 64 KiB. */
            const char first[22000] PROGMEM = {1}, second[22000] PROGMEM = {2}, third[22000] PROGMEM = {3};
            #endif
            static void put(int letter) { while (!(UCSR0A & (1 << UDRE0))) {} UDR0 = (uint8_t)letter; }
            static void show(uint64_t value) {
                put('=');
                for (int shift = 60; shift >= 0; shift -= 4) {
                    int digit = (int)((value >> shift) & 15);
                    put(digit < 10 ? '0' + digit : 'a' + digit - 10);
                }
                put('\n');
            }
            int main(void) {
                uint8_t data[{{Length}}];
                for (size_t i = 0; i < sizeof data; i++) data[i] = (uint8_t)(i * i + 7);
                UCSR0B = 1 << TXEN0;
                {{calls}}
                sleep_enable();
                sleep_cpu();
                return 0;
            }

            """);
        string[] strict = ["-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror"];
        _box.Run(Outside.Program("avr-gcc"), [$"-mmcu={chip}", "-Os", .. strict, "main.c", .. sources, "-o", "main.elf"]).Expect(0);
    }

    private int StaticRam()
    {
        string[] row = _box.Run(Outside.Program("avr-size"), ["main.elf"]).Expect(0).Output.Split('\n')[1].Split('\t');
        (int data, int bss) = (int.Parse(row[1]), int.Parse(row[2]));
        return data + bss;
    }

    private ulong[] Simulate(string chip)
    {
        Outcome outcome = _box.Run(Outside.Program("simavr"), ["-m", chip, "-f", "16000000", "main.elf"]).Expect(0);
        return [.. Regex.Matches(outcome.Output + outcome.Error, "=([0-9a-f]{16})").Select(match => Convert.ToUInt64(match.Groups[1].Value, 16))];
    }
}
