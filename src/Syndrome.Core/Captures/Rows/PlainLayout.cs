using System.Buffers;
using Syndrome.Text;
using static Syndrome.Text.Quoting;

namespace Syndrome.Captures;

/// <summary>A frame on each line, of which every digit is data.</summary>
internal sealed class PlainLayout(bool isBinary, bool isForced, ReadingNotes notes) : Layout
{
    /// <summary>Starts a line of the clean form, whose frame has a group.</summary>
    public const string GroupKey = "group=";

    private static readonly SearchValues<char> BitText = SearchValues.Create("01 \t_,;\"");

    private bool _hasNamedComment;

    public override string Description => isBinary ? "bits, a frame on each line" : "hex, a frame on each line";

    public override bool IsBinary => isBinary;

    public override bool IsPlain => !isBinary || isForced;

    public static bool LooksLikeBits(ReadOnlySpan<char> text) =>
        text.Count('0') + text.Count('1') > 16 && !text.ContainsAnyExcept(BitText);

    /// <summary>Whether a line is hex, with no sign that some of its digits are something else.</summary>
    public static bool Fits(LineTokens tokens)
    {
        ReadOnlySpan<char> text = tokens.Line.AsSpan(0, tokens.End).Trim();
        if (text.StartsWith(GroupKey) || CountedBits.IndexIn(text) == 0)
        {
            return true;
        }

        return !HasStructure(tokens) && Cells.TryHex(text) is { Length: > 0 };
    }

    public static BitString ParseBits(ReadOnlySpan<char> text)
    {
        string[] words = text.ToString().Split([' ', '\t', ',', ';', '"', '\'', '[', ']', '{', '}']);
        return BitString.Parse(string.Join(' ', words.Select(word => word is ['0', 'b', _, ..] ? word[2..] : word)));
    }

    public override CapturedFrame? Read(ReadOnlySpan<char> line, long number)
    {
        string? group = null;
        line = line.Trim();
        if (line.StartsWith(GroupKey) && line.IndexOf(' ') is > 0 and var space)
        {
            group = line[GroupKey.Length..space].ToString();
            line = line[(space + 1)..];
        }

        if (!isBinary && Digits.Pairs(line) is { } bytes)
        {
            return CapturedFrame.Of(bytes, number, group);
        }

        return line.IsEmpty ? null : ReadSpelled(new(line.ToString()), number, group);
    }

    private static bool HasStructure(LineTokens tokens) =>
        tokens.Count > 1 && Enumerable.Range(0, tokens.Count).Any(index => IsStructure(tokens, index));

    // As in "21:" or "21C:" above a frame.
    private static bool IsHeading(LineTokens tokens) =>
        tokens.Count == 1 && tokens[0].Length <= 4 && tokens.Before(1).TrimEnd() is ":";

    private static bool HasSeveralFrames(LineTokens tokens)
    {
        IEnumerable<int> later = Enumerable.Range(0, tokens.Count).Skip(1);
        bool hasLists = tokens.Count > 2 && tokens[1].Joint == ',' && later.Any(index => tokens.Before(index).ContainsAny('{', '['));
        bool hasStrings = tokens.Count > 1 && tokens.Before(0).Trim() is "[\"" or "['" && later.All(index => tokens[index].Width > 4);
        return hasLists || hasStrings || HasLikePieces(tokens.Line[..tokens.End]);
    }

    // As in "aa 55 01 fe, aa 55 02 fd": pieces that start alike, or are of one length and longer than a machine's words.
    private static bool HasLikePieces(string text)
    {
        const int LeastFrameBytes = 3, WordBytes = 4;
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        bool hasMarks = text.AsSpan().Trim(" ,;").ContainsAny(',', ';');
        byte[][] pieces = [.. text.Split(hasMarks ? [',', ';'] : [' ', '\t'], Tidy).Select(piece => Cells.TryHex(piece) ?? [])];
        if (pieces.Length < 2 || Array.Exists(pieces, piece => piece.Length < LeastFrameBytes))
        {
            return false;
        }

        bool startAlike = pieces[0][0] != 0 && Array.TrueForAll(pieces, piece => piece[0] == pieces[0][0]);
        bool areLong = Array.TrueForAll(pieces, piece => piece.Length > WordBytes);
        bool areOfOneLength = Array.TrueForAll(pieces, piece => piece.Length == pieces[0].Length);
        if (!hasMarks)
        {
            return startAlike && areLong;
        }

        // A message and its check start alike by chance, but are seldom of one length too.
        return (startAlike && (areOfOneLength || pieces.Length > 2)) || (areLong && (areOfOneLength || startAlike || pieces.Length > 2));
    }

