namespace Syndrome.Captures;

/// <summary>A line cut into tokens, up to its comment or gutter.</summary>
internal sealed partial class LineTokens
{
    private readonly List<Token> _tokens = [];
    private readonly List<byte> _row = [];
    private bool _hasClock;

    public LineTokens(string line)
    {
        Line = line;
        End = line.Length;
        Cut();
        for (int index = 0; index < Count; index++)
        {
            _tokens[index] = this[index] with { Kind = KindInContext(index) };
        }
    }

    public string Line { get; }

    /// <summary>Where the comment or the gutter starts.</summary>
    public int End { get; private set; }

    public bool HasGutter { get; private set; }

    public int Count => _tokens.Count;

    public Token this[int index] => _tokens[index];

    public ReadOnlySpan<char> Text(int index) => Line.AsSpan(this[index].Place);

    public ReadOnlySpan<char> DigitsOf(int index) => Line.AsSpan(this[index].Digits);

    /// <summary>The text before a token, or after the last one.</summary>
    public ReadOnlySpan<char> Before(int index)
    {
        int start = index == 0 ? 0 : this[index - 1].End;
        return Line.AsSpan(start..(index == Count ? End : this[index].Start));
    }

    public bool IsDecimal(int index) => !this[index].IsMarkedHex && Digits.AreDecimal(Text(index));

    /// <summary>Whether a number shows its radix, by a letter, a leading zero or a mark.</summary>
    public bool IsSurelyHex(int index) => !IsDecimal(index) || (Text(index) is ['0', _, ..] && this[index].Width != 3);

    public bool IsNegative(int index) => Before(index) is [.., ' ' or ',' or '[' or '{' or '(', '-'] or ['-'] && this[index].Joint != '-';

    /// <summary>Whether the token follows one of these words, as in <c>len=8</c> or <c>ID: 7e0</c>.</summary>
    public bool Follows(int index, Vocabulary keys) =>
        index > 0 && keys.Has(Text(index - 1)) && Before(index).Trim(" \t:=\"'-").IsEmpty;

    public bool IsBracketed(int index) =>
        Before(index).TrimEnd() is [.., '[' or '(' or '<'] && Before(index + 1).TrimStart() is [']' or ')' or '>', ..];

    /// <summary>Whether more stands before a token than between the bytes of a run, whose last two tokens show how much that is.</summary>
    public bool IsSetOff(int index, Run bytes)
    {
        ReadOnlySpan<char> gap = Before(index);
        if (bytes.Count < 2)
        {
            return gap.Contains('\t') || gap.Contains("  ", StringComparison.Ordinal);
        }

        ReadOnlySpan<char> usual = Before(bytes.End - 1);
        return gap.Length > usual.Length || (gap.Contains('\t') && !usual.Contains('\t'));
    }

    /// <summary>The run that starts at a number.</summary>
    public Run RunAt(int start)
    {
        char joint = start + 1 < Count && this[start + 1].IsNumber ? this[start + 1].Joint : Token.Apart;
        int end = start + 1;
        while (joint != Token.Apart && end < Count && this[end].IsNumber && Continues(start, end, joint))
        {
            end++;
        }

        return new(start, end, joint);
    }

    /// <summary>All runs. Two share a number where the joint changes, as in <c>000-01 03</c>.</summary>
    public IEnumerable<Run> Runs()
    {
        int covered = 0;
        for (int at = 0; at < Count; at++)
        {
            if (!this[at].IsNumber)
            {
                continue;
            }

            Run run = RunAt(at);
            if (run.End > covered)
            {
                yield return run;
            }

            covered = run.End;
            at = Math.Max(at, run.End - 2);
        }
    }

    public int BytesIn(Run run) => Enumerable.Range(run.Start, run.Count).Sum(index => (this[index].Width + 1) / 2);

    /// <summary>Whether a line that could not be read is more like a damaged frame than like prose.</summary>
    public bool LooksLikeData()
    {
        int data = 0, prose = 0;
        for (int index = 0; index < Count; index++)
        {
            bool isKeyed = Before(index) is [.., '='];
            if (!isKeyed && this[index].Kind is TokenKind.Number or TokenKind.Word && Digits.AreNearlyHex(Text(index)))
            {
                data += this[index].Length;
            }
            else if (this[index].Kind is TokenKind.Word or TokenKind.Label && this[index].Length > 2)
            {
                prose += this[index].Length;
            }
        }

        bool opensWithData = Count > 0 && this[0].Kind is TokenKind.Number or TokenKind.Word && Digits.AreNearlyHex(Text(0));
        return (opensWithData ? data > prose : data > 4 * prose) || Runs().Any(HasSeveralBytes);
    }

    private bool HasSeveralBytes(Run run) =>
        run.CountOf(index => this[index].IsByte) >= 3 && (run.Count > 3 || run.CountOf(IsSurelyHex) > 0);

    // People set off a header or a check with a dash or a bar.
    private bool Continues(int start, int index, char joint) => this[index].Joint == joint
        || (joint == ' ' && this[index].Joint is '-' or '|' && index - start > 1 && this[index - 1].IsByte && this[index].IsByte);
}
