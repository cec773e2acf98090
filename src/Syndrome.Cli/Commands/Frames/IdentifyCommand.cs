using System.Text.Json.Nodes;
using Syndrome.Identification;

namespace Syndrome.Cli.Commands;

internal sealed class IdentifyCommand : Verb
{
    private const int MostMisfitsShown = 12, MostEquivalentsShown = 3;

    private readonly CaptureInput _capture;
    private readonly IntegerOption _width;
    private readonly LimitOption _limits;
    private readonly Option<bool> _json;

    public IdentifyCommand()
        : base(
            "identify",
            "Find the CRC or checksum that captured frames carry.",
            "identify --frame 01030085000195e3 01030000000ac5cd 1103006b00037687")
    {
        _capture = new(this);
        _width = Added(new IntegerOption("--width", "W", "The bits in the check, if you know.", FrameIdentifier.MinWidth, FrameIdentifier.MaxWidth));
        _limits = Added(new LimitOption("Stop after this time. Only very long frames need it."));
        _json = AddJson();
        SetAction(Run);
    }

    private static JsonObject ToJson(CheckCandidate candidate) => new()
    {
        ["kind"] = System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(candidate.Kind.ToString()),
        ["description"] = CandidateText.Title(candidate),
        ["model"] = candidate.Model?.ToString(),
        ["name"] = candidate.Model?.Name,
        ["skipBytes"] = candidate.SkipBytes,
        ["trailerBytes"] = candidate.TrailerBytes,
        ["byteOrder"] = candidate.IsLittleEndian ? "little" : "big",
        ["storedBits"] = candidate.StoredBits,
        ["firstStoredBit"] = candidate.FirstStoredBit,
        ["paddingBits"] = candidate.PaddingBits,
        ["packed"] = candidate.IsPacked,
        ["wordBits"] = candidate.Kind == CheckKind.Crc ? null : candidate.WordBits,
        ["constant"] = candidate.Kind == CheckKind.Crc ? null : Words.ToHex((uint)candidate.Constant, candidate.StoredBits),
        ["misfits"] = Json.Array(candidate.Misfits, index => index),
        ["equivalents"] = Json.Array(candidate.Equivalents, model => model.ToString()),
        ["determined"] = candidate.IsDetermined,
        ["evidenceBits"] = Math.Round(candidate.EvidenceBits, 1),
    };

    private static void Print(TextWriter text, CheckCandidate candidate, FrameList file)
    {
        var table = new Table();
        if (candidate.Model is { } model)
        {
            table.Add("   Model", $"-m \"{model}\"");
        }

        string Place(int index) => file.Frames[index].Line > 0 ? $"frame {index} (line {file.Frames[index].Line})" : $"frame {index}";
        int count = file.Frames.Count, bad = candidate.Misfits.Count;
        table.Add("   Covers", CandidateText.Covers(candidate)).Add("   Stored in", CandidateText.Stored(candidate))
            .Add("   Fits", bad == 0 ? count == 1 ? "the frame" : $"all {count:N0} frames"
                : $"{count - bad:N0} of {count:N0} frames. Counting from 0, not {string.Join(", ", candidate.Misfits.Take(MostMisfitsShown).Select(Place))}{(bad > MostMisfitsShown ? ", ..." : "")}")
            .Add("   Evidence", CandidateText.Strength(candidate));
        foreach (var (index, form) in candidate.Equivalents.Take(MostEquivalentsShown + 1).Index())
        {
            table.Add(
                index > 0 ? "" : candidate.IsDetermined ? "   The same as" : "   Also fits",
                index < MostEquivalentsShown ? CandidateText.Constants(form) : $"and {candidate.Equivalents.Count - index} more, which --json lists");
        }

        table.Print(text);
    }

    private static void Print(TextWriter text, IdentificationResult result, FrameList file)
    {
        text.Write(result.Candidates.Count > 0 ? "" : $"No check fits {(file.Frames.Count == 1 ? "this frame" : $"these {file.Frames.Count:N0} frames")} beyond chance.\n");
        foreach (var (index, candidate) in result.Candidates.Concat(result.Leads).Index())
        {
            text.WriteLine(result.Leads.Count > 0 ? $"\nOnly a lead: {CandidateText.Title(candidate)}" : $"{(index > 0 ? "\n" : "")}{index + 1}. {CandidateText.Title(candidate)}");
            Print(text, candidate, file);
        }

        foreach (string sentence in result.Advice)
        {
            text.WriteLine();
            text.WriteParagraph(sentence);
        }
    }

    private FrameList Read(ParseResult parse)
    {
        try
        {
            return new(FrameList.Collect(_capture.Read(parse)), _capture.IsBinary);
        }
        catch (FormatException exception)
        {
            throw new Failure(exception.Message);
        }
    }

    private int Run(ParseResult parse)
    {
        var identifier = new FrameIdentifier { Width = _width.Find(parse), Limits = _limits.Get(parse) };
        FrameList file = Read(parse);
        using var progress = new Progress("Searching");
        IdentificationResult result = identifier.Run(file.ToCapture(), progress, default);
        new Report(parse.GetValue(_json)).Print(
            () => new()
            {
                ["frames"] = file.Frames.Count,
                ["candidates"] = Json.Array(result.Candidates, ToJson),
                ["leads"] = Json.Array(result.Leads, ToJson),
                ["complete"] = result.IsComplete,
                ["advice"] = Json.Array(result.Advice, sentence => sentence),
            },
            text => Print(text, result, file));
        return ExitCode.For(result.Candidates.Count > 0);
    }
}
