using Syndrome.Rules;
using static Syndrome.Generation.Frames.Code;

namespace Syndrome.Generation.Frames;

/// <summary>
/// Describes what a check covers. One plain range is read where it lies. Anything else becomes a function from an index to a byte,
/// so that nothing is gathered in a buffer.
/// </summary>
internal sealed class CoverageSteps
{
    private const ulong UnknownEntry = 0x100;

    private readonly CheckScope _scope;
    private readonly List<Piece> _pieces = [];
    private readonly List<Expr> _faults = [];
    private bool _dependsOnOverlap;

    public CoverageSteps(CheckScope scope)
    {
        _scope = scope;
        foreach (var (index, part) in Coverage.Parts.Index())
        {
            string name = scope.Name(Invariant($"hidden{index + 1}"));
            switch (part)
            {
                case FramePart range:
                    AddRange(range.Extent);
                    break;
                case ConstantPart constant:
                    AddConstant(constant.Value, name);
                    break;
                case TablePart table:
                    AddTable(table, name);
                    break;
            }
        }

        Data = Describe();
    }

    public CoveredData Data { get; }

    /// <summary>The ways in which a frame's counter can pick an entry that is not known.</summary>
    public IReadOnlyList<Expr> Faults => _faults;

    private Coverage Coverage => _scope.Check.Coverage;

    private FrameView View => _scope.View;

    private CoveredData Describe()
    {
        CoveredData data;
        if (!View.CountsBits && !_dependsOnOverlap && _pieces is [{ Start: { } start } only])
        {
            data = new(start, start + only.Size, index => View.Read(index, 8));
        }
        else
        {
            data = Joined();
        }

        return Coverage.KeepsOrder ? data : Reordered(data);
    }

    private CoveredData Joined()
    {
        List<Statement> steps = [];
        foreach (var (index, piece) in _pieces.Index())
        {
            steps.Add(If(I < piece.Size, Return(piece.At(I))));
            steps.AddRange(When(index < _pieces.Count - 1, Set(I, I - piece.Size)));
        }

        string noun = View.CountsBits ? "bit" : "byte";
        Func<Expr, Expr> unitAt = _scope.DefineIndexed($"covered_{noun}", $"The covered {noun} i, or 0 past the last.", [.. steps, Return(0)]);
        Expr total = _pieces.Aggregate((Expr)0, (sum, piece) => sum + piece.Size);
        Variable count = Size($"{noun}_count");
        if (!View.CountsBits)
        {
            return new(0, count, unitAt) { Preamble = [Let(count, total)], IsPadded = true };
        }

        Func<Expr, Expr> byteAt = _scope.DefineIndexed("covered_byte", "The covered bits, eight at a time.",
        [
            Let(Octet, 0),
            For(Bit, 0, 8, Set(Octet, (Octet << 1) | unitAt((8 * I) + Bit))),
            Return(Octet),
        ]);
        bool isWholeBytes = total is Number bits && bits.Value % 8 == 0;
        return new(0, (count + 7) / 8, byteAt) { Preamble = [Let(count, total)], IsPadded = true, BitCount = isWholeBytes ? null : count };
    }

    private CoveredData Reordered(CoveredData data)
    {
        int word = Coverage.SwappedBytes;
        Variable size = Size("data_size");
        Statement[] preamble = [.. data.Preamble, Let(size, data.End - data.Start)];
        Expr index = Coverage.IsReversed ? size - 1 - I : I;
        Func<Expr, Expr> at = _scope.DefineIndexed("reordered_byte", "The byte that the check takes in place i, or 0 past the last.",
        [
            .. preamble,
            .. When(word > 0, Set(I, I - (I % word) + (word - 1 - (I % word)))),
            Return((I < size).Pick(data.At(data.Start + index), 0)),
        ]);
        Expr end = word > 0 ? (size + (word - 1)) / word * word : size;
        return new(0, end, at) { Preamble = preamble, IsPadded = true };
    }

