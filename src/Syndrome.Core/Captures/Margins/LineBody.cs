namespace Syndrome.Captures;

/// <summary>Finds a line's body: its longest stretch of numbers that are spelled alike and have one separator.</summary>
internal static class LineBody
{
    public const int LeastBytes = 3;

    /// <summary>A decimal number of up to so many digits is not a frame by itself.</summary>
    private const int MostReadingDigits = 6;

    /// <summary>The body. It is empty if no stretch is long enough for a frame.</summary>
    public static Run Of(LineTokens line)
    {
        Run best = default;
        int bestWeight = 0;
        for (int start = 0; start < line.Count;)
        {
            Run stretch = StretchAt(line, start);
            if (Weight(line, stretch) is var weight && weight > bestWeight)
            {
                best = stretch;
                bestWeight = weight;
            }

            // Two stretches share a number where the separator changes.
            start = Math.Max(start + 1, stretch.End - 1);
        }

        return WithoutBoundEnds(line, WithoutLoneEnds(line, best));
    }

    private static int Weight(LineTokens line, Run stretch)
    {
        int bytes = line.BytesIn(stretch);
        if (bytes < LeastBytes)
        {
            return 0;
        }

        if (stretch.Count == 1 && line.IsDecimal(stretch.Start))
        {
            return line[stretch.Start].Width <= MostReadingDigits ? 0 : 1;
        }

        return bytes;
    }

    private static Run StretchAt(LineTokens line, int start)
    {
        Token first = line[start];
        if (!first.IsNumber || (first.Width > 2 && first.Width % 2 == 1))
        {
            return new(start, start, Token.Apart);
        }

        bool IsAlike(Token token) =>
            token.IsNumber && token.IsMarkedHex == first.IsMarkedHex && Math.Max(2, token.Width) == Math.Max(2, first.Width);

        bool HasSameJoint(int index) => line[index].Joint != Token.Apart && line.Before(index).SequenceEqual(line.Before(start + 1));

        int end = start + 1;
        while (end < line.Count && IsAlike(line[end]) && HasSameJoint(end))
        {
            end++;
        }

        return new(start, end, Token.Apart);
    }

    // One lone digit at an end is unlike the bytes, unless the line leaves out leading zeros elsewhere too.
    private static Run WithoutLoneEnds(LineTokens line, Run body)
    {
        if (body.Count <= LeastBytes || body.CountOf(index => line[index].Length == 1) != 1)
        {
            return body;
        }

        if (line[body.Start].Length == 1)
        {
            return body with { Start = body.Start + 1 };
        }

        if (line.Text(body.Start + 1) is "C" or "F" && !line.IsSurelyHex(body.Start))
        {
            return body with { Start = body.Start + 2 };
        }

        bool endsNumbers = body.End == line.Count || !line[body.End].IsNumber;
        return endsNumbers && line[body.End - 1].Length == 1 ? body with { End = body.End - 1 } : body;
    }

    // In "24-01-05 aa 55 01", the dash binds 05 more tightly than the space does.
    private static Run WithoutBoundEnds(LineTokens line, Run body)
    {
        if (body.Count <= LeastBytes || !line.Before(body.Start + 1).IsWhiteSpace())
        {
            return body;
        }

        bool IsDecimal(int index) => index >= 0 && index < line.Count && line[index].IsNumber && line.IsDecimal(index);
        bool IsBound(int index) => IsDecimal(index - 1) && IsDecimal(index) && line.Before(index) is "-" or ":" or "," or "/";

        int start = IsBound(body.Start) ? body.Start + 1 : body.Start;
        int end = IsBound(body.End) ? body.End - 1 : body.End;
        return new(start, end, body.Joint);
    }
}
