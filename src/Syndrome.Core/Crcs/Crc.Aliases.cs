namespace Syndrome;

// The catalogue's other names for its models.
public partial class Crc
{
    /// <summary>CRC-4/ITU, another name for CRC-4/G-704.</summary>
    public static Crc<byte> Crc4Itu => Crc4G704;

    /// <summary>CRC-5/EPC, another name for CRC-5/EPC-C1G2.</summary>
    public static Crc<byte> Crc5Epc => Crc5EpcC1G2;

    /// <summary>CRC-5/ITU, another name for CRC-5/G-704.</summary>
    public static Crc<byte> Crc5Itu => Crc5G704;

    /// <summary>CRC-6/ITU, another name for CRC-6/G-704.</summary>
    public static Crc<byte> Crc6Itu => Crc6G704;

    /// <summary>CRC-7, another name for CRC-7/MMC.</summary>
    public static Crc<byte> Crc7 => Crc7Mmc;

    /// <summary>CRC-8/ITU, another name for CRC-8/I-432-1.</summary>
    public static Crc<byte> Crc8Itu => Crc8I432x1;

    /// <summary>CRC-8/MAXIM, another name for CRC-8/MAXIM-DOW.</summary>
    public static Crc<byte> Crc8Maxim => Crc8MaximDow;

    /// <summary>DOW-CRC, another name for CRC-8/MAXIM-DOW.</summary>
    public static Crc<byte> DowCrc => Crc8MaximDow;

    /// <summary>CRC-8, another name for CRC-8/SMBUS.</summary>
    public static Crc<byte> Crc8 => Crc8Smbus;

    /// <summary>CRC-8/AES, another name for CRC-8/TECH-3250.</summary>
    public static Crc<byte> Crc8Aes => Crc8Tech3250;

    /// <summary>CRC-8/EBU, another name for CRC-8/TECH-3250.</summary>
    public static Crc<byte> Crc8Ebu => Crc8Tech3250;

    /// <summary>CRC-10, another name for CRC-10/ATM.</summary>
    public static Crc<ushort> Crc10 => Crc10Atm;

    /// <summary>CRC-10/I-610, another name for CRC-10/ATM.</summary>
    public static Crc<ushort> Crc10I610 => Crc10Atm;

    /// <summary>CRC-11, another name for CRC-11/FLEXRAY.</summary>
    public static Crc<ushort> Crc11 => Crc11Flexray;

    /// <summary>X-CRC-12, another name for CRC-12/DECT.</summary>
    public static Crc<ushort> XCrc12 => Crc12Dect;

    /// <summary>CRC-12/3GPP, another name for CRC-12/UMTS.</summary>
    public static Crc<ushort> Crc12x3Gpp => Crc12Umts;

    /// <summary>CRC-15, another name for CRC-15/CAN.</summary>
    public static Crc<ushort> Crc15 => Crc15Can;

    /// <summary>ARC, another name for CRC-16/ARC.</summary>
    public static Crc<ushort> Arc => Crc16Arc;

    /// <summary>CRC-16, another name for CRC-16/ARC.</summary>
    public static Crc<ushort> Crc16 => Crc16Arc;

    /// <summary>CRC-16/LHA, another name for CRC-16/ARC.</summary>
    public static Crc<ushort> Crc16Lha => Crc16Arc;

    /// <summary>CRC-IBM, another name for CRC-16/ARC.</summary>
    public static Crc<ushort> CrcIbm => Crc16Arc;

    /// <summary>R-CRC-16, another name for CRC-16/DECT-R.</summary>
    public static Crc<ushort> RCrc16 => Crc16DectR;

    /// <summary>X-CRC-16, another name for CRC-16/DECT-X.</summary>
    public static Crc<ushort> XCrc16 => Crc16DectX;

    /// <summary>CRC-16/DARC, another name for CRC-16/GENIBUS.</summary>
    public static Crc<ushort> Crc16Darc => Crc16Genibus;

    /// <summary>CRC-16/EPC, another name for CRC-16/GENIBUS.</summary>
    public static Crc<ushort> Crc16Epc => Crc16Genibus;

