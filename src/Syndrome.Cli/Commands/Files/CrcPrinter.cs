using System.Text.Json.Nodes;
using Syndrome.Text;

namespace Syndrome.Cli.Commands;

/// <summary>Prints the results of <c>crc</c>, an input at a time, and keeps the exit code.</summary>
internal sealed class CrcPrinter(CrcJudge judge, JsonStream? json)
{
    public bool IsSfv { get; init; }

    public bool NamesFiles { get; init; }

    /// <summary>Whether an inline value is a textbook's remainder, which people expect in bits.</summary>
    public bool HintsAtBits { get; init; }

    private int Status { get; set; }

    /// <summary>Ends the output, and returns the exit code.</summary>
    public int Finish()
    {
        json?.Finish();
        return Status;
    }

    public void AddInline(Inline inline, CrcResult[] results)
    {
        Add(inline.Text, results, inline);
        if (HintsAtBits)
        {
            Terminal.Hint($"In bits, the remainder is {results[0].Write(ValueFormat.Binary)}. 'syndrome divide' shows the working.");
        }
    }

    public void AddFault(Exception fault)
    {
        Status = ExitCode.Error;
        Terminal.Complain(fault.Message);
    }

    public void Add(string input, CrcResult[] results, Inline? inline = null)
    {
        Status = Math.Max(Status, ExitCode.For(Array.Exists(results, result => result.Valid != false)));
        if (results.Length == 0)
        {
            Terminal.Complain($"No catalogue model fits {Quote(input)}. With several frames, 'syndrome identify' finds other models too.");
        }
        else if (json is not null)
        {
            Array.ForEach(results, result => json.Add(ToJson(input, result)));
        }
        else if (judge.TriesAll)
        {
            PrintTable(input, results);
        }
        else if (results[0].Valid is not null)
        {
            PrintVerdict(inline is null ? $"{Visible(input)}: " : "", results[0]);
        }
        else if (inline is null)
        {
            PrintListEntry(input, results[0]);
        }
        else
        {
            PrintValue(inline, results[0]);
        }

        Terminal.FlushIfWatched();
    }

    private JsonObject ToJson(string input, CrcResult result)
    {
        JsonObject fields = new() { ["model"] = result.Label, ["input"] = input };
        if (result.Value is { } value)
        {
            fields["crc"] = result.Model.Hex(value);
            fields["wire"] = result.Wire is { } wire ? Convert.ToHexStringLower(wire) : null;
            if (judge.Format != ValueFormat.Hex)
            {
                fields["formatted"] = result.Write(judge.Format);
            }
        }

        if (result.Valid is { } valid)
        {
            fields["valid"] = valid;
        }

        if (judge.Expected is not null)
        {
            fields["swapped"] = result.IsSwapped;
        }

        if (result is { Valid: false, NearMiss: { } note })
        {
            fields["note"] = note;
        }

        return fields;
    }

    private void PrintTable(string input, CrcResult[] results)
    {
        var table = new Table();
        foreach (CrcResult result in results)
        {
            string?[] notes = [result.IsSwapped ? "byte-swapped" : null, NamesFiles ? Visible(input) : null];
            table.Add(result.Label, result.Value is null ? "OK" : result.Write(judge.Format), string.Join("  ", notes.OfType<string>()));
        }

        table.Print();
    }

    private void PrintVerdict(string name, CrcResult result)
    {
        bool isValid = result.Valid == true;
        string?[] notes = [result.Value is null ? null : $"the CRC is {result.Write(judge.Format)}", result.NearMiss];
        string note = isValid ? "" : string.Join(", ", notes.OfType<string>());
        string line = name + Terminal.Verdict(isValid) + (note.Length == 0 ? "" : $" ({note})");

        // With a name it is an entry of a list, which programs read line by line.
        Terminal.Out.WriteLine(name.Length == 0 ? Paragraph.Wrap(line, Terminal.Width) : line);
    }

    private void PrintListEntry(string path, CrcResult result)
    {
        string name = path.Replace(Path.DirectorySeparatorChar, '/');
        string line = IsSfv ? CheckLine.WriteSfv(name, result.Value!.Value, result.Model.Width) : CheckLine.Write(name, result.Write(judge.Format));
        Terminal.Out.WriteLine(Terminal.Harmless(line));
    }

    private void PrintValue(Inline inline, CrcResult result)
    {
        if (!Terminal.IsInteractive)
        {
            Terminal.Out.WriteLine(result.Write(judge.Format));
            return;
        }

        UInt128 value = result.Value!.Value;
        string onWire = result.Wire is { } wire && inline.Bits is null ? HexText.Spaced(wire) : result.Engine.GetWireBits(value).ToString();
        new Table()
            .Add("Model", result.Label)
            .Add("Input", inline.AsRead)
            .Add("CRC", judge.Format == ValueFormat.Hex ? result.Model.Hex(value) : result.Write(judge.Format))
            .Add("On the wire", onWire)
            .Print();
    }
}
