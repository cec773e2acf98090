using System.Diagnostics.CodeAnalysis;
using Syndrome.Text;

namespace Syndrome.Rules;

/// <summary>
/// A frame's checks, and the coding that the wire puts on them. A rule is immutable and thread-safe, and equal to one with the same text form.
/// In a frame of bits, the first is the top bit of byte 0.
/// </summary>
public sealed class Rule : IEquatable<Rule>
{
    private readonly Check[] _checks;

    /// <summary>Makes a rule of some checks, with no wire coding.</summary>
    /// <exception cref="ArgumentException">There is no check.</exception>
    public Rule(params IEnumerable<Check> checks)
        : this(checks, [])
    {
    }

    internal Rule(IEnumerable<Check> checks, IReadOnlyList<WireCoding> codings)
    {
        ArgumentNullException.ThrowIfNull(checks);
        _checks = [.. checks];
        if (_checks.Length == 0 || _checks.Contains(null!))
        {
            throw new ArgumentException("A rule needs at least one check, and no null.", nameof(checks));
        }

        Codings = codings;
    }

    /// <summary>The checks. Their positions count in the frame without its wire coding.</summary>
    public IReadOnlyList<Check> Checks => _checks.AsReadOnly();

    /// <summary>The codings, in the order in which a sender applies them.</summary>
    internal IReadOnlyList<WireCoding> Codings { get; }

    /// <summary>Reads checks and wire codings between semicolons or on lines of their own, such as <c>CRC-16/MODBUS over 2..-3 at -3 little</c>.</summary>
    /// <exception cref="FormatException">The text is no rule. The message points at the place.</exception>
    public static Rule Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return RuleParser.Parse(text);
    }

    /// <summary>Reads what <see cref="Parse"/> does, and returns false for anything else.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out Rule? rule) => Attempt.Read(text, Parse, out rule);

    /// <summary>The rule "this CRC, at the end, in wire order", which <see cref="Crc.Verify(ReadOnlySpan{byte})"/> checks.</summary>
    public static Rule For(CrcModel model) => new(new Check(Algorithm.For(model)));

    /// <summary>Whether a frame passes every check.</summary>
    public bool Verify(ReadOnlySpan<byte> frame) => FindFault(frame) is null;

    /// <summary>Whether a frame of any length passes every check.</summary>
    public bool Verify(BitString frame) => FindFault(frame) is null;

    /// <summary>The first reason for which a frame fails, or null where it passes.</summary>
    public FrameFault? FindFault(ReadOnlySpan<byte> frame) => FindFault(frame, checked(8 * frame.Length));

    /// <summary>The first reason for which a frame of any length fails, or null where it passes.</summary>
    public FrameFault? FindFault(BitString frame)
    {
        ArgumentNullException.ThrowIfNull(frame);
        return FindFault(frame.ToBytes(), frame.Length);
    }

    /// <summary>A copy of a whole frame, with its checks filled in whatever they held. Under byte stuffing, its length may change.</summary>
    /// <exception cref="ArgumentException">The frame is too short, or breaks the wire coding.</exception>
    public byte[] Seal(ReadOnlySpan<byte> frame) => Sealing.Seal(this, new(frame.ToArray())).Bytes;

    /// <summary>A copy of a whole frame of any length, with its checks filled in.</summary>
    /// <exception cref="ArgumentException">The frame is too short, or breaks the wire coding.</exception>
    public BitString Seal(BitString frame)
    {
        ArgumentNullException.ThrowIfNull(frame);
        return Sealing.Seal(this, new(frame.ToBytes(), frame.Length)).ToBitString();
    }

    /// <summary>The frame for a bare message, which has any header and trailer but no room for the checks and no wire coding.</summary>
    /// <exception cref="ArgumentException">No frame of this rule holds a message of this length.</exception>
    public BitString SealMessage(BitString message)
    {
        ArgumentNullException.ThrowIfNull(message);
        return Sealing.SealMessage(this, message).ToBitString();
    }

    /// <summary>The text form, which <see cref="Parse"/> reads. It needs no escapes between double quotes in bash, PowerShell or cmd.</summary>
    public override string ToString() => string.Join("; ", [.. _checks.Select(check => check.ToString()), .. Codings.Select(coding => coding.ToString())]);

    /// <inheritdoc/>
    public bool Equals(Rule? other) => other is not null && ToString() == other.ToString();

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Rule);

    /// <inheritdoc/>
    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);

    internal FrameFault? FindFault(ReadOnlySpan<byte> frame, int length)
    {
        if (Codings.Count == 0)
        {
            return JudgePlain(frame, length);
        }

        return TryDecode(new(frame.ToArray(), length), out FrameBits plain) ?? JudgePlain(plain.Bytes, plain.Length);
    }

    internal FrameFault? TryDecode(FrameBits wire, out FrameBits plain)
    {
        plain = wire;
        for (int i = Codings.Count - 1; i >= 0; i--)
        {
            if (Codings[i].TryDecode(plain, out plain) is { } fault)
            {
                return fault;
            }
        }

        return null;
    }

    internal FrameFault? JudgePlain(ReadOnlySpan<byte> frame, int length)
    {
        foreach (Check check in _checks)
        {
            if (check.Judge(frame, length) is { } fault)
            {
                return fault;
            }
        }

        return null;
    }
}
