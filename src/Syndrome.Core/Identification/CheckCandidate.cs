namespace Syndrome.Identification;

/// <summary>The families of checks that <see cref="FrameIdentifier"/> knows.</summary>
public enum CheckKind
{
    /// <summary>A CRC.</summary>
    Crc,

    /// <summary>The XOR of the words, and of a constant.</summary>
    Xor,

    /// <summary>The sum of the words, plus a constant.</summary>
    Sum,

    /// <summary>A constant minus the sum of the words.</summary>
    NegatedSum,

    /// <summary>The sum of the words with its carries wrapped in, plus a constant.</summary>
    OnesComplementSum,

    /// <summary>That sum inverted, as in the Internet checksum, plus a constant.</summary>
    InvertedOnesComplementSum,
}

/// <summary>A check that most of the frames carry, and where they carry it.</summary>
public sealed class CheckCandidate
{
    internal CheckCandidate(CheckKind kind, Layout layout, Evidence evidence, double cost) =>
        (Kind, Layout, Evidence, EvidenceBits) = (kind, layout, evidence, evidence.Bits - cost);

    /// <summary>The family.</summary>
    public CheckKind Kind { get; }

    /// <summary>The CRC, with its name where the catalogue has it. An XOR of bytes has one too, as it is a CRC.</summary>
    public CrcModel? Model { get; internal init; }

    /// <summary>Other forms of the model that fit the same frames, up to 255 of them.</summary>
    public IReadOnlyList<CrcModel> Equivalents { get; internal init; } = [];

    /// <summary>Whether the frames fix init and xorout, so that the model holds for frames of other lengths too.</summary>
    public bool IsDetermined { get; internal init; } = true;

    /// <summary>The bytes at the start of a frame that the check does not cover.</summary>
    public int SkipBytes => Layout.Margins.Skip;

    /// <summary>The bytes after the check.</summary>
    public int TrailerBytes => Layout.Margins.Trailer;

    /// <summary>The bits of the check that a frame holds. They are fewer than the model's width where a CRC is cut.</summary>
    public int StoredBits => Layout.Bits;

    /// <summary>The lowest of the CRC's bits that is stored. It is 0 unless the CRC is cut.</summary>
    public int FirstStoredBit { get; internal init; }

    /// <summary>Whether the check is the last bits of the bit stream, and not a number in bytes of its own.</summary>
    public bool IsPacked => Layout.IsPacked;

    /// <summary>The unused bits below a check that stands at the top of its bytes.</summary>
    public int PaddingBits => Layout.Shift;

    /// <summary>Whether the low byte comes first, or for a packed check, the low bit.</summary>
    public bool IsLittleEndian => Layout.IsLittle;

    /// <summary>The size of the words that a sum or an XOR takes, in the check's byte order. It is 0 for a CRC.</summary>
    public int WordBits { get; internal init; }

    /// <summary>The constant of a sum or an XOR.</summary>
    public int Constant { get; internal init; }

    /// <summary>The frames that do not fit, counted from 0.</summary>
    public IReadOnlyList<int> Misfits => Evidence.Misfits;

    /// <summary>The bits that the frames confirm, less those that the hypothesis and the search spent. Chance reaches e bits about once in 2^e.</summary>
    public double EvidenceBits { get; internal set; }

    internal Layout Layout { get; }

    internal Evidence Evidence { get; }

    /// <summary>The check in a few words.</summary>
    public override string ToString() => CandidateText.Title(this);
}

/// <summary>What a search of some frames found.</summary>
public sealed class IdentificationResult
{
    internal IdentificationResult(IReadOnlyList<CheckCandidate> candidates, IReadOnlyList<CheckCandidate> leads, bool isComplete, IReadOnlyList<string> advice) =>
        (Candidates, Leads, IsComplete, Advice) = (candidates, leads, isComplete, advice);

    /// <summary>The checks that fit beyond chance, best first.</summary>
    public IReadOnlyList<CheckCandidate> Candidates { get; }

    /// <summary>Where there is no candidate: checks that fit every frame, but with too little evidence to claim.</summary>
    public IReadOnlyList<CheckCandidate> Leads { get; }

    /// <summary>False where the time limit ended the search.</summary>
    public bool IsComplete { get; }

    /// <summary>Sentences on what is still open, and which further frames would settle it.</summary>
    public IReadOnlyList<string> Advice { get; }
}
