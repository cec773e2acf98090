using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Syndrome.Parity;

/// <summary>One block of 1 to 8 rows: the column parities, the row parities, and the data.</summary>
internal static class ParityBlock
{
    public const int DataSize = 8, ParitySize = 2, EncodedSize = DataSize + ParitySize;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(ReadOnlySpan<byte> rows, Span<byte> block)
    {
        (block[0], block[1]) = Parities(rows);
        rows.CopyTo(block[ParitySize..]);
    }

    /// <summary>Writes the block's data, repaired where one error explains the parities.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BlockReport Decode(long index, ReadOnlySpan<byte> block, Span<byte> data)
    {
        if (block.Length <= ParitySize)
        {
            return new(index, BlockOutcome.Truncated, 0, 0);
        }

        block[ParitySize..].CopyTo(data);
        var (columns, rows) = Parities(block[ParitySize..]);
        (columns, rows) = ((byte)(columns ^ block[0]), (byte)(rows ^ block[1]));
        BlockOutcome outcome = Judge(rows, columns, block.Length - ParitySize);
        if (outcome == BlockOutcome.DataBitRepaired)
        {
            data[byte.LeadingZeroCount(rows)] ^= columns;
        }

        return new(index, outcome, rows, columns);
    }

    public static BlockOutcome Judge(byte failingRows, byte failingColumns, int rowCount) =>
        (BitOperations.PopCount(failingRows), BitOperations.PopCount(failingColumns)) switch
        {
            (0, 0) => BlockOutcome.Clean,
            (1, 1) when byte.LeadingZeroCount(failingRows) < rowCount => BlockOutcome.DataBitRepaired,
            (1, 0) or (0, 1) => BlockOutcome.ParityBitHit,
            _ => BlockOutcome.Uncorrectable,
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (byte Columns, byte Rows) Parities(ReadOnlySpan<byte> data)
    {
        if (!BinaryPrimitives.TryReadUInt64LittleEndian(data, out ulong matrix))
        {
            for (int row = 0; row < data.Length; row++)
            {
                matrix |= (ulong)data[row] << (8 * row);
            }
        }

        ulong columns = matrix ^ (matrix >> 32), rows = matrix ^ (matrix >> 4);
        columns ^= columns >> 16;
        rows ^= rows >> 2;

        // The product gathers bit 0 of byte i into bit 63 - i.
        return ((byte)(columns ^ (columns >> 8)), (byte)((((rows ^ (rows >> 1)) & 0x0101010101010101) * 0x8040201008040201) >> 56));
    }
}
