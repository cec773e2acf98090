using System.Runtime.CompilerServices;

namespace Syndrome.Captures;

/// <summary>Reads frames from text as people paste it: plain hex, logs, hex dumps, tables and source code.</summary>
/// <remarks>The structure is judged on the first lines, and the rest is held to it, so memory stays constant.</remarks>
/// <param name="input">Text in UTF-8, UTF-16 or UTF-32. It is read once, and left open.</param>
/// <param name="options">Decisions that are not left to the reader.</param>
public sealed class CaptureReader(Stream input, CaptureOptions? options = null)
{
    private const int MostSampleLines = 2000, MostSampleLetters = 1 << 20;

    /// <summary>So many lines of digits show the structure. Lines of prose, such as a boot log, do not count.</summary>
    private const int EnoughLinesOfDigits = 300;

    private readonly LineSource _lines = new(input ?? throw new ArgumentNullException(nameof(input)));
    private readonly CaptureOptions _options = options ?? new();
    private readonly ReadingNotes _notes = new();
    private Layout? _layout;
    private bool _hasStarted;

    /// <summary>How the input is read, in a phrase such as "a hex dump with offsets". Known from the first frame on.</summary>
    public string Reading => _layout?.Description ?? "";

    /// <summary>Doubts about the lines read so far. Only the first few are kept.</summary>
    public IReadOnlyList<string> Warnings => _notes.Warnings;

    /// <summary>How many of the lines read so far had no data. Blank lines and comments do not count.</summary>
    public long SkippedLines => _notes.SkippedLines;

    /// <summary>Whether the frames are given as 0s and 1s. Known from the first frame on.</summary>
    public bool IsBinary => _layout is { IsBinary: true };

    /// <summary>Whether each line is a frame and nothing else, so that <see cref="Reading"/> is no news.</summary>
    public bool IsPlain => _layout is { IsPlain: true };

    /// <summary>Reads one frame that is given by itself, in any spelling. Rows join, and its line is 0.</summary>
    /// <param name="text">The frame. With no digits, it gives a frame of no bits.</param>
    /// <param name="options">Decisions that are not left to the reader.</param>
    /// <exception cref="FormatException">The text is not understood, or has several frames.</exception>
    public static CapturedFrame ParseFrame(string text, CaptureOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(text);

        return InlineData.ReadFrame(text, options ?? new(), out _);
    }

    /// <summary>Reads the frames as they are asked for.</summary>
    /// <exception cref="FormatException">A line is damaged, or the capture has two readings.</exception>
    /// <exception cref="InvalidOperationException">The frames have been read before.</exception>
    public IEnumerable<CapturedFrame> ReadFrames()
    {
        if (_hasStarted)
        {
            throw new InvalidOperationException("A capture can be read only once.");
        }

        _hasStarted = true;
        List<SampleLine> sample = ReadSample();
        _layout = LayoutJudge.Choose(sample, _options, _notes);
        foreach (SampleLine line in sample)
        {
            if (Read(_layout, line.Text, line.Number) is { } frame)
            {
                yield return frame;
            }
        }

        while (_lines.MoveNext())
        {
            if (Read(_layout, _lines.Current, _lines.Number) is { } frame)
            {
                yield return frame;
            }
        }

        if (_layout.Finish() is { } last)
        {
            yield return Regrouped(last);
        }
    }

    private static bool IsMostlyDigits(ReadOnlySpan<char> line)
    {
        int digits = line.CountAny(Digits.Hex);
        return digits >= 8 && 5 * digits >= 3 * (line.Length - line.Count(' '));
    }

    private List<SampleLine> ReadSample()
    {
        List<SampleLine> sample = [];
        int letters = 0, linesOfDigits = 0;
        while (sample.Count < MostSampleLines && letters < MostSampleLetters && linesOfDigits < EnoughLinesOfDigits && _lines.MoveNext())
        {
            sample.Add(new(_lines.Number, _lines.Current.ToString()));
            letters += _lines.Current.Length;
            linesOfDigits += IsMostlyDigits(_lines.Current) ? 1 : 0;
        }

        return sample;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private CapturedFrame? Read(Layout layout, ReadOnlySpan<char> line, long number)
    {
        try
        {
            return layout.Read(line, number) is { } frame ? Regrouped(frame) : null;
        }
        catch (FormatException exception)
        {
            throw Layout.Fault(number, exception.Message);
        }
    }

    private CapturedFrame Regrouped(CapturedFrame frame) =>
        _options.Group == CaptureOptions.NoGroup ? new(frame.Bytes, frame.Length, frame.Line) : frame;
}
