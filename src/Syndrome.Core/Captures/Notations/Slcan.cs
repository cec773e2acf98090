namespace Syndrome.Captures;

/// <summary>CAN over a serial line: <c>t</c> and an id of 3 digits or <c>T</c> and one of 8, a length, the data, and perhaps a time.</summary>
internal sealed class Slcan : Notation
{
    private const int TimeDigits = 4;

    public override string Description => "SLCAN frames";

    public override bool Fits(string line) =>
        line[0] is 't' or 'T' && line.Length > LengthPlace(line) && line[LengthPlace(line)] is >= '0' and <= '8' && Digits.AreHex(line.AsSpan(1));

    public override (byte[] Bytes, string? Group) Read(string line)
    {
        int place = LengthPlace(line), length = line[place] - '0';
        string digits = line[(place + 1)..];
        bool hasTime = digits.Length == (2 * length) + TimeDigits;
        return (ReadCounted(hasTime ? digits[..^TimeDigits] : digits, length), line[1..place]);
    }

    // The adapter's commands and remote frames have no data.
    public override bool IsDamaged(string line) => line[0] is not ('r' or 'R' or 'V' or 'N') && base.IsDamaged(line);

    private static int LengthPlace(string line) => line[0] == 't' ? 4 : 9;
}
