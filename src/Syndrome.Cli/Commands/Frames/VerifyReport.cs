using System.Buffers.Binary;
using System.Text.Json.Nodes;
using Syndrome.Captures;
using Syndrome.Rules;

namespace Syndrome.Cli.Commands;

/// <summary>Prints the verdicts of <c>verify</c> as they come, and sums them up.</summary>
internal sealed class VerifyReport(JsonStream? json, bool isQuiet)
{
    private readonly string _ok = $": {Terminal.Verdict(true)}";
    private readonly bool _isWatched = Terminal.IsInteractive;
    private long _frames, _failed, _swapped;

    public void Add(CapturedFrame frame, FrameFault? fault)
    {
        _frames++;
        if (fault is not null)
        {
            _failed++;
            _swapped += HasSwappedBytes(fault) ? 1 : 0;
        }

        if (json is not null)
        {
            json.Add(ToJson(frame, fault));
        }
        else if (fault is not null || !isQuiet)
        {
            Print(frame, fault);
        }
    }

    /// <summary>Returns whether every frame is good.</summary>
    public bool Finish()
    {
        bool isGood = _failed == 0;
        if (!isGood && _swapped == _failed)
        {
            Terminal.Hint("Each wrong value has the right bytes in reverse order. A rule chooses the order with the word big or little.");
        }

        if (json is not null)
        {
            json.Finish(new() { ["valid"] = isGood, ["failed"] = _failed });
        }
        else if (_frames > 1 && !(isGood && isQuiet))
        {
            string summary = isGood ? $"All {_frames:N0} frames are good." : $"{_failed:N0} of {_frames:N0} frames failed.";
            Terminal.PrintLast(() => Terminal.Out.WriteLine(summary));
        }

        return isGood;
    }

    private static bool HasSwappedBytes(FrameFault fault)
    {
        if (fault is not { Stored: { } stored, Computed: { } computed, Check.StoredBits: var bits } || bits % 8 != 0)
        {
            return false;
        }

        return BinaryPrimitives.ReverseEndianness(stored) >> (128 - bits) == computed;
    }

    private static JsonObject ToJson(CapturedFrame frame, FrameFault? fault)
    {
        JsonObject fields = CaptureInput.ToJson(frame);
        fields["valid"] = fault is null;
        if (fault is not null)
        {
            string? Hex(UInt128? value) => value is null ? null : Words.ToHex(value.Value, fault.Check!.StoredBits);
            fields["reason"] = fault.ToString();
            fields["check"] = fault.Check?.ToString();
            fields["stored"] = Hex(fault.Stored);
            fields["computed"] = Hex(fault.Computed);
        }

        return fields;
    }

    private void Print(CapturedFrame frame, FrameFault? fault)
    {
        bool hasLine = frame.Line > 0;
        long number = hasLine ? frame.Line : _frames;
        string noun = hasLine ? "Line " : "Frame ";
        if (fault is null)
        {
            // A log may have millions of these, so no string is built for them.
            Span<char> digits = stackalloc char[20];
            number.TryFormat(digits, out int count);
            Terminal.Out.Write(noun);
            Terminal.Out.Write(digits[..count]);
            Terminal.Out.WriteLine(_ok);
        }
        else
        {
            Terminal.Out.WriteParagraph($"{noun}{number}: {Terminal.Verdict(false)}: {fault}", indent: 2);
        }

        if (_isWatched)
        {
            Terminal.Flush();
        }
    }
}
