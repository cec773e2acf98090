using System.Buffers.Binary;
using System.Runtime.InteropServices;
using Syndrome.Rules;

namespace Syndrome.Images;

/// <summary>The message that an algorithm sees: the ranges in turn, with their gaps filled and each word's bytes reversed.</summary>
internal sealed class CoveredBytes
{
    private const int BlockSize = 64 * 1024;
    private const ulong LongestStream = 4UL << 30;

    private readonly FirmwareImage _image;
    private readonly IReadOnlyList<AddressRange> _ranges;
    private readonly byte _fill;
    private readonly uint _wordBytes;

    public CoveredBytes(FirmwareImage image, IReadOnlyList<AddressRange> ranges, byte? fill, int wordBytes)
    {
        (_image, _ranges, _fill, _wordBytes) = (image, ranges, fill ?? 0, (uint)wordBytes);
        RequireApart(ranges);
        foreach (AddressRange range in ranges)
        {
            RequireReadable(range, hasFill: fill is not null);
        }
    }

    public UInt128 Compute(Algorithm algorithm)
    {
        if (algorithm is CrcAlgorithm crc)
        {
            return Compute(crc.Engine);
        }

        if (_ranges.Sum(range => (double)range.Length) > LongestStream)
        {
            throw new ArgumentException("The ranges cover more than 4 GiB, the limit for an algorithm that is not a CRC.");
        }

        var buffer = new byte[BlockSize];
        using var stream = new BlockStream(_ranges.SelectMany(range => Blocks(range, buffer)));
        return algorithm.Compute(stream);
    }

    public UInt128 Compute(Crc engine)
    {
        var buffer = new byte[BlockSize];
        UInt128 crc = engine.Empty;
        foreach (var (part, isFill) in _ranges.SelectMany(SplitAtLongGaps))
        {
            crc = isFill ? AppendFill(engine, crc, part.Length) : Blocks(part, buffer).Aggregate(crc, (sum, block) => engine.Append(sum, block.Span));
        }

        return crc;
    }

    /// <summary>How many bytes of the message follow the one from an address, or null if it is not covered.</summary>
    public ulong? BytesAfter(ulong address)
    {
        ulong later = 0;
        foreach (AddressRange range in _ranges.Reverse())
        {
            if (range.Contains(address))
            {
                ulong position = (address - range.Start) ^ (_wordBytes - 1);
                return later + (range.Length - 1 - position);
            }

            later += range.Length;
        }

        return null;
    }

    private static void RequireApart(IReadOnlyList<AddressRange> ranges)
    {
        AddressRange[] sorted = [.. ranges.OrderBy(range => range.Start)];
        for (int i = 1; i < sorted.Length; i++)
        {
            if (sorted[i].Start < sorted[i - 1].End)
            {
                throw new ArgumentException($"The ranges {sorted[i - 1]} and {sorted[i]} overlap.");
            }
        }
    }

    private void RequireReadable(AddressRange range, bool hasFill)
    {
        if (range.Length == 0)
        {
            throw new ArgumentException($"The range {range} is empty, as its end is left out.");
        }

        if (!hasFill && _image.Cut(range).FirstOrDefault(piece => piece.IsGap).Range is { Length: > 0 } gap)
        {
            throw new GapException($"The range has a gap at {gap}, where the image has no data.");
        }

        if (range.Length % _wordBytes != 0)
        {
            throw new ArgumentException(Invariant($"The range {range} has {range.Length:N0} bytes, which are not whole words of {_wordBytes}. Its end is left out."));
        }
    }

    /// <summary>A range as the whole words of its long gaps, and the parts between them.</summary>
    private IEnumerable<(AddressRange Part, bool IsFill)> SplitAtLongGaps(AddressRange range)
    {
        ulong WordStart(ulong address) => address - ((address - range.Start) % _wordBytes);
        ulong next = range.Start;
        foreach (Piece gap in _image.Cut(range).Where(piece => piece.IsGap && piece.Range.Length > BlockSize))
        {
            var words = new AddressRange(WordStart(gap.Range.Start + _wordBytes - 1), WordStart(gap.Range.End));
            yield return (new(next, words.Start), IsFill: false);
            yield return (words, IsFill: true);
            next = words.End;
        }

        yield return (new(next, range.End), IsFill: false);
    }

    // A run of fill takes the register r to r * shift + added. Applying that map twice gives the map of a run twice as long.
    private UInt128 AppendFill(Crc engine, UInt128 crc, ulong count)
    {
        CrcModel model = engine.Model;
        UInt128 register = model.ToRegister(crc);
        UInt128 shift = model.Modulus.PowerOfX(8);
        UInt128 added = model.ToRegister(engine.Append(model.ToValue(0), [_fill]));
        for (ulong rest = count; rest != 0; rest >>= 1)
        {
            if ((rest & 1) != 0)
            {
                register = model.Modulus.Multiply(register, shift) ^ added;
            }

            added ^= model.Modulus.Multiply(added, shift);
            shift = model.Modulus.Multiply(shift, shift);
        }

        return model.ToValue(register);
    }

    /// <summary>The message of some whole words, in blocks that all use one buffer.</summary>
    private IEnumerable<ReadOnlyMemory<byte>> Blocks(AddressRange range, byte[] buffer)
    {
        for (ulong start = range.Start; start < range.End;)
        {
            int length = (int)Math.Min(BlockSize, range.End - start);
            Load(AddressRange.At(start, length), buffer.AsSpan(0, length));
            yield return buffer.AsMemory(0, length);
            start += (ulong)length;
        }
    }

    private void Load(AddressRange range, Span<byte> block)
    {
        block.Fill(_fill);
        foreach (Piece piece in _image.Cut(range))
        {
            piece.Data.Span.CopyTo(block[(int)(piece.Range.Start - range.Start)..]);
        }

        switch (_wordBytes)
        {
            case 2:
                BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, ushort>(block), MemoryMarshal.Cast<byte, ushort>(block));
                break;
            case 4:
                BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, uint>(block), MemoryMarshal.Cast<byte, uint>(block));
                break;
            case 8:
                BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, ulong>(block), MemoryMarshal.Cast<byte, ulong>(block));
                break;
        }
    }
}
