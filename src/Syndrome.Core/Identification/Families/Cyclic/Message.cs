using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>What a coverage takes from each frame of the sample, gathered when it is first needed.</summary>
internal sealed class Message(Scene scene, Field field, Coverage coverage)
{
    private readonly FrameBits?[] _gathered = new FrameBits?[scene.Sample.Length];

    public Coverage Coverage => coverage;

    public FrameBits this[int frame] => _gathered[frame] ??= Gather(scene.Sample[frame]);

    public ulong Compute(Algorithm algorithm, int frame)
    {
        FrameBits bits = this[frame];
        return (ulong)algorithm.Compute(bits.Bytes.AsSpan(0, (bits.Length + 7) / 8), -bits.Length & 7);
    }

    /// <summary>The bits as a polynomial whose first is the highest. The zeros that complete the last byte count.</summary>
    public Polynomial AsPolynomial(int frame, bool reflectIn)
    {
        FrameBits bits = this[frame];
        byte[] bytes = bits.Bytes[..((bits.Length + 7) / 8)];
        for (int i = 0; reflectIn && i < bytes.Length; i++)
        {
            int spare = i == bytes.Length - 1 ? -bits.Length & 7 : 0;
            bytes[i] = (byte)(Words.ReflectEachByte(bytes[i]) << spare);
        }

        return Polynomial.FromBytes(bytes);
    }

    /// <summary>Whether the sample's lengths fix a model's init and xorout, or no other length can occur.</summary>
    public bool Determines(CrcModel model)
    {
        bool hasOneSize = coverage.Extents.All(extent => extent.FixedLength is not null);
        return hasOneSize || InitSpace.IsSettled(model.Modulus, Enumerable.Range(0, _gathered.Length).Select(frame => this[frame].Length), 8);
    }

    private FrameBits Gather(Frame frame)
    {
        var (bytes, length) = coverage.Gather(frame.Bytes, new(0, frame.Length), field.Storage)!.Value;
        return new(bytes, length);
    }
}
