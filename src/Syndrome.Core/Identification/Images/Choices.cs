namespace Syndrome.Identification.Images;

/// <summary>What an address is measured from. Images of different lengths agree in this, where their addresses differ.</summary>
internal enum Anchor
{
    ImageStart,
    ImageEnd,
    ContentEnd,
    PauseStart,
    PauseEnd,
    Value,
    Boundary,
    RoundedContent,
    RoundedValue,
    LengthField,
    AddressField,
}

/// <summary>One reason to try an address: an anchor, and a distance, a unit or a field's offset.</summary>
internal readonly record struct Reason(Anchor Anchor, long Detail = 0);

/// <summary>An address that may be chosen, with all the reasons for it.</summary>
internal sealed class Mark(long address)
{
    public long Address => address;

    public List<Reason> Reasons { get; } = [];

    public double Weight { get; set; }

    /// <summary>The bits that it takes to name this one among its alternatives.</summary>
    public double Cost { get; set; }

    /// <summary>Whether the choice in another image is the same choice.</summary>
    public bool AgreesWith(Mark other) => Address == other.Address || Reasons.Exists(other.Reasons.Contains);
}

/// <summary>The alternatives of one choice. Their weights become probabilities that add up to 1, so none is tried for free.</summary>
internal sealed class Choices(long lowest, long highest)
{
    private readonly Dictionary<long, Mark> _marks = [];

    /// <summary>Adds weight to an address, unless it is out of bounds.</summary>
    public void Add(long address, double weight, Anchor anchor, long detail = 0)
    {
        if (address < lowest || address > highest)
        {
            return;
        }

        if (!_marks.TryGetValue(address, out Mark? mark))
        {
            mark = new(address);
            _marks.Add(address, mark);
        }

        mark.Weight += weight;
        mark.Reasons.Add(new(anchor, detail));
    }

    /// <summary>The marks that cost at most so many bits, after each weight has been multiplied by its address's factor.</summary>
    public List<Mark> Within(double budget, Func<long, double>? factor = null)
    {
        double total = 0;
        foreach (Mark mark in _marks.Values)
        {
            mark.Weight *= factor?.Invoke(mark.Address) ?? 1;
            total += mark.Weight;
        }

        List<Mark> affordable = [];
        foreach (Mark mark in _marks.Values)
        {
            mark.Cost = Math.Log2(total / mark.Weight);
            if (mark.Cost <= budget)
            {
                affordable.Add(mark);
            }
        }

        return affordable;
    }
}
