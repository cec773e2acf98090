using Syndrome.Rules;
using Syndrome.Text;

namespace Syndrome.Cli.Input;

/// <summary>A rule as text, or the name of a file that holds one.</summary>
internal sealed class RuleOption() : ValueOption<Rule>("--rule", "RULE", Help, ReadRule)
{
    private const string Help = "A rule such as modbus or \"sum8 over 1..-2 at -2\", or a file that holds one. 'syndrome help rules' has the syntax.";

    /// <summary>Whether text that was given for an algorithm also says what is covered, or how the value is stored.</summary>
    public static bool IsMoreThanAnAlgorithm(string text) =>
        text.Trim().Contains(' ') && !Algorithm.TryParse(text, out _) && Rule.TryParse(text, out _);

    public static FormatException Misplaced(string text) =>
        new($"{Quote(text)} is a whole rule. verify, seal, repair and generate take one with --rule.");

    /// <summary>The CRC, where the option holds nothing but a model.</summary>
    public CrcModel? BareModel(ParseResult parse) => CrcModel.TryParse(parse.GetValue(this), out CrcModel? model) ? model : null;

    /// <summary>For frames of bits: a bare model takes them in the order given, as <c>crc --verify --bits</c> does.</summary>
    public Rule? InWireOrder(ParseResult parse) => BareModel(parse) is { } model ? new(Check.ForSerial(model)) : null;

    // Text that is a rule stays one whatever files lie about. @ insists on a file.
    private static Rule ReadRule(string text)
    {
        if (text is ['@', .. var named])
        {
            return Load(named);
        }

        bool looksLikePath = !text.Contains(' ') && Path.GetExtension(text) is ['.', >= 'a' and <= 'z', ..];
        if (!Rule.TryParse(text, out _) && (looksLikePath || File.Exists(SystemPath.OrNull(text))))
        {
            return Load(text);
        }

        Rule rule = Rule.Parse(text);
        Terminal.Hint(CrcCatalogue.NoteOn(text));
        foreach (CrcModel model in rule.Checks.Select(check => check.Algorithm.Model).OfType<CrcModel>())
        {
            Terminal.Hint(KnownConstant.HintOn(model));
        }

        return rule;
    }

    private static Rule Load(string path)
    {
        // UTF-32 is the widest encoding, and one byte more shows a file that is too long.
        byte[] bytes = InputFile.ReadStart(path, (4 * RuleParser.MaxLength) + 5);
        try
        {
            return Rule.Parse(string.Join('\n', TextLines.Read(new MemoryStream(bytes), bytes.Length * 3).Select(line => line.Text)));
        }
        catch (FormatException exception)
        {
            throw new FormatException($"{path}: {exception.Message}");
        }
    }
}
