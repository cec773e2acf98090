using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using Syndrome.Captures;
using Syndrome.Rules;

namespace Syndrome.Cli.Commands;

/// <summary>Prints the verdicts of <c>verify</c> as they come, and sums them up.</summary>
internal sealed class VerifyReport(JsonStream? json, bool isQuiet)
{
    private readonly string _ok = $": {Terminal.Verdict(true)}{Terminal.Out.NewLine}";
    private readonly char[] _line = new char[128];
    private readonly bool _isWatched = Terminal.IsInteractive;
    private long _frames, _failed, _swapped;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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

    // A log may have millions of these, so each is one write, and no string is built for it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PrintGood(string noun, long number)
    {
        noun.CopyTo(_line);
        number.TryFormat(_line.AsSpan(noun.Length), out int digits, provider: CultureInfo.InvariantCulture);
        _ok.CopyTo(_line.AsSpan(noun.Length + digits));
        Terminal.Out.Write(_line, 0, noun.Length + digits + _ok.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Print(CapturedFrame frame, FrameFault? fault)
    {
        bool hasLine = frame.Line > 0;
        long number = hasLine ? frame.Line : _frames;
        string noun = hasLine ? "Line " : "Frame ";
        if (fault is null)
        {
            PrintGood(noun, number);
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
