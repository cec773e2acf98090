using System.Text.Json.Nodes;
using Syndrome.Identification;

namespace Syndrome.Cli.Commands;

internal sealed class IdentifyCommand : Verb
{
    private const int MostMisfitsShown = 12, MostEquivalentsShown = 3;

    private readonly Argument<string?> _file;
    private readonly Option<string[]> _frames;
    private readonly IntegerOption _width;
    private readonly LimitOption _limits;
    private readonly Option<bool> _binary, _json;

    public IdentifyCommand()
        : base(
            "identify",
            "Find the CRC or checksum that captured frames carry.",
            "identify --frame 01030085000195e3 01030000000ac5cd 1103006b00037687")
    {
        _file = AddOptional("FILE", "A text file with a frame on each line. Without any frames, or with -, standard input.");
        _frames = Added(new Option<string[]>("--frame") { Description = "A frame, or several. Put quotes around one that has spaces.", HelpName = "HEX", AllowMultipleArgumentsPerToken = true });
        _binary = AddFlag("--binary", "The frames are 0s and 1s in wire order, not hex.");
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

    private static void Print(TextWriter text, CheckCandidate candidate, FrameFile file)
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

    private static void Print(TextWriter text, IdentificationResult result, FrameFile file)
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

    private FrameFile Read(ParseResult parse)
    {
        bool isBits = parse.GetValue(_binary);
        string? path = parse.GetValue(_file);
        if (parse.GetValue(_frames) is { Length: > 0 } frames)
        {
            Exclusive.Refuse(parse, "to a file", path is null ? [] : [_frames]);
            var reader = new ValueOption<FrameLine>(_frames.Name, "", "", text => FrameFile.Parse(text, isBits, 0) is { Length: > 0 } frame ? frame : throw new FormatException("A frame is empty."));
            FrameLine[] read = Array.ConvertAll(frames, reader.Read);
            Terminal.Hint(read.Length > 1 && read.Any(frame => frame.Length == 8) ? "Each word after --frame is one frame. Put quotes around a frame that has spaces." : null);
            return new([.. read], [], isBits, false);
        }

        try
        {
            return InputFile.Read(path ?? InputFile.Standard, (input, _) => FrameFile.Read(input, isBits));
        }
        catch (FormatException exception)
        {
            throw new Failure($"{Visible(InputFile.NameOf(path ?? InputFile.Standard))}: {exception.Message}");
        }
    }

    private int Run(ParseResult parse)
    {
        var identifier = new FrameIdentifier { Width = _width.Find(parse), Limits = _limits.Get(parse) };
        FrameFile file = Read(parse);
        file.Notes.ToList().ForEach(Terminal.Warn);
        Terminal.Hint(file.LooksLikeBits ? "The frames are read as hex. If they are bits, give --binary." : null);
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
