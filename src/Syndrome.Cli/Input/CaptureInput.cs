using System.Globalization;
using System.Text.Json.Nodes;
using Syndrome.Captures;

namespace Syndrome.Cli.Input;

/// <summary>The frames that a command takes: from a file, standard input or --frame.</summary>
internal sealed class CaptureInput
{
    private static readonly (string Suffix, double Seconds)[] TimeUnits = [("ms", 1e-3), ("us", 1e-6), ("s", 1)];

    private readonly Argument<string?> _file = new("FILE")
    {
        Description = "A capture: hex lines, a log, a hex dump or a table. Without any frames, or with -, standard input.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string[]> _frames = new("--frame")
    {
        Description = "A frame, or several. Put quotes around one that has spaces. \"{36}1a2b3c4d5\" has 36 bits.",
        HelpName = "HEX",
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<bool> _binary = new("--binary")
    {
        Description = "The frames are 0s and 1s in wire order, not hex.",
        Arity = ArgumentArity.Zero,
    };

    private readonly ChoiceOption<CaptureRadix> _radix = new("--radix", "How the bytes are written: hex, decimal or binary.", fallback: null)
    {
        HelpName = "RADIX",
    };

    private readonly ChoiceOption<CaptureLayout> _layout = new(
        "--layout", "How lines make frames: plain, log, dump, wrapped, or text as in NMEA.", fallback: null)
    {
        HelpName = "LAYOUT",
    };

    private readonly ValueOption<string> _column = new(
        "--column", "NAME", "Where the data is: a table's columns, as in data,crc or 3-10, or a log's label.", text => text);

    private readonly ValueOption<TimeSpan> _gap = new("--gap", "TIME", "Join timed rows until a pause this long, such as 4ms.", ReadGap);

    private readonly ValueOption<string> _group = new(
        "--group", "NAME", "The column or key that tells kinds of frame apart, or none.", text => text);

    private readonly ChoiceOption<CaptureWordOrder> _wordOrder = new(
        "--word-order", "The byte order of a dump's words: big or little.", fallback: null)
    {
        HelpName = "ORDER",
    };

    public CaptureInput(Verb command)
    {
        command.Add(_file);
        foreach (Option option in (Option[])[_frames, _binary, _radix, _layout, _column, _gap, _group, _wordOrder])
        {
            command.Add(option);
        }
    }

    /// <summary>Whether the frames are given as 0s and 1s. Known once the first frame has come.</summary>
    public bool IsBinary { get; private set; }

    public static JsonObject ToJson(CapturedFrame frame) => new()
    {
        ["line"] = frame.Line,
        ["hex"] = Convert.ToHexStringLower(frame.Bytes.Span),
        ["bits"] = frame.Length,
        ["group"] = frame.Group,
    };

    /// <summary>The arguments with which another command reads the same file in the same way. Null where there is no file.</summary>
    public string? AsArguments(ParseResult parse)
    {
        if (parse.GetValue(_file) is not { } path || path == InputFile.Standard)
        {
            return null;
        }

        List<string> words = parse.GetValue(_binary) ? [_binary.Name] : [];
        foreach (Option option in (Option[])[_radix, _layout, _column, _gap, _group, _wordOrder])
        {
            if (parse.GetResult(option) is { Tokens: [.., var value] })
            {
                words.Add($"{option.Name} {ShellWord(value.Value)}");
            }
        }

        return string.Join(' ', [.. words, ShellWord(path)]);
    }

    /// <summary>Gives at least one frame, or fails. Says on standard error how a file was read.</summary>
    public IEnumerable<CapturedFrame> Read(ParseResult parse)
    {
        CaptureOptions options = ReadOptions(parse);
        string? path = parse.GetValue(_file);
        if (parse.GetValue(_frames) is not { Length: > 0 } frames)
        {
            return ReadFile(path ?? InputFile.Standard, options);
        }

        Exclusive.Refuse(parse, "to a file", path is null ? [] : [_frames]);
        Exclusive.Refuse(parse, "to --frame", _gap);
        return ReadWords(frames, options);
    }

    private static TimeSpan ReadGap(string text)
    {
        var (suffix, unit) = Array.Find(TimeUnits, unit => text.EndsWith(unit.Suffix, StringComparison.Ordinal));
        ReadOnlySpan<char> digits = text.AsSpan(0, text.Length - (suffix?.Length ?? 0));
        bool isNumber = double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        double seconds = suffix is null ? number : number * unit;
        if (!isNumber || seconds is not (>= 1e-7 and <= 1e9))
        {
            throw new FormatException($"{Quote(text)} is not a time such as 4ms, 500us or 0.1s.");
        }

        return TimeSpan.FromSeconds(seconds);
    }

    private static CapturedFrame ReadWord(string text, CaptureOptions options)
    {
        CapturedFrame frame = InlineData.ReadFrame(text, options, out string? reading);
        if (reading is not null && CountedBits.IndexIn(text) != 0)
        {
            Terminal.Note($"syndrome: {Quote(text)} is read as {Quote(frame.ToString())}.");
        }

        return frame;
    }

    private static bool MoveNext(IEnumerator<CapturedFrame> frames, string name)
    {
        try
        {
            return frames.MoveNext();
        }
        catch (FormatException exception)
        {
            throw new Failure($"{name}: {exception.Message}");
        }
    }

    private static void Report(CaptureReader reader, string name)
    {
        foreach (string warning in reader.Warnings)
        {
            Terminal.Warn($"{name}: {warning}");
        }

        if (reader.SkippedLines > 0)
        {
            Terminal.Note($"syndrome: Skipped {Count(reader.SkippedLines, "line")} with no frame.");
        }
    }

    private CaptureOptions ReadOptions(ParseResult parse)
    {
        Exclusive.AtMostOne(parse, _binary, _radix);
        CaptureRadix? radix = _radix.IsGiven(parse) ? _radix.Get(parse) : null;
        return new()
        {
            Radix = parse.GetValue(_binary) ? CaptureRadix.Binary : radix,
            Layout = _layout.IsGiven(parse) ? _layout.Get(parse) : null,
            Column = parse.GetValue(_column),
            Gap = _gap.IsGiven(parse) ? _gap.Get(parse) : null,
            Group = parse.GetValue(_group),
            WordOrder = _wordOrder.IsGiven(parse) ? _wordOrder.Get(parse) : null,
        };
    }

    private CapturedFrame[] ReadWords(string[] words, CaptureOptions options)
    {
        var reader = new ValueOption<CapturedFrame>(_frames.Name, "", "", text => ReadWord(text, options));
        CapturedFrame[] frames = Array.ConvertAll(words, reader.Read);
        if (frames.Any(frame => frame.Length == 0))
        {
            throw new Failure($"{_frames.Name}: A frame is empty.");
        }

        if (frames.Length > 1 && frames.Any(frame => frame.Length == 8))
        {
            Terminal.Hint("Each word after --frame is one frame. Put quotes around a frame that has spaces.");
        }

        IsBinary = options.Radix == CaptureRadix.Binary;
        return frames;
    }

    private IEnumerable<CapturedFrame> ReadFile(string path, CaptureOptions options)
    {
        InputFile.RefuseOwnOutput(path);
        InputFile.HintAtKeyboard(path);
        string name = Visible(InputFile.NameOf(path));
        using NamedStream input = InputFile.Open(path);
        long? length = InputFile.LengthOf(input);
        var reader = new CaptureReader(input, options);
        using IEnumerator<CapturedFrame> frames = reader.ReadFrames().GetEnumerator();
        if (!MoveNext(frames, name))
        {
            throw new Failure($"{name}: There are no frames.");
        }

        IsBinary = reader.IsBinary;
        if (!reader.IsPlain)
        {
            Terminal.Note($"syndrome: Read as {reader.Reading}.");
        }

        do
        {
            yield return frames.Current;
        }
        while (MoveNext(frames, name));

        InputFile.RequireUnshrunk(input, length, path);
        Report(reader, name);
    }
}
