namespace Syndrome;

/// <summary>The value of the POSIX <c>cksum</c> program: CRC-32/CKSUM of the data and then of its length, low byte first, in the fewest bytes.</summary>
internal static class PosixCksum
{
    public const string Name = "posix-cksum";

    /// <summary>Goes on from the CRC of the data alone.</summary>
    public static uint Finish(uint crcOfData, long length)
    {
        uint crc = crcOfData;
        for (long rest = length; rest != 0; rest >>= 8)
        {
            crc = Crc.Crc32Cksum.Append(crc, [(byte)rest]);
        }

        return crc;
    }
}
