using Syndrome.Text;
using static Syndrome.Text.Quoting;

namespace Syndrome.Rules;

/// <summary>Reads one check: an algorithm, and then keywords in any order.</summary>
internal sealed class CheckParser(RuleTokens tokens)
{
    public static readonly string[] Keywords =
        ["over", "zeroed", "reversed", "swapped", "keep", "at", "big", "little", "pad", "mirrored", "hex", "hex-lower", "every"];

    private readonly Dictionary<string, RuleToken> _seen = [];
    private List<Part>? _parts;
    private Extent? _kept;
    private Repetition? _repetition;
    private int? _position;
    private int _swappedBytes, _padding;

    public Check Parse()
    {
        RuleToken name = ReadAlgorithmText();
        while (Keywords.Contains(tokens.Peek.Lower))
        {
            ReadKeyword(tokens.Take());
        }

        RefuseBoth("big", "little");
        RefuseBoth("hex", "hex-lower");
        Algorithm algorithm = tokens.Read(name, text => AlgorithmParser.Parse(text, CoveredBits()));
        Storage storage = BuildStorage(algorithm);
        Coverage coverage = (_parts is null ? Check.UsualCoverage(storage) : new(_parts)) with
        {
            ZeroesOwnBits = Has("zeroed"),
            IsReversed = Has("reversed"),
            SwappedBytes = _swappedBytes,
        };
        if (coverage.ZeroesOwnBits && _parts is null)
        {
            coverage = coverage with { Parts = [new FramePart(Extent.All)] };
        }

        if (algorithm is CopyAlgorithm && CoveredBits() != algorithm.Width)
        {
            throw tokens.Error(name, "A copy needs 'over' with a range of just its width, as in: copy over 0..2 at 4.");
        }

        var check = new Check(algorithm, coverage, storage, _repetition);
        if (_repetition is not null && !check.Fits(_repetition.BlockBits))
        {
            throw tokens.Error(_seen["every"], "The check does not fit in such a block. A block includes its check, and positions count within it.");
        }

        return check;
    }

    private static Part ParsePart(string text, int unit)
    {
        if (!text.Contains('(', StringComparison.Ordinal))
        {
            return new FramePart(RuleParser.ParseExtent(text, unit));
        }

        var given = new Parameters(text);
        return given.Name switch
        {
            "hidden" => new ConstantPart(RuleParser.ParseConstant(given.Inside)),
            "table" => given.Finish(ParseTable(given)),
            _ => throw new FormatException("A range, hidden(0x26) or table(bits=12..16 values=3f69...) is expected."),
        };
    }

    private static TablePart ParseTable(Parameters given)
    {
        Extent index = RuleParser.ParseExtent(given.Required("bits"), unit: 1);
        if (index.FixedLength is not (>= 1 and <= TablePart.MaxIndexBits and var size))
        {
            throw new FormatException(Invariant($"The counter that picks from a table has from 1 to {TablePart.MaxIndexBits} bits."));
        }

        string digits = given.Required("values").Replace(",", "", StringComparison.Ordinal).Replace("0x", "", StringComparison.Ordinal);
        if (digits.Length % 2 != 0 || digits.Length / 2 > 1 << size)
        {
            throw new FormatException($"values= has two hex digits for each value of the counter, of which there are {Count(1 << size, "value")}.");
        }

        return new(index, [.. digits.Chunk(2).Select(pair => pair is ['?', '?'] ? (byte?)null : (byte)HexText.Number(new(pair)))]);
    }

    // A model's parameters and some names are several words.
    private RuleToken ReadAlgorithmText()
    {
        RuleToken first = tokens.Take();
        if (Keywords.Contains(first.Lower) || first.Text == ",")
        {
            throw tokens.Error(first, "A check starts with its algorithm, as in: sum8 over 0..4 at 4.");
        }

        string text = first.Text;
        while (ContinuesAlgorithm(text))
        {
            text += " " + tokens.Take().Text;
        }

        return first with { Text = text };
    }

    private bool ContinuesAlgorithm(string soFar)
    {
        string next = tokens.Peek.Lower;
        if (next is "" or ";" || Keywords.Contains(next) || soFar.EndsWith(')'))
        {
            return false;
        }

        if (soFar.Contains('=', StringComparison.Ordinal) || next.StartsWith('='))
        {
            bool isParameter = next.Contains('=', StringComparison.Ordinal) && !next.Contains('(', StringComparison.Ordinal);
            return isParameter || !tokens.IsAtLineBreak;
        }

        // "CRC 32" is a name, and "sum8 ovr" is a slip.
        bool isKnown = Algorithm.TryParse(soFar, out _) && !Algorithm.TryParse($"{soFar} {next}", out _);
        return !tokens.IsAtLineBreak && (next.StartsWith('(') || (!isKnown && soFar.Count(' ') < 3));
    }

