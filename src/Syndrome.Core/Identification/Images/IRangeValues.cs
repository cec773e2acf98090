using Syndrome.Rules;

namespace Syndrome.Identification.Images;

/// <summary>The values of some related algorithms over any range between two points, each in constant time after one pass.</summary>
internal interface IRangeValues
{
    /// <summary>Makes the pass.</summary>
    void Load(Feed feed);

    uint Compute(Algorithm algorithm, Arrangement arrangement);
}
