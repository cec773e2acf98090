using System.Buffers;
using System.Globalization;
using Syndrome.Text;
using static Syndrome.Text.Quoting;

namespace Syndrome;

/// <summary>Reads a model's one-line form.</summary>
internal static class ModelParser
{
    private static readonly SearchValues<char> Separators = SearchValues.Create(" \t\r\n,;\u00a0");
    private static readonly string[] Keys = ["width", "poly", "init", "refin", "refout", "xorout", "check", "residue", "name", "alias"];

    public static CrcModel Parse(string text)
    {
        Dictionary<string, string> fields = Fields(text);
        string Required(string key) => fields.GetValueOrDefault(key) ?? throw new FormatException($"The model needs {key}=, as in \"width=16 poly=0x1021\".");
        UInt128? Value(string key) => fields.TryGetValue(key, out string? value) ? Number(key, value) : null;
        bool? Flag(string key) => fields.TryGetValue(key, out string? value) ? Truth(key, value) : null;

        if (!int.TryParse(Required("width"), NumberStyles.None, CultureInfo.InvariantCulture, out int width) || width is < 1 or > CrcModel.MaxWidth)
        {
            throw new FormatException(Invariant($"The width must be from 1 to {CrcModel.MaxWidth}, not {Quote(fields["width"])}."));
        }

        CrcModel model;
        UInt128 poly = Number("poly", Required("poly"));
        try
        {
            model = new(width, poly, Value("init") ?? 0, Flag("refin") ?? false, Flag("refout"), Value("xorout") ?? 0);
        }
        catch (ArgumentOutOfRangeException exception)
        {
            bool hasTopTerm = exception.ParamName == "poly" && poly >> width == 1;
            throw new FormatException(Cause(exception) + (hasTopTerm ? $" Leave out the top term: poly={Words.ToHex(poly & Words.Mask(width), width)}." : ""));
        }

        // Where refin and refout differ, tools disagree on which of them mirrors the residue.
        bool crossed = model.ReflectIn != model.ReflectOut;
        Verify(model, "check", Value("check"), model.Check);
        Verify(model, "residue", Value("residue"), crossed && Value("residue") == Words.Reflect(model.Residue, width) ? Value("residue")!.Value : model.Residue);
        return CrcCatalogue.Find(model) ?? model;
    }

    private static Dictionary<string, string> Fields(string text)
    {
        var fields = new Dictionary<string, string>();
        for (ReadOnlySpan<char> rest = text.AsSpan().Trim().Trim("'‘’"); !(rest = rest.TrimStart().TrimStart(",; \t")).IsEmpty;)
        {
            int equals = rest.IndexOf('=');
            string key = (equals < 0 ? rest : rest[..equals]).Trim().ToString().ToLowerInvariant();
            if (equals < 0 || !Keys.Contains(key))
            {
                throw new FormatException($"{Quote(key)} is not a parameter with its value. The parameters are {string.Join(", ", Keys[..8])}.");
            }

            rest = rest[(equals + 1)..].TrimStart();
            int end = rest is ['"', ..] ? rest[1..].IndexOf('"') + 2 : rest.IndexOfAny(Separators);
            end = end < 0 ? rest.Length : end;
            if (!fields.TryAdd(key, rest[..end].Trim('"').ToString()) && key != "alias")
            {
                throw new FormatException($"{key}= is given twice.");
            }

            rest = rest[end..];
        }

        return fields;
    }

    // Bare digits could be decimal or hex, so only those that mean the same in both are taken.
    private static UInt128 Number(string key, string text) => text.TrimStart('0').Length > 1 && text.All(char.IsAsciiDigit)
        ? throw new FormatException($"{Quote($"{key}={text}")} could be decimal or hex. Write it in hex, with 0x.")
        : HexText.Number(text);

    private static bool Truth(string key, string text) => text.ToLowerInvariant() switch
    {
        "true" or "yes" or "1" => true,
        "false" or "no" or "0" => false,
        _ => throw new FormatException($"{key}= is true or false, not {Quote(text)}."),
    };

    private static void Verify(CrcModel model, string key, UInt128? given, UInt128 actual)
    {
        if (given is { } value && value != actual)
        {
            throw new FormatException($"These parameters give {key}={model.Hex(actual)}, not {model.Hex(value)}. One of them is wrong.");
        }
    }
}
