namespace Syndrome.Images;

/// <summary>What <see cref="ImageCheck.Verify"/> found.</summary>
public sealed class ImageVerdict
{
    internal ImageVerdict(bool isValid, UInt128 computed, UInt128 stored, IReadOnlyList<AddressRange> ranges) =>
        (IsValid, Computed, Stored, Ranges) = (isValid, computed, stored, ranges);

    /// <summary>Whether the stored value is right.</summary>
    public bool IsValid { get; }

    /// <summary>The value over the ranges.</summary>
    public UInt128 Computed { get; }

    /// <summary>The value in the image.</summary>
    public UInt128 Stored { get; }

    /// <summary>The addresses that were covered.</summary>
    public IReadOnlyList<AddressRange> Ranges { get; }
}