    /// <summary>CRC-16/EPC-C1G2, another name for CRC-16/GENIBUS.</summary>
    public static Crc<ushort> Crc16EpcC1G2 => Crc16Genibus;

    /// <summary>CRC-16/I-CODE, another name for CRC-16/GENIBUS.</summary>
    public static Crc<ushort> Crc16ICode => Crc16Genibus;

    /// <summary>CRC-16/AUTOSAR, another name for CRC-16/IBM-3740.</summary>
    public static Crc<ushort> Crc16Autosar => Crc16Ibm3740;

    /// <summary>CRC-16/CCITT-FALSE, another name for CRC-16/IBM-3740.</summary>
    public static Crc<ushort> Crc16CcittFalse => Crc16Ibm3740;

    /// <summary>CRC-16/ISO-HDLC, another name for CRC-16/IBM-SDLC.</summary>
    public static Crc<ushort> Crc16IsoHdlc => Crc16IbmSdlc;

    /// <summary>CRC-16/ISO-IEC-14443-3-B, another name for CRC-16/IBM-SDLC.</summary>
    public static Crc<ushort> Crc16IsoIec14443x3B => Crc16IbmSdlc;

    /// <summary>CRC-16/X-25, another name for CRC-16/IBM-SDLC.</summary>
    public static Crc<ushort> Crc16X25 => Crc16IbmSdlc;

    /// <summary>CRC-B, another name for CRC-16/IBM-SDLC.</summary>
    public static Crc<ushort> CrcB => Crc16IbmSdlc;

    /// <summary>X-25, another name for CRC-16/IBM-SDLC.</summary>
    public static Crc<ushort> X25 => Crc16IbmSdlc;

    /// <summary>CRC-A, another name for CRC-16/ISO-IEC-14443-3-A.</summary>
    public static Crc<ushort> CrcA => Crc16IsoIec14443x3A;

    /// <summary>CRC-16/BLUETOOTH, another name for CRC-16/KERMIT.</summary>
    public static Crc<ushort> Crc16Bluetooth => Crc16Kermit;

    /// <summary>CRC-16/CCITT, another name for CRC-16/KERMIT.</summary>
    public static Crc<ushort> Crc16Ccitt => Crc16Kermit;

    /// <summary>CRC-16/CCITT-TRUE, another name for CRC-16/KERMIT.</summary>
    public static Crc<ushort> Crc16CcittTrue => Crc16Kermit;

    /// <summary>CRC-16/V-41-LSB, another name for CRC-16/KERMIT.</summary>
    public static Crc<ushort> Crc16V41Lsb => Crc16Kermit;

    /// <summary>CRC-CCITT, another name for CRC-16/KERMIT.</summary>
    public static Crc<ushort> CrcCcitt => Crc16Kermit;

    /// <summary>KERMIT, another name for CRC-16/KERMIT.</summary>
    public static Crc<ushort> Kermit => Crc16Kermit;

    /// <summary>CRC-16/MAXIM, another name for CRC-16/MAXIM-DOW.</summary>
    public static Crc<ushort> Crc16Maxim => Crc16MaximDow;

    /// <summary>MODBUS, another name for CRC-16/MODBUS.</summary>
    public static Crc<ushort> Modbus => Crc16Modbus;

    /// <summary>CRC-16/IEC-61158-2, another name for CRC-16/PROFIBUS.</summary>
    public static Crc<ushort> Crc16Iec61158x2 => Crc16Profibus;

    /// <summary>CRC-16/AUG-CCITT, another name for CRC-16/SPI-FUJITSU.</summary>
    public static Crc<ushort> Crc16AugCcitt => Crc16SpiFujitsu;

    /// <summary>CRC-16/BUYPASS, another name for CRC-16/UMTS.</summary>
    public static Crc<ushort> Crc16Buypass => Crc16Umts;

    /// <summary>CRC-16/VERIFONE, another name for CRC-16/UMTS.</summary>
    public static Crc<ushort> Crc16Verifone => Crc16Umts;

    /// <summary>CRC-16/ACORN, another name for CRC-16/XMODEM.</summary>
    public static Crc<ushort> Crc16Acorn => Crc16Xmodem;

    /// <summary>CRC-16/LTE, another name for CRC-16/XMODEM.</summary>
    public static Crc<ushort> Crc16Lte => Crc16Xmodem;

