using System.Buffers.Binary;

namespace Syndrome.Identification.Images;

/// <summary>A number of 32 bits near the stored value, which may be a length or an address.</summary>
internal readonly record struct NearbyField(int Offset, long Value)
{
    private const int Smallest = 64;

    /// <summary>The fields within reach of a value, in both byte orders.</summary>
    public static IEnumerable<NearbyField> Around(Terrain terrain, long at, int bytes, int reach)
    {
        for (int offset = -reach; offset <= reach; offset += Math.Min(4, bytes))
        {
            bool overlaps = offset > -4 && offset < bytes;
            if (overlaps || terrain.Read(at + offset, 4) is not { } word)
            {
                continue;
            }

            foreach (uint value in new[] { word, BinaryPrimitives.ReverseEndianness(word) })
            {
                if (value >= Smallest && value <= terrain.End + (1 << 21))
                {
                    yield return new(offset, value);
                }
            }
        }
    }
}