    // The check's own bits cut a range into pieces.
    private void AddRange(Extent extent)
    {
        Place start = Place.At(extent.Start), end = Place.EndOf(extent);
        Expr next = _scope.Locate(start);
        foreach (var (first, last) in OwnRuns())
        {
            if (_scope.IsNeverAfter(last, start) || _scope.IsNeverAfter(end, first))
            {
                continue;
            }

            Expr ownStart = Within(first, start, end);
            AddFrame(next, ownStart);
            next = Within(last, start, end);
            if (Coverage.ZeroesOwnBits)
            {
                Add(new(next - ownStart, _ => 0));
            }
        }

        AddFrame(next, _scope.Locate(end));
    }

    private IEnumerable<(Place Start, Place End)> OwnRuns()
    {
        Storage storage = _scope.Check.Storage;
        for (int offset = 0; offset < storage.FieldBits; offset++)
        {
            int start = offset;
            while (offset < storage.FieldBits && storage.Holds(offset))
            {
                offset++;
            }

            if (offset > start)
            {
                yield return (_scope.Field.Plus(start), _scope.Field.Plus(offset));
            }
        }
    }

    private Expr Within(Place place, Place start, Place end)
    {
        if (_scope.IsNeverAfter(place, start))
        {
            return _scope.Locate(start);
        }

        if (_scope.IsNeverAfter(end, place))
        {
            return _scope.Locate(end);
        }

        if (_scope.IsNeverAfter(start, place) && _scope.IsNeverAfter(place, end))
        {
            return _scope.Locate(place);
        }

        _dependsOnOverlap = true;
        return Helpers.Clamp(_scope.Locate(place), _scope.Locate(start), _scope.Locate(end));
    }

    private void AddFrame(Expr start, Expr end) => Add(new(end - start, index => View.Read(start + index, View.Unit)) { Start = start });

    private void AddConstant(BitString value, string name)
    {
        byte[] bytes = value.ToBytes();
        var table = ConstantTable.OfBytes(name, bytes);
        AddHidden(value.Length, index => bytes is [var only] ? Hex(only) : table[index]);
    }

    private void AddTable(TablePart part, string name)
    {
        int bits = part.Index.End - part.Index.Start;
        ulong[] values = [.. Enumerable.Range(0, 1 << bits).Select(index => part.Values.ElementAtOrDefault(index) ?? UnknownEntry)];
        bool hasGaps = values.Contains(UnknownEntry);
        Expr entry = new ConstantTable(name, hasGaps ? CodeType.U16 : CodeType.U8, values)[Counter(Place.At(part.Index.Start), bits)];
        if (hasGaps)
        {
            _faults.Add(entry.Is(Hex(UnknownEntry)));
        }

        AddHidden(8, _ => entry);
    }

    // Where positions count bytes, a counter is cut out of the one or two that hold it.
    private Expr Counter(Place place, int bits)
    {
        if (View.CountsBits)
        {
            return View.Read(_scope.Locate(place), bits);
        }

        int skipped = place.Offset & 7;
        Expr index = _scope.Locate(place.Plus(-skipped));
        if (skipped + bits <= 8)
        {
            return View.Read(index, 8).Field(8 - skipped - bits, bits, 8);
        }

        Expr pair = (View.Read(index, 8).As(CodeType.U16) << 8) | View.Read(index + 1, 8);
        return pair.Field(16 - skipped - bits, bits, 16);
    }

    private void AddHidden(int bits, Func<Expr, Expr> byteAt)
    {
        Expr BitAt(Expr index) => (byteAt(index / 8) >> (7 - (index % 8))) & 1;
        Add(new(bits / View.Unit, View.CountsBits ? BitAt : byteAt));
    }

    private void Add(Piece piece)
    {
        if (piece.Size != new Number(0))
        {
            _pieces.Add(piece);
        }
    }

    /// <summary>A run of covered bytes, or of bits where positions count bits.</summary>
    private sealed record Piece(Expr Size, Func<Expr, Expr> At)
    {
        /// <summary>The position, where the piece lies in the frame.</summary>
        public Expr? Start { get; init; }
    }
}
