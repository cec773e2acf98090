using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Syndrome.Channels;

namespace Syndrome.Simulation;

/// <summary>
/// Short CRC messages, 2,048 side by side. Plane i holds bit i of each of them, so one XOR of planes is a step of all their divisions.
/// <code>
/// fill the message planes at random; divide a copy, and append its remainder
/// flip bits, and note which messages were hit; divide again, and note which have a remainder
/// </code>
/// </summary>
internal sealed class SlicedBatches(CrcCode code, double errorRate) : Batches
{
    private const int Words = 32, Across = 64 * Words;

    private readonly int[] _taps = [.. code.Generator.Exponents.Skip(1).Select(exponent => code.Generator.Degree - exponent)];
    private readonly Gap _gap = new(errorRate);

    public override int Size { get; } = Across * Math.Max(1, 1024 / code.Length);

    /// <summary>The cost here grows with the bits times the terms. Beyond this, a message at a time is quicker.</summary>
    public static bool Suits(CrcCode code) => code.DataBits * code.Generator.Weight <= 4096;

    [MethodImpl(Compile.Hot)]
    public override Tally Run(SeededRandom random, int messages)
    {
        int data = code.DataBits * Words;
        Span<ulong> sent = new ulong[code.Length * Words], work = new ulong[sent.Length], hit = stackalloc ulong[Words];
        long damaged = 0, undetected = 0, error = _gap.Draw(random), bits = 64L * sent.Length;
        for (int left = messages; left > 0; left -= Across, error -= bits)
        {
            random.Fill(sent[..data]);
            sent[..data].CopyTo(work);
            work[data..].Clear();
            Divide(work);
            work[data..].CopyTo(sent[data..]);

            hit.Clear();
            for (; error < bits; error += 1 + _gap.Draw(random))
            {
                sent[(int)(error >> 6)] ^= 1ul << (int)error;
                hit[(int)(error >> 6) & (Words - 1)] |= 1ul << (int)error;
            }

            Divide(sent);
            for (int word = 0; word < Words && 64 * word < left; word++)
            {
                ulong refused = 0, counted = ulong.MaxValue >> Math.Max(0, (64 * (word + 1)) - left);
                for (int at = data + word; at < sent.Length; at += Words)
                {
                    refused |= sent[at];
                }

                damaged += (refused & ~hit[word]) == 0 ? BitOperations.PopCount(hit[word] & counted) : throw new InvalidOperationException("The receiver refused an undamaged message.");
                undetected += BitOperations.PopCount(hit[word] & ~refused & counted);
            }
        }

        return new(messages, damaged, undetected);
    }

    public override IEnumerable<SentMessage> Replay(SeededRandom random)
    {
        var data = new ulong[code.DataBits * Words];
        long bits = (long)Across * code.Length;
        long error = _gap.Draw(random);
        for (int done = 0; done < Size; done += Across, error -= bits)
        {
            random.Fill(data);
            var flips = new ulong[code.Length * Words];
            for (; error < bits; error += 1 + _gap.Draw(random))
            {
                flips[error >> 6] |= 1ul << (int)error;
            }

            for (int message = 0; message < Across; message++)
            {
                BitString sent = LongDivision.Send(BitsOf(message, data), code.Generator).Codeword;
                yield return SentMessage.Of(code, sent, sent.Xor(BitsOf(message, flips)));
            }
        }
    }

    private static BitString BitsOf(int message, ulong[] planes) =>
        BitString.Create(planes.Length / Words, plane => ((planes[(plane * Words) + (message >> 6)] >> message) & 1) != 0);

    // Leaves the remainder in the last planes.
    [MethodImpl(Compile.Hot)]
    private void Divide(Span<ulong> planes)
    {
        Span<Vector<ulong>> vectors = MemoryMarshal.Cast<ulong, Vector<ulong>>(planes);
        int stride = Words / Vector<ulong>.Count, end = code.DataBits * stride;
        for (int at = 0; at < end; at += stride)
        {
            ReadOnlySpan<Vector<ulong>> quotient = vectors.Slice(at, stride);
            foreach (int tap in _taps)
            {
                Span<Vector<ulong>> target = vectors.Slice(at + (tap * stride), stride);
                for (int i = 0; i < stride; i++)
                {
                    target[i] ^= quotient[i];
                }
            }
        }
    }
}
