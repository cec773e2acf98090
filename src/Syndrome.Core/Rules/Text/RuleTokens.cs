using static Syndrome.Text.Quoting;

namespace Syndrome.Rules;

/// <summary>A word of a rule, with any parentheses that follow it, and where it starts in the text.</summary>
internal readonly record struct RuleToken(string Text, int Start)
{
    public string Lower => Text.ToLowerInvariant();

    public bool IsLineBreak => Text == "\n";
}

/// <summary>Cuts a rule into words, commas, semicolons and line breaks, and makes errors that point at them. A # starts a comment.</summary>
internal sealed class RuleTokens
{
    private readonly string _text;
    private readonly List<RuleToken> _tokens = [];
    private int _next;

    public RuleTokens(string text)
    {
        _text = text;
        for (int at = 0; at < text.Length;)
        {
            int end = EndOfToken(at);
            if (text[at] is '\r' or '\n')
            {
                _tokens.Add(new("\n", at));
            }
            else if (text[at] != '#' && !char.IsWhiteSpace(text[at]))
            {
                _tokens.Add(new(text[at..end], at));
            }

            at = end;
        }
    }

    /// <summary>The next token, which is empty at the end. Line breaks are passed over.</summary>
    public RuleToken Peek => _tokens.Skip(_next).FirstOrDefault(token => !token.IsLineBreak, new("", _text.Length));

    public bool IsAtLineBreak => _next < _tokens.Count && _tokens[_next].IsLineBreak;

    public RuleToken Take()
    {
        RuleToken token = Peek;
        while (IsAtLineBreak)
        {
            _next++;
        }

        _next++;
        return token;
    }

    /// <summary>Takes the next token if it is one of these words.</summary>
    public bool TryTake(params string[] words)
    {
        bool isThere = words.Contains(Peek.Lower);
        if (isThere)
        {
            Take();
        }

        return isThere;
    }

    /// <summary>Reads a token's meaning, and gives any error its place.</summary>
    public T Read<T>(RuleToken token, Func<string, T> read)
    {
        try
        {
            return read(token.Text);
        }
        catch (FormatException exception)
        {
            throw Error(token, exception.Message);
        }
    }

    public FormatException Error(RuleToken token, string message)
    {
        ReadOnlySpan<char> before = _text.AsSpan(0, token.Start);
        int line = before.Count('\n') + 1;
        int column = token.Start - before.LastIndexOfAny('\r', '\n');
        string place = _text.AsSpan().Trim().Contains('\n') ? Invariant($"line {line}, column {column}") : Invariant($"column {column}");
        return new(token.Text == "" ? $"At the end of the rule: {message}" : $"At {place}, {Quote(token.Text)}: {message}");
    }

    private int EndOfToken(int start)
    {
        if (_text[start] == '#')
        {
            return _text.AsSpan(start).IndexOfAny('\r', '\n') is >= 0 and var length ? start + length : _text.Length;
        }

        int end = start;
        char closer = '\0';
        for (; end < _text.Length && (closer != '\0' || !IsSeparator(_text[end])); end++)
        {
            closer = (closer, _text[end]) switch
            {
                ('\0', '(') => ')',
                ('\0', '"') => '"',
                var (awaited, letter) when awaited == letter => '\0',
                _ => closer,
            };
        }

        return Math.Max(end, start + 1);
    }

    private static bool IsSeparator(char letter) => char.IsWhiteSpace(letter) || letter is ',' or ';' or '#';
}
