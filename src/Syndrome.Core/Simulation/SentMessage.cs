namespace Syndrome.Simulation;

/// <summary>What became of one message.</summary>
public enum MessageOutcome
{
    /// <summary>No bit was flipped.</summary>
    Intact,

    /// <summary>The receiver saw the damage, and refused the message or repaired it rightly.</summary>
    Detected,

    /// <summary>The receiver accepted the damage, or repaired it wrongly.</summary>
    Undetected,
}

/// <summary>One message of an <see cref="Experiment"/>.</summary>
/// <param name="Sent">The codeword.</param>
/// <param name="Received">The codeword after the channel.</param>
/// <param name="Remainder">What the receiver's division leaves, or null for a code that is not a CRC.</param>
/// <param name="Outcome">What became of it.</param>
public sealed record SentMessage(BitString Sent, BitString Received, BitString? Remainder, MessageOutcome Outcome)
{
    /// <summary>The error pattern, with a 1 for each flipped bit.</summary>
    public BitString Error => Sent.Xor(Received);

    internal static SentMessage Of(CrcCode code, BitString sent, BitString received)
    {
        LongDivision division = LongDivision.Receive(received, code.Generator);
        return new(sent, received, division.Remainder, Judge(sent != received, division.IsExact));
    }

    internal static MessageOutcome Judge(bool isDamaged, bool isAccepted)
    {
        if (!isDamaged)
        {
            return MessageOutcome.Intact;
        }

        return isAccepted ? MessageOutcome.Undetected : MessageOutcome.Detected;
    }
}
