using System.Text.Json.Nodes;
using Syndrome.Text;

namespace Syndrome.Cli.Commands;

/// <summary>Prints the results of <c>checksum -m</c>, an input at a time, and keeps the exit code.</summary>
internal sealed class ChecksumPrinter(ChecksumJudge judge, JsonStream? json)
{
    private int _status;
    private int _inputs;
    private JsonObject? _last;

    public static string ListEntry(string path, string value) =>
        Terminal.Harmless(CheckLine.Write(path.Replace(Path.DirectorySeparatorChar, '/'), value));

    public void AddFault(Failure fault)
    {
        _inputs++;
        _status = ExitCode.Error;
        Terminal.Complain(fault.Message);
    }

    public void AddFile(string path, ChecksumResult result) =>
        Add(path, result, result.Valid is null ? ListEntry(path, Write(result.Value)) : $"{Visible(path)}: {Verdict(result)}");

    public void AddInline(Inline inline, ChecksumResult result) =>
        Add(inline.Text, result, result.Valid is null ? Write(result.Value) : Paragraph.Wrap(Verdict(result), Terminal.Width));

    /// <summary>Ends the output, and returns the exit code. A lone input's fields also stand at the top, as they do without -m.</summary>
    public int Finish()
    {
        JsonObject top = _inputs == 1 && _last is not null ? _last : [];
        if (judge.Verifies || judge.Expected is not null)
        {
            top["valid"] = _status == ExitCode.Good;
        }

        json?.Finish(top);
        return _status;
    }

    private void Add(string input, ChecksumResult result, string line)
    {
        _inputs++;
        _status = Math.Max(_status, ExitCode.For(result.Valid != false));
        if (json is null)
        {
            Terminal.Out.WriteLine(line);
        }
        else
        {
            _last = ToJson(input, result);
            json.Add(_last);
        }

        Terminal.FlushIfWatched();
    }

    private JsonObject ToJson(string input, ChecksumResult result)
    {
        JsonObject fields = new() { ["model"] = $"{judge.Algorithm}", ["input"] = input, ["checksum"] = Hex(result.Value) };
        if (judge.Format != ValueFormat.Hex && result.Value is not null)
        {
            fields["formatted"] = Write(result.Value);
        }

        if (judge.Verifies)
        {
            fields["stored"] = Hex(result.Stored);
        }

        if (result.Valid is { } valid)
        {
            fields["valid"] = valid;
            fields["swapped"] = result.IsSwapped;
        }

        if (result.Note is { } note)
        {
            fields["note"] = note;
        }

        return fields;
    }

    private string Verdict(ChecksumResult result)
    {
        if (result.Valid == true)
        {
            return Terminal.Verdict(good: true);
        }

        string?[] notes =
        [
            result.Value is null ? null : $"the checksum is {Write(result.Value)}",
            result.Stored is null ? null : $"the data ends in {Write(result.Stored)}",
            result.Note,
        ];
        return $"{Terminal.Verdict(good: false)} ({string.Join(", ", notes.OfType<string>())})";
    }

    private string? Hex(UInt128? value) => value is { } known ? Words.ToHex(known, judge.Algorithm.Width) : null;

    private string Write(UInt128? value) => value is { } known ? ValueText.Write(known, judge.Algorithm.Width, judge.Format) : "";
}