    private void ReadKeyword(RuleToken keyword)
    {
        if (!_seen.TryAdd(keyword.Lower, keyword))
        {
            throw tokens.Error(keyword, "This is given twice. A semicolon stands between checks.");
        }

        switch (keyword.Lower)
        {
            case "over":
                _parts = ReadParts();
                break;
            case "at":
                int unit = RuleParser.ReadUnit(tokens);
                _position = tokens.Read(tokens.Take(), text => RuleParser.ParsePosition(text, unit));
                break;
            case "keep":
                tokens.TryTake("bits");
                _kept = tokens.Read(tokens.Take(), text => RuleParser.ParseExtent(text, unit: 1));
                break;
            case "swapped":
                _swappedBytes = ReadNumber(2, 16);
                break;
            case "pad":
                _padding = ReadNumber(1, 7);
                break;
            case "every":
                _repetition = ReadRepetition();
                break;
        }
    }

    private List<Part> ReadParts()
    {
        List<Part> parts = [];
        int unit = RuleParser.ReadUnit(tokens);
        do
        {
            if (parts.Count == RuleParser.MostClauses)
            {
                throw tokens.Error(tokens.Peek, Invariant($"The limit is {RuleParser.MostClauses} ranges."));
            }

            parts.Add(tokens.Read(tokens.Take(), text => ParsePart(text, unit)));
        }
        while (tokens.TryTake(","));

        return parts;
    }

    private Repetition ReadRepetition()
    {
        int size = ReadNumber(1, 1 << 20) * RuleParser.ReadUnit(tokens);
        if (!tokens.TryTake("in"))
        {
            return new(size, Extent.All);
        }

        int unit = RuleParser.ReadUnit(tokens);
        return new(size, tokens.Read(tokens.Take(), text => RuleParser.ParseExtent(text, unit)));
    }

    private int ReadNumber(int min, int max) => (int)tokens.Read(tokens.Take(), text => NumberText.Integer(text, min, max));

    private bool Has(string keyword) => _seen.ContainsKey(keyword);

    private void RefuseBoth(string first, string second)
    {
        if (Has(first) && Has(second))
        {
            throw tokens.Error(_seen[second], $"This does not go with '{first}'.");
        }
    }

    private int? CoveredBits()
    {
        int?[] sizes = [.. (_parts ?? []).Select(part => part is FramePart range ? range.Extent.FixedLength : (part as ConstantPart)?.Value.Length ?? 8)];
        return sizes.Length == 0 || sizes.Contains(null) ? null : (int)Math.Min(int.MaxValue, sizes.Sum(size => (long)size!));
    }

    private Storage BuildStorage(Algorithm algorithm)
    {
        string[] aboutStorage = ["keep", "at", "big", "little", "pad", "mirrored", "hex", "hex-lower"];
        if (!aboutStorage.Any(Has))
        {
            return Storage.AtEnd(algorithm);
        }

        if (!(_kept ?? Extent.All).TryResolve(algorithm.Width, out int first, out int end) || first == end)
        {
            throw tokens.Error(_seen["keep"], $"The value has only {Count(algorithm.Width, "bit")}. Bit 0 is its lowest.");
        }

        int bits = end - first;
        bool isHex = Has("hex") || Has("hex-lower");
        bool isWireOrderLittle = algorithm.Model is { ReflectOut: true } && bits > 8 && bits % 8 == 0 && !isHex;
        var storage = new Storage(0, bits)
        {
            FirstBit = first,
            IsMirrored = Has("mirrored"),
            IsLittle = Has("little") ? bits != 8 || _padding > 0 : isWireOrderLittle && !Has("big"),
            Padding = _padding,
            Digits = Has("hex") ? Digits.UpperHex : isHex ? Digits.LowerHex : Digits.Binary,
        };
        if (_padding > 0 && (!storage.IsLittle || isHex || bits + _padding > CrcModel.MaxWidth))
        {
            throw tokens.Error(_seen["pad"], "This is for the spare bits of a little-endian field. For any other, give the value's own place with 'at bit'.");
        }

        if (_position < 0 && _position + storage.FieldBits > 0)
        {
            throw tokens.Error(_seen["at"], $"A value of {Count(storage.FieldBits, "bit")} that starts here passes the frame's end. 'at' gives its start.");
        }

        return storage with { Position = _position ?? -storage.FieldBits };
    }
}
