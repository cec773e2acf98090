namespace Syndrome.Framing;

/// <summary>What the decoder of a classic file found.</summary>
/// <param name="DataLength">The number of bytes that it wrote.</param>
/// <param name="Codewords">The number of codewords.</param>
/// <param name="Damaged">The number of codewords with a remainder.</param>
/// <param name="PaddingRecovered">
/// Whether the first byte did not fit the file's length, so that the padding was taken from the length.
/// Either that byte is damaged, or the generator or dataword size is wrong.
/// </param>
public readonly record struct ClassicDecodeResult(long DataLength, long Codewords, long Damaged, bool PaddingRecovered);
