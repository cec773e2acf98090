using System.Text;

namespace Syndrome.Lab.Pages.Division;

/// <summary>
/// A CRC's shift register as SVG. Bits move left, and the message meets the top bit in an XOR whose output is the feedback.
/// A long register is folded into rows, with the feedback down the right side so that no wires cross.
/// </summary>
internal sealed class CircuitDrawing
{
    private const int Left = 52, Pitch = 58, Box = 28, GateRadius = 7, RowHeight = 98;
    private const int InputX = 18, FeedbackY = 10, CellY = 46, LabelY = 75, ReturnY = 88;

    private readonly StringBuilder _wires = new(), _feedback = new(), _parts = new();
    private readonly Polynomial _generator;
    private readonly int _perRow, _right;

    private CircuitDrawing(Polynomial generator, int perRow)
    {
        _generator = generator;
        _perRow = Math.Min(perRow, generator.Degree);
        _right = Left + (_perRow * Pitch) + 10;
    }

    /// <summary>The register's bits come top first. The next bit is the one that waits at the input, if any is left.</summary>
    public static MarkupString Draw(Polynomial generator, BitString register, bool? next, int perRow)
    {
        var drawing = new CircuitDrawing(generator, perRow);
        drawing.Input(next);
        for (int i = 0; i < register.Length; i++)
        {
            drawing.Stage(i, register[i]);
        }

        return new(drawing.Finish(register, isFeeding: next is { } bit && bit != register[0]));
    }

    private void Input(bool? next)
    {
        Gate(InputX, CellY);
        _wires.Append($"M{InputX} {LabelY - 3}V{CellY + GateRadius}m-3 5l3-5l3 5");
        _feedback.Append($"M{InputX} {CellY - GateRadius}V{FeedbackY}");
        string digit = next switch { true => "1", false => "0", null => "–" };
        _parts.Append($"""<text class="next" x="{InputX}" y="{ReturnY}">{digit}</text>""");
        _parts.Append($"""<text class="name" x="{InputX}" y="{ReturnY + 12}">in</text>""");
    }

    private void Stage(int index, bool bit)
    {
        var (row, column) = Math.DivRem(index, _perRow);
        int exponent = _generator.Degree - 1 - index;
        int top = row * RowHeight, y = top + CellY;
        int x = Left + (column * Pitch), tapX = x + Box + 16;
        Cell(x, top, exponent, bit);
        if (index == 0)
        {
            _wires.Append($"M{x} {y}H{InputX + GateRadius}m5-3l-5 3l5 3");
        }
        else if (column == 0)
        {
            _wires.Append($"M{x} {y}h-12V{top - RowHeight + ReturnY}H{_right - 10}V{y - RowHeight}");
        }

        _wires.Append($"M{x + Box} {y}m5-3l-5 3l5 3m-5-3H{(exponent == 0 ? tapX : x + Pitch)}");
        if (_generator[exponent])
        {
            Tap(tapX, top, hasGate: exponent > 0);
        }
        else if (exponent == 0)
        {
            _parts.Append($"""<text x="{tapX + 7}" y="{y + 5}">0</text>""");
        }
    }

    private void Cell(int x, int top, int exponent, bool bit)
    {
        int centre = x + (Box / 2);
        _parts.Append($"""<rect class="{(bit ? "one" : "")}" x="{x}" y="{top + CellY - (Box / 2)}" width="{Box}" height="{Box}" rx="4"/>""");
        _parts.Append($"""<text x="{centre}" y="{top + CellY + 5}">{(bit ? 1 : 0)}</text>""");
        _parts.Append($"""<text class="name" x="{centre}" y="{top + LabelY}">r{exponent}</text>""");
    }

    private void Tap(int x, int top, bool hasGate)
    {
        _feedback.Append($"M{InputX} {FeedbackY}");
        if (top > 0)
        {
            _feedback.Append($"H{_right}V{top + FeedbackY}");
        }

        _feedback.Append($"H{x}V{top + CellY}");
        if (hasGate)
        {
            _feedback.Append($"m-3-{GateRadius + 5}l3 5l3-5");
            Gate(x, top + CellY);
        }
    }

    private void Gate(int x, int y)
    {
        _parts.Append($"""<circle cx="{x}" cy="{y}" r="{GateRadius}"/>""");
        _parts.Append($"""<path d="M{x - GateRadius} {y}h{2 * GateRadius}M{x} {y - GateRadius}v{2 * GateRadius}"/>""");
    }

    private string Finish(BitString register, bool isFeeding)
    {
        int rows = (register.Length + _perRow - 1) / _perRow;
        int width = _right + 4, height = (rows * RowHeight) + 6;
        return $"""
            <svg viewBox="0 0 {width} {height}" style="max-width: {width * 6 / 5}px" role="img" aria-label="The shift register holds {register}">
            <path d="{_wires}"/><path class="feedback {(isFeeding ? "live" : "")}" d="{_feedback}"/>{_parts}</svg>
            """;
    }
}
