namespace Syndrome.Captures;

/// <summary>Lines in a notation that says by itself where its bytes are, so that nothing is left to judge.</summary>
internal sealed class NotationLayout(Notation notation, ReadingNotes notes) : Layout
{
    private static readonly Notation[] Notations = [new Slcan(), new CountedWords(), new CodedLength(), new Base64Lines()];

    public override string Description => notation.Description;

    public static NotationLayout? Judge(List<SampleLine> sample, ReadingNotes notes)
    {
        List<string> lines = [.. sample.Select(line => line.Text.Trim()).Where(line => line.Length > 0)];
        return Array.Find(Notations, notation => notation.Explains(lines)) is { } found ? new(found, notes) : null;
    }

    public override CapturedFrame? Read(ReadOnlySpan<char> line, long number)
    {
        string text = line.Trim().ToString();
        if (text.Length == 0)
        {
            return null;
        }

        if (!notation.Fits(text) && notation.IsDamaged(text))
        {
            throw new FormatException($"It looks like data, but the other lines are {Description}.");
        }

        var (bytes, group) = notation.Fits(text) ? notation.Read(text) : ([], null);
        if (bytes.Length == 0)
        {
            notes.Skip();
            return null;
        }

        RequireRoom(bytes.Length);
        return CapturedFrame.Of(bytes, number, group);
    }
}
