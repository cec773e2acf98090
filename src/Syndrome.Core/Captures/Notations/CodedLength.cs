namespace Syndrome.Captures;

/// <summary>CAN FD lines with a length code and the length that it stands for before the data, and more numbers after it.</summary>
internal sealed class CodedLength : Notation
{
    private static readonly int[] Lengths = [0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 20, 24, 32, 48, 64];

    public override string Description => "a CAN FD trace, with each frame's length before its data";

    public override bool Fits(string line) => line.Contains("CANFD", StringComparison.Ordinal) && LengthWord(Words(line)) > 0;

    public override (byte[] Bytes, string? Group) Read(string line)
    {
        string[] words = Words(line);
        int place = LengthWord(words);
        string digits = string.Concat(words.Skip(place + 1).TakeWhile(word => word.Length == 2));
        string? id = words.Take(place).SkipWhile(word => !Vocabulary.Directions.Has(word)).ElementAtOrDefault(1);
        return (ReadCounted(digits, Digits.Number(words[place]) ?? 0), id);
    }

    // Two flags come before the code.
    private static int LengthWord(string[] words)
    {
        for (int index = 3; index < words.Length; index++)
        {
            bool hasFlags = words[index - 3] is "0" or "1" && words[index - 2] is "0" or "1";
            if (hasFlags && words[index - 1] is [var code] && Digits.Value(code) > 0 && Digits.Number(words[index]) == Lengths[Digits.Value(code)])
            {
                return index;
            }
        }

        return 0;
    }
}
