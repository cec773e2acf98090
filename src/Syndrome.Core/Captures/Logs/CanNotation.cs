using static Syndrome.Text.Quoting;

namespace Syndrome.Captures;

/// <summary>A CAN frame written <c>ID#DATA</c>, or <c>ID##FDATA</c> with a digit of flags for CAN FD.</summary>
internal readonly record struct CanNotation(Range Id, Range Data)
{
    public static CanNotation? Find(string line)
    {
        int mark = line.IndexOf('#', StringComparison.Ordinal);
        if (mark < 0)
        {
            return null;
        }

        int start = line.AsSpan(0, mark).LastIndexOfAny(' ', '\t') + 1;
        int end = line.AsSpan(mark).IndexOfAny(' ', '\t') is >= 0 and var length ? mark + length : line.Length;
        ReadOnlySpan<char> data = line.AsSpan((mark + 1)..end);
        bool isRemark = !data.IsEmpty && !data.ContainsAnyInRange('0', '9') && !Digits.AreHex(data) && data is not "R";
        bool isCommentedFrame = start == 0 && mark == 8 && (isRemark || data.IsEmpty);
        if (mark - start is not (3 or 8) || !Digits.AreHex(line.AsSpan(start..mark)) || isCommentedFrame)
        {
            return null;
        }

        return new(start..mark, Math.Min(end, mark + (data is ['#', ..] ? 3 : 1))..end);
    }

    /// <summary>The data, which a remote frame does not have.</summary>
    public byte[] Read(string line)
    {
        string data = line[Data].Replace(".", "", StringComparison.Ordinal);
        ReadOnlySpan<char> after = line.AsSpan(Data.End).Trim();
        if (!after.IsEmpty && char.IsAsciiHexDigit(after[0]))
        {
            throw new FormatException($"{Quote(after)} follows the data. Is the line damaged?");
        }

        if (data is [] or ['R'] or ['R', >= '0' and <= '8'])
        {
            return [];
        }

        // A length code above 8 follows the data after an underscore.
        return Digits.Pairs(data is [.. var bytes, '_', _] ? bytes : data, Token.Apart)
            ?? throw new FormatException($"{Quote(data)} is not whole bytes in hex.");
    }
}
