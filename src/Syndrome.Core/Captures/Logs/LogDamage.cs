using static Syndrome.Text.Quoting;

namespace Syndrome.Captures;

/// <summary>Looks around a run for signs that it is only a part of the line's data.</summary>
internal static class LogDamage
{
    public static FormatException NotHex(LineTokens line, int index) =>
        new(Invariant($"{Quote(line.Text(index))} at position {line[index].Start + 1} is not a whole byte in hex."));

    public static void RequireNoTimings(LineTokens line, Run run)
    {
        const int LeastPulses = 6;
        bool areDecimal = run.Count >= LeastPulses && run.CountOf(line.IsSurelyHex) == 0;
        if (areDecimal && 2 * run.CountOf(index => Digits.Number(line.Text(index)) > byte.MaxValue) > run.Count)
        {
            throw new FormatException(
                "These look like pulse timings, which are not read. "
                + "If other lines have the frames, give the label before them, as in --column Code.");
        }
    }

    public static void RequireWhole(LineTokens line, Run run, LogHabits habits)
    {
        if (run.Start > 0 && IsDamageBefore(line, run, habits))
        {
            throw Stray(line, run.Start - 1);
        }

        if (run.End < line.Count && IsDamageAfter(line, run, habits))
        {
            throw Stray(line, run.End);
        }

        ReadOnlySpan<char> opening = line.Before(run.Start).TrimEnd(" -");
        bool isQuoted = opening is [.., '"'] && line.Line.AsSpan().Count('"') % 2 == 1;
        bool isOpen = opening is [.., '[' or '{' or '('] && !line.Line.AsSpan(line[run.End - 1].End).ContainsAny("]})");
        if (isQuoted || isOpen)
        {
            throw new FormatException("The data is cut short: its closing bracket or quote is missing.");
        }
    }

    public static void RequireNoRival(LineTokens line, Run run)
    {
        RequireNoCheckApart(line, run);
        foreach (Run other in line.Runs())
        {
            bool isApart = other.End <= run.Start || other.Start >= run.End;
            bool isRepeatedCheck = other.Start >= run.End && line.Follows(other.Start, Vocabulary.Checks);
            if (isApart && !isRepeatedCheck && IsRival(line, other, run))
            {
                throw new FormatException(
                    $"Both {Quote(Text(line, other))} and {Quote(Text(line, run))} look like data. "
                    + "Choose with --column, or mend the line.");
            }
        }
    }

    /// <summary>Refuses a line that names a check after its data, unless the data ends in that check.</summary>
    private static void RequireNoCheckApart(LineTokens line, Run run)
    {
        int index = Enumerable.Range(run.End, line.Count - run.End).FirstOrDefault(at => line.Follows(at, Vocabulary.Checks));
        if (index == 0 || !line[index].IsNumber || (line[index].Width == 1 && !line[index].IsMarkedHex))
        {
            return;
        }

        string[] check = Pairs(line, line.RunAt(index)), data = Pairs(line, run);
        bool IsTail(IEnumerable<string> bytes) => data.TakeLast(check.Length).SequenceEqual(bytes);
        if (IsTail(check) || IsTail(Enumerable.Reverse(check)))
        {
            return;
        }

        string label = run.Start > 0 && line[run.Start - 1].Kind is TokenKind.Label or TokenKind.Word ? $"{line.Text(run.Start - 1)}" : "1";
        throw new FormatException(
            $"{Quote(line.Text(index - 1))} stands apart from the data. "
            + $"It ends the frame (--column {label},{line.Text(index - 1)}), or it does not (--column {label}). Say which.");
    }

    private static string[] Pairs(LineTokens line, Run run)
    {
        string Padded(int index) => $"{(line[index].Width % 2 == 1 ? "0" : "")}{line.DigitsOf(index)}".ToUpperInvariant();
        return [.. string.Concat(Enumerable.Range(run.Start, run.Count).Select(Padded)).Chunk(2).Select(pair => new string(pair))];
    }

    private static FormatException Stray(LineTokens line, int index) => new(Invariant(
        $"{Quote(line.Text(index))} at position {line[index].Start + 1} breaks the run of bytes. Is the line damaged?"));

    private static ReadOnlySpan<char> Text(LineTokens line, Run run) => line.Line.AsSpan(line[run.Start].Start..line[run.End - 1].End);

    private static bool IsRival(LineTokens line, Run other, Run data)
    {
        bool isBefore = other.Start < data.Start;
        if (isBefore && LogShape.IsHardwareAddress(line, other))
        {
            return false;
        }

        if (other.Count == 1)
        {
            bool isLongerThanId = line[other.Start].Width > 8 && line.IsSurelyHex(other.Start);
            return isLongerThanId && !(isBefore && data.Count > 1);
        }

        int bytes = other.CountOf(index => line[index].IsByte);
        bool isDate = isBefore && other.Count <= 3 && other.Joint is '-' or ':' && other.CountOf(line.IsDecimal) == other.Count;
        return !isDate && (bytes == other.Count || bytes >= 3 || (other.Count >= 3 && (!isBefore || (other.Joint == ',' && data.Joint == ','))));
    }

    private static bool IsDamageBefore(LineTokens line, Run run, LogHabits habits)
    {
        int index = run.Start - 1;
        if (line[index].IsNumber)
        {
            return line[index].IsByte && line[run.Start].Joint != Token.Apart && !habits.Columns.LeadEndsInLength;
        }

        return line[run.Start].Joint != Token.Apart && IsSlip(line, index, habits, isAmongBytes: index > 0 && line[index - 1].IsByte);
    }

    private static bool IsDamageAfter(LineTokens line, Run run, LogHabits habits)
    {
        int index = run.End;
        bool isJoined = line[index].Joint == Token.Touching || line[index].Joint == (run.Count > 1 ? run.Joint : ' ');
        bool isBeforeBytes = index + 1 < line.Count && line[index + 1].IsByte && line[index + 1].Joint == run.Joint;
        bool isClosed = line.Before(index).TrimStart() is [']' or '}' or ')' or '"' or '\'', ..];
        return line[index].Kind switch
        {
            TokenKind.Number => !isClosed && (line[index].Width > 1 || !line.Before(index).Contains(' ')),
            TokenKind.Stamp when line.IsNegative(index) && !isBeforeBytes => false,
            TokenKind.Stamp => isJoined && (isBeforeBytes || (line[index].Length <= 5 && !line.IsSetOff(index, run))),
            TokenKind.Word when line.Text(index) is ['…', ..] or ['.', '.', '.', ..] => true,
            TokenKind.Word when !isClosed && !line.Before(index).ContainsAny(" \t,;|") => Digits.AreNearlyHex(line.Text(index)),
            TokenKind.Word => isJoined && (isBeforeBytes || IsSlip(line, index, habits, isAmongBytes: true)),
            _ => false,
        };
    }

    private static bool IsSlip(LineTokens line, int index, LogHabits habits, bool isAmongBytes)
    {
        ReadOnlySpan<char> word = line.Text(index);
        if (line[index].Kind != TokenKind.Word || Vocabulary.Directions.Has(word) || word is "OK" or "ok")
        {
            return false;
        }

        bool isName = word.Length > 3 && char.IsLetter(word[0]) && word.Length < 8;
        bool isSuspect = word.ContainsAny('?', '\ufffd') || (Digits.AreNearlyHex(word) && !isName) || (word.Length <= 2 && isAmongBytes);
        return isSuspect && !habits.IsUsualNeighbour(word);
    }
}
