using System.Text.Json.Nodes;
using Syndrome.Text;

namespace Syndrome.Cli.Commands;

/// <summary>What one model made of one input: a value, a verdict, or both.</summary>
internal sealed record CrcResult(Crc Engine, string Input, UInt128? Value, bool? Valid = null, bool Swapped = false)
{
    public CrcModel Model => Engine.Model;

    public string Digits => Value is { } value ? HexText.Bare(value, Model.Width) : "";

    public byte[]? Wire => Value is { } value && Model.Width % 8 == 0 ? Engine.GetWireBytes(value) : null;
}

/// <summary>Prints the results of <c>crc</c>, an input at a time.</summary>
internal sealed class CrcPrinter(bool json, bool sfv, bool all, UInt128? expected, bool namesFiles)
{
    private readonly List<CrcResult> _forJson = [];

    public bool AllGood { get; private set; } = true;

    public void Add(CrcResult[] results, Inline? inline)
    {
        string input = results[0].Input;
        results = expected is { } value ? Array.ConvertAll(results, result => Compare(result, value)) : results;
        results = all ? Array.FindAll(results, result => result.Valid != false) : results;
        AllGood &= Array.Exists(results, result => result.Valid != false);
        if (results.Length == 0)
        {
            Terminal.Complain($"No catalogue model fits {Quote(input)}. With several frames, 'syndrome identify' finds other models too.");
        }

        if (json)
        {
            _forJson.AddRange(results);
        }
        else if (all)
        {
            PrintTable(results);
        }
        else
        {
            PrintOne(results[0], inline);
        }

        if (Terminal.IsInteractive)
        {
            Terminal.Flush();
        }
    }

    public void Finish()
    {
        if (json)
        {
            Json.Print(new() { ["results"] = Json.Array(_forJson, ToJson) });
        }
    }

    private CrcResult Compare(CrcResult result, UInt128 value)
    {
        bool swapped = result.Value != value && result.Model.SwapBytes(result.Value!.Value) == value;
        return result with { Valid = result.Value == value || (all && swapped), Swapped = swapped };
    }

    private JsonObject ToJson(CrcResult result)
    {
        JsonObject fields = new() { ["model"] = result.Model.Label, ["input"] = result.Input };
        if (result.Value is { } value)
        {
            fields["crc"] = result.Model.Hex(value);
            fields["wire"] = result.Wire is { } wire ? Convert.ToHexStringLower(wire) : null;
        }

        if (result.Valid is { } valid)
        {
            fields["valid"] = valid;
        }

        if (expected is not null)
        {
            fields["swapped"] = result.Swapped;
        }

        return fields;
    }

    private void PrintTable(CrcResult[] results)
    {
        var table = new Table();
        foreach (CrcResult result in results)
        {
            table.Add(result.Model.Label, result.Value is null ? "OK" : result.Digits, $"{(result.Swapped ? "byte-swapped  " : "")}{(namesFiles ? Visible(result.Input) : "")}");
        }

        table.Print();
    }

    private void PrintOne(CrcResult result, Inline? inline)
    {
        TextWriter text = Terminal.Out;
        if (result.Valid is { } valid)
        {
            string found = valid || result.Value is null ? "" : $" (the CRC is {result.Digits}{(result.Swapped ? ", the same with its bytes swapped" : "")})";
            text.WriteLine($"{(inline is null ? $"{Visible(result.Input)}: " : "")}{Terminal.Verdict(valid ? "OK" : "FAILED", valid)}{found}");
        }
        else if (inline is null)
        {
            text.WriteLine(sfv ? CheckLine.WriteSfv(result.Input, result.Value!.Value, result.Model.Width) : CheckLine.Write(result.Input, result.Value!.Value, result.Model.Width));
        }
        else if (Terminal.IsInteractive)
        {
            new Table()
                .Add("Model", result.Model.Label)
                .Add("Input", inline.AsRead)
                .Add("CRC", result.Model.Hex(result.Value!.Value))
                .Add("On the wire", result.Wire is { } wire && inline.Bits is null ? HexText.Spaced(wire) : result.Engine.GetWireBits(result.Value.Value).ToString())
                .Print();
        }
        else
        {
            text.WriteLine(result.Digits);
        }
    }
}