    /// <summary>CRC-16/V-41-MSB, another name for CRC-16/XMODEM.</summary>
    public static Crc<ushort> Crc16V41Msb => Crc16Xmodem;

    /// <summary>XMODEM, another name for CRC-16/XMODEM.</summary>
    public static Crc<ushort> Xmodem => Crc16Xmodem;

    /// <summary>ZMODEM, another name for CRC-16/XMODEM.</summary>
    public static Crc<ushort> Zmodem => Crc16Xmodem;

    /// <summary>CRC-24, another name for CRC-24/OPENPGP.</summary>
    public static Crc<uint> Crc24 => Crc24Openpgp;

    /// <summary>CRC-32Q, another name for CRC-32/AIXM.</summary>
    public static Crc<uint> Crc32Q => Crc32Aixm;

    /// <summary>CRC-32D, another name for CRC-32/BASE91-D.</summary>
    public static Crc<uint> Crc32D => Crc32Base91D;

    /// <summary>CRC-32/AAL5, another name for CRC-32/BZIP2.</summary>
    public static Crc<uint> Crc32Aal5 => Crc32Bzip2;

    /// <summary>CRC-32/DECT-B, another name for CRC-32/BZIP2.</summary>
    public static Crc<uint> Crc32DectB => Crc32Bzip2;

    /// <summary>B-CRC-32, another name for CRC-32/BZIP2.</summary>
    public static Crc<uint> BCrc32 => Crc32Bzip2;

    /// <summary>CKSUM, another name for CRC-32/CKSUM.</summary>
    public static Crc<uint> Cksum => Crc32Cksum;

    /// <summary>CRC-32/POSIX, another name for CRC-32/CKSUM.</summary>
    public static Crc<uint> Crc32Posix => Crc32Cksum;

    /// <summary>CRC-32/BASE91-C, another name for CRC-32/ISCSI.</summary>
    public static Crc<uint> Crc32Base91C => Crc32Iscsi;

    /// <summary>CRC-32/CASTAGNOLI, another name for CRC-32/ISCSI.</summary>
    public static Crc<uint> Crc32Castagnoli => Crc32Iscsi;

    /// <summary>CRC-32/INTERLAKEN, another name for CRC-32/ISCSI.</summary>
    public static Crc<uint> Crc32Interlaken => Crc32Iscsi;

    /// <summary>CRC-32C, another name for CRC-32/ISCSI.</summary>
    public static Crc<uint> Crc32C => Crc32Iscsi;

    /// <summary>CRC-32/NVME, another name for CRC-32/ISCSI.</summary>
    public static Crc<uint> Crc32Nvme => Crc32Iscsi;

    /// <summary>CRC-32, another name for CRC-32/ISO-HDLC.</summary>
    public static Crc<uint> Crc32 => Crc32IsoHdlc;

    /// <summary>CRC-32/ADCCP, another name for CRC-32/ISO-HDLC.</summary>
    public static Crc<uint> Crc32Adccp => Crc32IsoHdlc;

    /// <summary>CRC-32/V-42, another name for CRC-32/ISO-HDLC.</summary>
    public static Crc<uint> Crc32V42 => Crc32IsoHdlc;

    /// <summary>CRC-32/XZ, another name for CRC-32/ISO-HDLC.</summary>
    public static Crc<uint> Crc32Xz => Crc32IsoHdlc;

    /// <summary>PKZIP, another name for CRC-32/ISO-HDLC.</summary>
    public static Crc<uint> Pkzip => Crc32IsoHdlc;

    /// <summary>JAMCRC, another name for CRC-32/JAMCRC.</summary>
    public static Crc<uint> Jamcrc => Crc32Jamcrc;

    /// <summary>XFER, another name for CRC-32/XFER.</summary>
    public static Crc<uint> Xfer => Crc32Xfer;

    /// <summary>CRC-64, another name for CRC-64/ECMA-182.</summary>
    public static Crc<ulong> Crc64 => Crc64Ecma182;

    /// <summary>CRC-64/GO-ECMA, another name for CRC-64/XZ.</summary>
    public static Crc<ulong> Crc64GoEcma => Crc64Xz;
}
