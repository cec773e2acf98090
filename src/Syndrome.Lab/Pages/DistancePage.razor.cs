namespace Syndrome.Lab.Pages;

public partial class DistancePage
{
    private const int MaxWords = 64, MaxBits = 64, MaxWordsInMatrix = 16;

    private CodeTable? _table;
    private string? _command;

    private Field Words => Input("words", "00000 01011 10101 11110");

    protected override void Compute()
    {
        _command = null;
        _table = Words.Read(text =>
        {
            BitString[] words = BookText.Groups(text);
            bool fits = words.Length <= MaxWords && Array.TrueForAll(words, word => word.Length <= MaxBits);
            CodeTable? table = fits ? new(words) : null;
            _command = $"distance {string.Join(' ', words.AsEnumerable())}";
            return table;
        });
    }

    private static string Errors(int count) => count == 0 ? "no errors" : Count(count, "error");

    /// <summary>Whether a phone has room for the distances alone, without the words beside them.</summary>
    private static bool IsCrowded(CodeTable table) => table.Words[0].Length + (3 * table.Words.Count) > 32;

    private static string Linearity(CodeTable table)
    {
        if (table.MissingSum is var (first, second))
        {
            return $"No: word {first + 1} XOR word {second + 1} is {table.Difference(first, second)}, which is not in the table";
        }

        return table.IsLinear ? "Yes: the XOR of any two codewords is a codeword" : "No";
    }
}
