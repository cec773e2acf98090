namespace Syndrome.Text;

/// <summary>Finds what a mistyped name was meant to be.</summary>
internal static class Spelling
{
    /// <summary>The items whose spelling is close to the word, closest first.</summary>
    public static IEnumerable<T> Nearest<T>(string word, IEnumerable<T> items, Func<T, string> spelling) => items
        .Where(item => word.Length <= 2 * spelling(item).Length)
        .Select(item => (Item: item, Distance: Distance(word, spelling(item))))
        .Where(pair => pair.Distance <= Math.Max(2, word.Length / 3) && pair.Distance < word.Length)
        .OrderBy(pair => pair.Distance)
        .Select(pair => pair.Item);

    // Levenshtein's distance, a row at a time.
    private static int Distance(string left, string right)
    {
        int[] row = [.. Enumerable.Range(0, right.Length + 1)];
        foreach (char letter in left)
        {
            int diagonal = row[0]++;
            for (int j = 1; j < row.Length; j++)
            {
                (diagonal, row[j]) = (row[j], Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (letter == right[j - 1] ? 0 : 1)));
            }
        }

        return row[^1];
    }
}
