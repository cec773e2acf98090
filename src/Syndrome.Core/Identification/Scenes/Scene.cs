using Syndrome.Analysis;
using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>A capture under one view of the wire, with all that the families share: a sample, the places, and what is found so far.</summary>
internal sealed class Scene
{
    /// <summary>The most frames in the sample, so that one bit of each fills a word.</summary>
    public const int SampleSize = 64;

    private const int SampleBytes = 1 << 18, LeastSample = 8;

    private readonly int[] _lengths;
    private readonly Dictionary<int, double> _bounds = [];
    private readonly Dictionary<int, SurpriseBits> _surprises = [];

    public Scene(Capture capture, View view, int? width, Budget budget)
    {
        Capture = capture;
        View = view;
        Width = width;
        Budget = budget;

        // The shortest tenth may be fragments, and must not hide a place that the others have.
        int[] lengths = [.. capture.Frames.Select(frame => frame.Length).Order()];
        Shortest = lengths[lengths.Length / 10];
        _lengths = [.. lengths.Where(length => length >= Shortest).Distinct()];
        int room = Math.Clamp(SampleBytes / ((lengths[^1] / 8) + 1), LeastSample, SampleSize);
        Sample = [.. capture.SurestFirst().Where(frame => frame.Length >= Shortest).Take(room)];
        HasOneLength = Shortest == lengths[^1];
        LongEnough = Array.FindAll(capture.Frames, frame => frame.Length >= Shortest);
        Variation = new(LongEnough, Shortest);
        Places = new(this);
    }

    public Capture Capture { get; }

    public View View { get; }

    /// <summary>The width of the check, where the user knows it.</summary>
    public int? Width { get; }

    public Budget Budget { get; }

    /// <summary>The bits that every frame of the sample has.</summary>
    public int Shortest { get; }

    public bool HasOneLength { get; }

    /// <summary>The distinct frames that have at least <see cref="Shortest"/> bits, in the order of the capture.</summary>
    public Frame[] LongEnough { get; }

    public Frame[] Sample { get; }

    public Variation Variation { get; }

    public Places Places { get; }

    /// <summary>All that the judge has weighed, the strongest first.</summary>
    public List<Finding> Findings { get; } = [];

    /// <summary>The checks that would be claimed now, the strongest first.</summary>
    public List<Finding> Chosen { get; set; } = [];

    /// <summary>The shortest length that has room for some checks. Many frames may be too short for a check that most of them fit.</summary>
    public int LengthFor(IReadOnlyList<Check> checks) =>
        _lengths.FirstOrDefault(length => checks.All(check => check.Blocks(length) is not null), Shortest);

    /// <summary>Whether a chosen check holds a field beyond doubt, so that no family needs to try it.</summary>
    public bool IsTaken(Field field) => Chosen.Exists(chosen => chosen.IsDecisive
        && chosen.Check.StoredBits >= Math.Max(8, field.Bits)
        && Footprint.Overlap(chosen.Check, field.Storage, Shortest));

    /// <summary>About the most that any check in a field could earn.</summary>
    public double MostSurprise(Field field)
    {
        double most = (double)field.Bits * Capture.Frames.Length;
        if (Sample.Length < LeastSample || field.Storage.Digits != Digits.Binary)
        {
            return most;
        }

        double touched = 0;
        foreach (int position in BytesAround(field.Storage))
        {
            if (!_bounds.TryGetValue(position, out double bound))
            {
                bound = Surprise.Bound(SightingsOfByte(position, out Storage storage), storage);
                _bounds.Add(position, bound);
            }

            touched += bound;
        }

        // A constant part of a wide field earns its bits once.
        return Math.Min(most, touched + Math.Max(4, field.Bits - 8));
    }

    /// <summary>The surprise in the bytes in which a field varies. A part cannot surprise more than the whole.</summary>
    public SurpriseBits SurpriseAround(Storage field)
    {
        SurpriseBits sum = default;
        foreach (int position in BytesAround(field))
        {
            if (!_surprises.TryGetValue(position, out SurpriseBits surprise))
            {
                surprise = Surprise.Of(SightingsOfByte(position, out Storage storage), storage);
                _surprises.Add(position, surprise);
            }

            sum += surprise;
        }

        return sum;
    }

    /// <summary>One bit of every frame in the sample.</summary>
    public ulong Column(int position)
    {
        ulong column = 0;
        for (int i = 0; i < Sample.Length; i++)
        {
            column |= (Bits.Get(Sample[i].Bytes, Sample[i].Start(position)) ? 1ul : 0) << i;
        }

        return column;
    }

    /// <summary>The value that most of the sample give, where so many agree that a check of this width may be the cause.</summary>
    public ulong? Vote(int bits, Func<int, ulong> valueOf) => Votes.Winner(Sample.Length, bits, valueOf);

    /// <summary>Where the bytes start in which a field varies.</summary>
    private IEnumerable<int> BytesAround(Storage field)
    {
        int end = field.Position + field.FieldBits;
        int offset = HasOneLength && field.Position < 0 ? Shortest % 8 : 0;
        for (int position = ((field.Position + offset) & ~7) - offset; position < end; position += 8)
        {
            int first = Math.Max(position, field.Position);
            if (Variation.CountIn(first, Math.Min(position + 8, end) - first) > 0)
            {
                yield return position;
            }
        }
    }

    // A byte at either end of a frame of bits may be short.
    private Sighting[] SightingsOfByte(int position, out Storage storage)
    {
        int start = Math.Max(position, -Shortest);
        int end = Math.Min(position + 8, position < 0 ? 0 : Shortest);
        storage = new(start, end - start);
        return Array.ConvertAll(LongEnough, frame => new Sighting(frame, frame.Start(start)));
    }
}
