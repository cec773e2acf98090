namespace Syndrome;

/// <summary>The ways to write a generator as one number.</summary>
internal enum Notation
{
    /// <summary>Without the top term, as in data sheets and in a model's poly.</summary>
    Normal,

    /// <summary>That mirrored, as in source code that shifts right.</summary>
    Reversed,

    /// <summary>Without the +1, as in Koopman's tables.</summary>
    Koopman,

    /// <summary>With every term.</summary>
    Explicit,
}

/// <summary>A number that spells a catalogue model's generator in some notation.</summary>
internal sealed record KnownConstant(CrcModel Model, Notation Notation)
{
    /// <summary>The models that people know their generators by. The number of aliases ranks the others.</summary>
    private static readonly string[] BestKnown =
    [
        "CRC-32/ISO-HDLC", "CRC-32/ISCSI", "CRC-16/MODBUS", "CRC-16/XMODEM", "CRC-16/KERMIT", "CRC-16/DNP", "CRC-8/SMBUS", "CRC-8/MAXIM-DOW",
        "CRC-8/SAE-J1850", "CRC-64/XZ", "CRC-24/OPENPGP",
    ];

    /// <summary>The generator as <see cref="Polynomial.Parse"/> reads it in this notation.</summary>
    public string Spelling => Notation switch
    {
        Notation.Normal => Invariant($"normal:{Model.Width}:{Model.Hex(Value)}"),
        Notation.Reversed => Invariant($"reversed:{Model.Width}:{Model.Hex(Value)}"),
        Notation.Koopman => $"koopman:{Model.Hex(Value)}",
        _ => Model.Hex(Value),
    };

    /// <summary>What the number is, as in "the mirrored form of CRC-16/MODBUS's generator".</summary>
    public string Description => Notation switch
    {
        Notation.Normal => $"{Model.Name}'s generator without its top term",
        Notation.Reversed => $"{Model.Name}'s generator reversed",
        Notation.Koopman => $"{Model.Name}'s generator in Koopman's notation",
        _ => $"{Model.Name}'s generator with its top term",
    };

    private UInt128 Value => Notation switch
    {
        Notation.Normal => Model.Poly,
        Notation.Reversed => Words.Reflect(Model.Poly, Model.Width),
        Notation.Koopman => (Model.Poly >> 1) | (UInt128.One << (Model.Width - 1)),
        _ => Model.Poly | (UInt128.One << Model.Width),
    };

    private int Fame => Array.IndexOf(BestKnown, Model.Name) is >= 0 and var rank ? 100 - rank : Model.Aliases.Count;

    /// <summary>Every reading of a number. The plainest notation comes first, and within it the best-known model.</summary>
    public static List<KnownConstant> Find(UInt128 value) =>
    [
        .. CrcCatalogue.All
            .SelectMany(model => Enum.GetValues<Notation>().Select(notation => new KnownConstant(model, notation)))
            .Where(constant => constant.Value == value)
            .OrderBy(constant => constant.Notation)
            .ThenByDescending(constant => constant.Notation == Notation.Reversed && constant.Model.ReflectIn)
            .ThenByDescending(constant => constant.Fame),
    ];

    /// <summary>A hint for a custom model whose poly is a known generator in another notation.</summary>
    public static string? HintOn(CrcModel model)
    {
        if (model.Name is not null)
        {
            return null;
        }

        KnownConstant? known = Find(model.Poly).Find(constant => constant.Model.Width == model.Width);
        if (known is null || known.Notation == Notation.Normal)
        {
            return null;
        }

        string reflection = known.Notation == Notation.Reversed ? " refin=true" : "";
        return $"poly= takes the normal form, and {model.Hex(model.Poly)} is {known.Description}. "
            + $"If you mean that, write poly={model.Hex(known.Model.Poly)}{reflection}.";
    }
}
