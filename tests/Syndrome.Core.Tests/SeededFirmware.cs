using System.Buffers.Binary;
using System.Text;
using Syndrome.Images;
using Syndrome.Rules;

namespace Syndrome.Tests;

public enum FirmwareLayout
{
    Appended,
    EndOfFlash,
    BeforePadding,
    BehindPadding,
    FilledGaps,
    OwnSegment,
    Footer,
    Header,
    BehindVectors,
    AroundValue,
    BehindBootloader,
}

/// <summary>An image like a microcontroller's, with a check that is computed the plain way: over a flat copy of its bytes.</summary>
internal sealed record SeededFirmware(FirmwareImage Image, uint At, uint Value)
{
    public const uint Flash = 0x0800_0000;

    /// <summary>Vectors, then code, runs of 00 and ff, text and tables that repeat.</summary>
    public static byte[] Program(Random random, int length)
    {
        byte[] data = new byte[length];
        random.NextBytes(data);
        for (int at = 0x400; at < length - 0x1000; at += random.Next(0x400, 0x400 + (length / 8)))
        {
            Span<byte> part = data.AsSpan(at, random.Next(16, 0x800));
            int kind = random.Next(4);
            for (int i = 0; i < part.Length; i++)
            {
                part[i] = kind switch { 0 => 0, 1 => 0xff, 2 => (byte)random.Next('a', 'z'), _ => data[0x300 + (i % 64)] };
            }
        }

        uint fallback = Flash + (uint)random.Next(length) | 1;
        for (int at = 4; at < 0x200; at += 4)
        {
            Put(data, at, random.Next(6) switch { 0 => 0, 1 => Flash + (uint)random.Next(length) | 1, _ => fallback });
        }

        Put(data, 0, 0x2000_5000);
        return data;
    }

    public static FirmwareImage Raw(byte[] data) => FirmwareImage.Read(new MemoryStream(data), Flash);

    /// <summary>The layout's own choices come from <paramref name="design"/>, so that several builds can share them.</summary>
    public static SeededFirmware Make(FirmwareLayout layout, Algorithm algorithm, int wordBytes, bool isBig, int design, int length)
    {
        var choices = new Random(design);
        int size = algorithm.Width / 8;
        int flashEnd = (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)length + 0x1400);
        byte[] flat = new byte[flashEnd];
        Array.Fill(flat, (byte)0xff);
        Program(new Random(length), length).CopyTo(flat, 0);

        (int Start, int End)[] present = [(0, length)];
        (int Start, int End)[] covered = [(0, length)];
        int at = length;
        switch (layout)
        {
            case FirmwareLayout.Appended:
                present = [(0, length + size)];
                break;
            case FirmwareLayout.EndOfFlash:
                (at, present, covered) = (flashEnd - 4, [(0, flashEnd - 4 + size)], [(0, flashEnd - 4)]);
                break;
            case FirmwareLayout.BeforePadding:
                present = [(0, flashEnd)];
                break;
            case FirmwareLayout.BehindPadding:
                (at, present) = (flashEnd - size, [(0, flashEnd)]);
                break;
            case FirmwareLayout.FilledGaps:
                (at, covered) = (flashEnd - 4, [(0, flashEnd - 4)]);
                present = [(0, 0x200), (0x400, length), (at, at + size)];
                Array.Fill(flat, (byte)0xff, 0x200, 0x200);
                break;
            case FirmwareLayout.OwnSegment:
                at = flashEnd - 0x400;
                present = [(0, length), (at, at + size)];
                break;
            case FirmwareLayout.Footer:
                Put(flat, length, (uint)length);
                Put(flat, length + 8, 0xdeadbeef);
                (at, present) = (length + 4, [(0, length + 12)]);
                break;
            case FirmwareLayout.Header:
                int header = 16 << choices.Next(6);
                Array.Clear(flat, 0, header);
                Put(flat, 0, 0x96f3b83d);
                Put(flat, 4, (uint)(length - header));
                (at, covered) = (8 + (4 * choices.Next(2)), [(header, length)]);
                break;
            case FirmwareLayout.BehindVectors:
                Put(flat, 0x200, 0xc0ffee42);
                Put(flat, 0x204, (uint)length - 0x210);
                (at, present, covered) = (0x208, [(0, flashEnd)], [(0x210, length)]);
                break;
            case FirmwareLayout.AroundValue:
                Put(flat, 0x204, (uint)length);
                (at, covered) = (0x200, [(0, 0x200), (0x200 + size, length)]);
                break;
            case FirmwareLayout.BehindBootloader:
                Array.Fill(flat, (byte)0xff, 0x1234, 0x2000 - 0x1234);
                (present, covered) = ([(0, length + size)], [(0x2000, length)]);
                break;
        }

        byte[] message = [.. covered.SelectMany(range => flat[range.Start..range.End])];
        for (int i = 0; i < message.Length; i += wordBytes)
        {
            Array.Reverse(message, i, wordBytes);
        }

        uint value = (uint)algorithm.Compute(message);
        for (int i = 0; i < size; i++)
        {
            flat[at + i] = (byte)(value >> (8 * (isBig ? size - 1 - i : i)));
        }

        return new(present.Length == 1 ? Raw(flat[..present[0].End]) : SRecords(flat, present), Flash + (uint)at, value);
    }

    private static void Put(byte[] data, int at, uint word) => BinaryPrimitives.WriteUInt32LittleEndian(data.AsSpan(at), word);

    private static FirmwareImage SRecords(byte[] flat, (int Start, int End)[] present)
    {
        var text = new StringBuilder();
        foreach ((int start, int end) in present)
        {
            for (int at = start; at < end; at += 128)
            {
                byte[] record = [0, 0, 0, 0, 0, .. flat[at..Math.Min(end, at + 128)]];
                record[0] = (byte)record.Length;
                BinaryPrimitives.WriteUInt32BigEndian(record.AsSpan(1), Flash + (uint)at);
                text.Append("S3").AppendLine(Convert.ToHexString([.. record, (byte)~record.Sum(value => value)]));
            }
        }

        return FirmwareImage.Read(new MemoryStream(Encoding.ASCII.GetBytes(text + "S70508000000F2\n")));
    }
}