    private static bool IsStructure(LineTokens tokens, int index) => tokens[index].Kind switch
    {
        TokenKind.Stamp or TokenKind.Label => true,
        TokenKind.Word => tokens.Text(index) is "b" && index + 1 < tokens.Count && !tokens[index + 1].IsMarkedHex,
        TokenKind.Value => index < 2 && index + 1 < tokens.Count,
        _ => false,
    };

    private CapturedFrame? ReadSpelled(LineTokens tokens, long number, string? group)
    {
        ReadOnlySpan<char> text = tokens.Line.AsSpan(0, tokens.End);
        if (tokens.Count == 0)
        {
            return null;
        }

        if (CountedBits.IndexIn(text) == 0)
        {
            return CountedBits.Read(text, number, group) is { Length: > 0 } counted ? counted : null;
        }

        if (!isForced && IsHeading(tokens))
        {
            notes.Skip();
            return null;
        }

        NameDoubtfulComment(tokens, number);
        try
        {
            CapturedFrame frame = isBinary ? ReadBits(tokens, number, group) : ReadHex(tokens, number, group);
            RequireRoom(frame.Bytes.Length);
            return frame.Length > 0 ? frame : null;
        }
        catch (FormatException) when (group is null && !tokens.LooksLikeData())
        {
            notes.Skip();
            return null;
        }
        catch (FormatException exception) when (!isBinary && LooksLikeBits(text))
        {
            throw new FormatException($"{exception.Message} If these are bits, say so with --binary.");
        }
    }

    private CapturedFrame ReadHex(LineTokens tokens, long number, string? group)
    {
        byte[] bytes = HexText.Parse(tokens.Line.AsSpan(0, tokens.End));
        if (!isForced && HasStructure(tokens))
        {
            throw new FormatException(
                "It has a time or a label, and the other lines do not. If every digit is data, give --layout plain.");
        }

        if (!isForced && HasSeveralFrames(tokens))
        {
            throw new FormatException("It seems to have several frames. Put each frame on a line of its own, or join them with --layout plain.");
        }

        int last = tokens.Count - 1;
        bool isPadded = Enumerable.Range(0, last).All(index => tokens[index].Length == 2);
        if (last > 0 && tokens[last].Length == 1 && isPadded && tokens.Text(0)[0] == '0')
        {
            notes.Warn(Invariant($"Line {number:N0} ends in the lone digit {Quote(tokens.Text(last))}. Is it cut short?"));
        }

        return CapturedFrame.Of(bytes, number, group);
    }

    private static CapturedFrame ReadBits(LineTokens tokens, long number, string? group)
    {
        BitString bits = ParseBits(tokens.Line.AsSpan(PlaceOfBits(tokens)));
        return new(bits.ToBytes(), bits.Length, number, group);
    }

    // Labels and times before the bits are left out, and so is a reading such as 21.5 C after them.
    private static Range PlaceOfBits(LineTokens tokens)
    {
        bool IsBeside(int index) => tokens[index].Kind switch
        {
            TokenKind.Number => false,
            TokenKind.Word => Vocabulary.Directions.Has(tokens.Text(index)) || tokens[index + 1].Kind == TokenKind.Label,
            _ => true,
        };

        int first = 0;
        while (first < tokens.Count - 1 && IsBeside(first))
        {
            first++;
        }

        int end = Enumerable.Range(first, tokens.Count - first).FirstOrDefault(index => !tokens[index].IsNumber);
        bool isReading = end > first && tokens[end].Kind == TokenKind.Stamp && tokens.Text(end).ContainsAnyInRange('2', '9');
        return tokens[first].Start..(isReading ? tokens[end - 1].End : tokens.End);
    }

    private void NameDoubtfulComment(LineTokens tokens, long number)
    {
        if (!_hasNamedComment && tokens.Line.AsSpan(tokens.End) is [';', .. var comment] && Cells.TryHex(comment) is { Length: > 0 })
        {
            _hasNamedComment = true;
            notes.Warn(Invariant($"From line {number:N0} on, what follows ' ;' is taken for a comment, even where it looks like data."));
        }
    }
}
