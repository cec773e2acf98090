namespace Syndrome;

// An engine for each catalogue model, made on first use.
public partial class Crc
{
    /// <summary>CRC-3/GSM, with poly 0x3 and check value 0x4.</summary>
    public static Crc<byte> Crc3Gsm => field ??= new(CrcCatalogue.Get("CRC-3/GSM"));

    /// <summary>CRC-3/ROHC, with poly 0x3 and check value 0x6.</summary>
    public static Crc<byte> Crc3Rohc => field ??= new(CrcCatalogue.Get("CRC-3/ROHC"));

    /// <summary>CRC-4/G-704, with poly 0x3 and check value 0x7.</summary>
    public static Crc<byte> Crc4G704 => field ??= new(CrcCatalogue.Get("CRC-4/G-704"));

    /// <summary>CRC-4/INTERLAKEN, with poly 0x3 and check value 0xb.</summary>
    public static Crc<byte> Crc4Interlaken => field ??= new(CrcCatalogue.Get("CRC-4/INTERLAKEN"));

    /// <summary>CRC-5/EPC-C1G2, with poly 0x09 and check value 0x00.</summary>
    public static Crc<byte> Crc5EpcC1G2 => field ??= new(CrcCatalogue.Get("CRC-5/EPC-C1G2"));

    /// <summary>CRC-5/G-704, with poly 0x15 and check value 0x07.</summary>
    public static Crc<byte> Crc5G704 => field ??= new(CrcCatalogue.Get("CRC-5/G-704"));

    /// <summary>CRC-5/USB, with poly 0x05 and check value 0x19.</summary>
    public static Crc<byte> Crc5Usb => field ??= new(CrcCatalogue.Get("CRC-5/USB"));

    /// <summary>CRC-6/CDMA2000-A, with poly 0x27 and check value 0x0d.</summary>
    public static Crc<byte> Crc6Cdma2000A => field ??= new(CrcCatalogue.Get("CRC-6/CDMA2000-A"));

    /// <summary>CRC-6/CDMA2000-B, with poly 0x07 and check value 0x3b.</summary>
    public static Crc<byte> Crc6Cdma2000B => field ??= new(CrcCatalogue.Get("CRC-6/CDMA2000-B"));

    /// <summary>CRC-6/DARC, with poly 0x19 and check value 0x26.</summary>
    public static Crc<byte> Crc6Darc => field ??= new(CrcCatalogue.Get("CRC-6/DARC"));

    /// <summary>CRC-6/G-704, with poly 0x03 and check value 0x06.</summary>
    public static Crc<byte> Crc6G704 => field ??= new(CrcCatalogue.Get("CRC-6/G-704"));

    /// <summary>CRC-6/GSM, with poly 0x2f and check value 0x13.</summary>
    public static Crc<byte> Crc6Gsm => field ??= new(CrcCatalogue.Get("CRC-6/GSM"));

    /// <summary>CRC-7/MMC, with poly 0x09 and check value 0x75.</summary>
    public static Crc<byte> Crc7Mmc => field ??= new(CrcCatalogue.Get("CRC-7/MMC"));

    /// <summary>CRC-7/ROHC, with poly 0x4f and check value 0x53.</summary>
    public static Crc<byte> Crc7Rohc => field ??= new(CrcCatalogue.Get("CRC-7/ROHC"));

    /// <summary>CRC-7/UMTS, with poly 0x45 and check value 0x61.</summary>
    public static Crc<byte> Crc7Umts => field ??= new(CrcCatalogue.Get("CRC-7/UMTS"));

    /// <summary>CRC-8/AUTOSAR, with poly 0x2f and check value 0xdf.</summary>
    public static Crc<byte> Crc8Autosar => field ??= new(CrcCatalogue.Get("CRC-8/AUTOSAR"));

    /// <summary>CRC-8/BLUETOOTH, with poly 0xa7 and check value 0x26.</summary>
    public static Crc<byte> Crc8Bluetooth => field ??= new(CrcCatalogue.Get("CRC-8/BLUETOOTH"));

    /// <summary>CRC-8/CDMA2000, with poly 0x9b and check value 0xda.</summary>
    public static Crc<byte> Crc8Cdma2000 => field ??= new(CrcCatalogue.Get("CRC-8/CDMA2000"));

    /// <summary>CRC-8/DARC, with poly 0x39 and check value 0x15.</summary>
    public static Crc<byte> Crc8Darc => field ??= new(CrcCatalogue.Get("CRC-8/DARC"));

    /// <summary>CRC-8/DVB-S2, with poly 0xd5 and check value 0xbc.</summary>
    public static Crc<byte> Crc8DvbS2 => field ??= new(CrcCatalogue.Get("CRC-8/DVB-S2"));

    /// <summary>CRC-8/GSM-A, with poly 0x1d and check value 0x37.</summary>
    public static Crc<byte> Crc8GsmA => field ??= new(CrcCatalogue.Get("CRC-8/GSM-A"));

    /// <summary>CRC-8/GSM-B, with poly 0x49 and check value 0x94.</summary>
    public static Crc<byte> Crc8GsmB => field ??= new(CrcCatalogue.Get("CRC-8/GSM-B"));

    /// <summary>CRC-8/HITAG, with poly 0x1d and check value 0xb4.</summary>
    public static Crc<byte> Crc8Hitag => field ??= new(CrcCatalogue.Get("CRC-8/HITAG"));

    /// <summary>CRC-8/I-432-1, with poly 0x07 and check value 0xa1.</summary>
    public static Crc<byte> Crc8I432x1 => field ??= new(CrcCatalogue.Get("CRC-8/I-432-1"));

    /// <summary>CRC-8/I-CODE, with poly 0x1d and check value 0x7e.</summary>
    public static Crc<byte> Crc8ICode => field ??= new(CrcCatalogue.Get("CRC-8/I-CODE"));

    /// <summary>CRC-8/LTE, with poly 0x9b and check value 0xea.</summary>
    public static Crc<byte> Crc8Lte => field ??= new(CrcCatalogue.Get("CRC-8/LTE"));

    /// <summary>CRC-8/MAXIM-DOW, with poly 0x31 and check value 0xa1.</summary>
    public static Crc<byte> Crc8MaximDow => field ??= new(CrcCatalogue.Get("CRC-8/MAXIM-DOW"));

    /// <summary>CRC-8/MIFARE-MAD, with poly 0x1d and check value 0x99.</summary>
    public static Crc<byte> Crc8MifareMad => field ??= new(CrcCatalogue.Get("CRC-8/MIFARE-MAD"));

    /// <summary>CRC-8/NRSC-5, with poly 0x31 and check value 0xf7.</summary>
    public static Crc<byte> Crc8Nrsc5 => field ??= new(CrcCatalogue.Get("CRC-8/NRSC-5"));

    /// <summary>CRC-8/OPENSAFETY, with poly 0x2f and check value 0x3e.</summary>
    public static Crc<byte> Crc8Opensafety => field ??= new(CrcCatalogue.Get("CRC-8/OPENSAFETY"));

    /// <summary>CRC-8/ROHC, with poly 0x07 and check value 0xd0.</summary>
    public static Crc<byte> Crc8Rohc => field ??= new(CrcCatalogue.Get("CRC-8/ROHC"));

    /// <summary>CRC-8/SAE-J1850, with poly 0x1d and check value 0x4b.</summary>
    public static Crc<byte> Crc8SaeJ1850 => field ??= new(CrcCatalogue.Get("CRC-8/SAE-J1850"));

    /// <summary>CRC-8/SMBUS, with poly 0x07 and check value 0xf4.</summary>
    public static Crc<byte> Crc8Smbus => field ??= new(CrcCatalogue.Get("CRC-8/SMBUS"));

    /// <summary>CRC-8/TECH-3250, with poly 0x1d and check value 0x97.</summary>
    public static Crc<byte> Crc8Tech3250 => field ??= new(CrcCatalogue.Get("CRC-8/TECH-3250"));

    /// <summary>CRC-8/WCDMA, with poly 0x9b and check value 0x25.</summary>
    public static Crc<byte> Crc8Wcdma => field ??= new(CrcCatalogue.Get("CRC-8/WCDMA"));

    /// <summary>CRC-10/ATM, with poly 0x233 and check value 0x199.</summary>
    public static Crc<ushort> Crc10Atm => field ??= new(CrcCatalogue.Get("CRC-10/ATM"));

    /// <summary>CRC-10/CDMA2000, with poly 0x3d9 and check value 0x233.</summary>
    public static Crc<ushort> Crc10Cdma2000 => field ??= new(CrcCatalogue.Get("CRC-10/CDMA2000"));

    /// <summary>CRC-10/GSM, with poly 0x175 and check value 0x12a.</summary>
    public static Crc<ushort> Crc10Gsm => field ??= new(CrcCatalogue.Get("CRC-10/GSM"));

    /// <summary>CRC-11/FLEXRAY, with poly 0x385 and check value 0x5a3.</summary>
    public static Crc<ushort> Crc11Flexray => field ??= new(CrcCatalogue.Get("CRC-11/FLEXRAY"));

    /// <summary>CRC-11/UMTS, with poly 0x307 and check value 0x061.</summary>
    public static Crc<ushort> Crc11Umts => field ??= new(CrcCatalogue.Get("CRC-11/UMTS"));

    /// <summary>CRC-12/CDMA2000, with poly 0xf13 and check value 0xd4d.</summary>
    public static Crc<ushort> Crc12Cdma2000 => field ??= new(CrcCatalogue.Get("CRC-12/CDMA2000"));

    /// <summary>CRC-12/DECT, with poly 0x80f and check value 0xf5b.</summary>
    public static Crc<ushort> Crc12Dect => field ??= new(CrcCatalogue.Get("CRC-12/DECT"));

    /// <summary>CRC-12/GSM, with poly 0xd31 and check value 0xb34.</summary>
    public static Crc<ushort> Crc12Gsm => field ??= new(CrcCatalogue.Get("CRC-12/GSM"));

    /// <summary>CRC-12/UMTS, with poly 0x80f and check value 0xdaf.</summary>
    public static Crc<ushort> Crc12Umts => field ??= new(CrcCatalogue.Get("CRC-12/UMTS"));

    /// <summary>CRC-13/BBC, with poly 0x1cf5 and check value 0x04fa.</summary>
    public static Crc<ushort> Crc13Bbc => field ??= new(CrcCatalogue.Get("CRC-13/BBC"));

    /// <summary>CRC-14/DARC, with poly 0x0805 and check value 0x082d.</summary>
    public static Crc<ushort> Crc14Darc => field ??= new(CrcCatalogue.Get("CRC-14/DARC"));

    /// <summary>CRC-14/GSM, with poly 0x202d and check value 0x30ae.</summary>
    public static Crc<ushort> Crc14Gsm => field ??= new(CrcCatalogue.Get("CRC-14/GSM"));

    /// <summary>CRC-15/CAN, with poly 0x4599 and check value 0x059e.</summary>
    public static Crc<ushort> Crc15Can => field ??= new(CrcCatalogue.Get("CRC-15/CAN"));

    /// <summary>CRC-15/MPT1327, with poly 0x6815 and check value 0x2566.</summary>
    public static Crc<ushort> Crc15Mpt1327 => field ??= new(CrcCatalogue.Get("CRC-15/MPT1327"));

    /// <summary>CRC-16/ARC, with poly 0x8005 and check value 0xbb3d.</summary>
    public static Crc<ushort> Crc16Arc => field ??= new(CrcCatalogue.Get("CRC-16/ARC"));

    /// <summary>CRC-16/CDMA2000, with poly 0xc867 and check value 0x4c06.</summary>
    public static Crc<ushort> Crc16Cdma2000 => field ??= new(CrcCatalogue.Get("CRC-16/CDMA2000"));

    /// <summary>CRC-16/CMS, with poly 0x8005 and check value 0xaee7.</summary>
    public static Crc<ushort> Crc16Cms => field ??= new(CrcCatalogue.Get("CRC-16/CMS"));

    /// <summary>CRC-16/DDS-110, with poly 0x8005 and check value 0x9ecf.</summary>
    public static Crc<ushort> Crc16Dds110 => field ??= new(CrcCatalogue.Get("CRC-16/DDS-110"));

    /// <summary>CRC-16/DECT-R, with poly 0x0589 and check value 0x007e.</summary>
    public static Crc<ushort> Crc16DectR => field ??= new(CrcCatalogue.Get("CRC-16/DECT-R"));

    /// <summary>CRC-16/DECT-X, with poly 0x0589 and check value 0x007f.</summary>
    public static Crc<ushort> Crc16DectX => field ??= new(CrcCatalogue.Get("CRC-16/DECT-X"));

    /// <summary>CRC-16/DNP, with poly 0x3d65 and check value 0xea82.</summary>
    public static Crc<ushort> Crc16Dnp => field ??= new(CrcCatalogue.Get("CRC-16/DNP"));

    /// <summary>CRC-16/EN-13757, with poly 0x3d65 and check value 0xc2b7.</summary>
    public static Crc<ushort> Crc16En13757 => field ??= new(CrcCatalogue.Get("CRC-16/EN-13757"));

    /// <summary>CRC-16/GENIBUS, with poly 0x1021 and check value 0xd64e.</summary>
    public static Crc<ushort> Crc16Genibus => field ??= new(CrcCatalogue.Get("CRC-16/GENIBUS"));

    /// <summary>CRC-16/GSM, with poly 0x1021 and check value 0xce3c.</summary>
    public static Crc<ushort> Crc16Gsm => field ??= new(CrcCatalogue.Get("CRC-16/GSM"));

    /// <summary>CRC-16/IBM-3740, with poly 0x1021 and check value 0x29b1.</summary>
    public static Crc<ushort> Crc16Ibm3740 => field ??= new(CrcCatalogue.Get("CRC-16/IBM-3740"));

    /// <summary>CRC-16/IBM-SDLC, with poly 0x1021 and check value 0x906e.</summary>
    public static Crc<ushort> Crc16IbmSdlc => field ??= new(CrcCatalogue.Get("CRC-16/IBM-SDLC"));

    /// <summary>CRC-16/ISO-IEC-14443-3-A, with poly 0x1021 and check value 0xbf05.</summary>
    public static Crc<ushort> Crc16IsoIec14443x3A => field ??= new(CrcCatalogue.Get("CRC-16/ISO-IEC-14443-3-A"));

    /// <summary>CRC-16/KERMIT, with poly 0x1021 and check value 0x2189.</summary>
    public static Crc<ushort> Crc16Kermit => field ??= new(CrcCatalogue.Get("CRC-16/KERMIT"));

    /// <summary>CRC-16/LJ1200, with poly 0x6f63 and check value 0xbdf4.</summary>
    public static Crc<ushort> Crc16Lj1200 => field ??= new(CrcCatalogue.Get("CRC-16/LJ1200"));

    /// <summary>CRC-16/M17, with poly 0x5935 and check value 0x772b.</summary>
    public static Crc<ushort> Crc16M17 => field ??= new(CrcCatalogue.Get("CRC-16/M17"));

    /// <summary>CRC-16/MAXIM-DOW, with poly 0x8005 and check value 0x44c2.</summary>
    public static Crc<ushort> Crc16MaximDow => field ??= new(CrcCatalogue.Get("CRC-16/MAXIM-DOW"));

    /// <summary>CRC-16/MCRF4XX, with poly 0x1021 and check value 0x6f91.</summary>
    public static Crc<ushort> Crc16Mcrf4Xx => field ??= new(CrcCatalogue.Get("CRC-16/MCRF4XX"));

    /// <summary>CRC-16/MODBUS, with poly 0x8005 and check value 0x4b37.</summary>
    public static Crc<ushort> Crc16Modbus => field ??= new(CrcCatalogue.Get("CRC-16/MODBUS"));

    /// <summary>CRC-16/NRSC-5, with poly 0x080b and check value 0xa066.</summary>
    public static Crc<ushort> Crc16Nrsc5 => field ??= new(CrcCatalogue.Get("CRC-16/NRSC-5"));

    /// <summary>CRC-16/OPENSAFETY-A, with poly 0x5935 and check value 0x5d38.</summary>
    public static Crc<ushort> Crc16OpensafetyA => field ??= new(CrcCatalogue.Get("CRC-16/OPENSAFETY-A"));

    /// <summary>CRC-16/OPENSAFETY-B, with poly 0x755b and check value 0x20fe.</summary>
    public static Crc<ushort> Crc16OpensafetyB => field ??= new(CrcCatalogue.Get("CRC-16/OPENSAFETY-B"));

    /// <summary>CRC-16/PROFIBUS, with poly 0x1dcf and check value 0xa819.</summary>
    public static Crc<ushort> Crc16Profibus => field ??= new(CrcCatalogue.Get("CRC-16/PROFIBUS"));

    /// <summary>CRC-16/RIELLO, with poly 0x1021 and check value 0x63d0.</summary>
    public static Crc<ushort> Crc16Riello => field ??= new(CrcCatalogue.Get("CRC-16/RIELLO"));

    /// <summary>CRC-16/SPI-FUJITSU, with poly 0x1021 and check value 0xe5cc.</summary>
    public static Crc<ushort> Crc16SpiFujitsu => field ??= new(CrcCatalogue.Get("CRC-16/SPI-FUJITSU"));

    /// <summary>CRC-16/T10-DIF, with poly 0x8bb7 and check value 0xd0db.</summary>
    public static Crc<ushort> Crc16T10Dif => field ??= new(CrcCatalogue.Get("CRC-16/T10-DIF"));

    /// <summary>CRC-16/TELEDISK, with poly 0xa097 and check value 0x0fb3.</summary>
    public static Crc<ushort> Crc16Teledisk => field ??= new(CrcCatalogue.Get("CRC-16/TELEDISK"));

    /// <summary>CRC-16/TMS37157, with poly 0x1021 and check value 0x26b1.</summary>
    public static Crc<ushort> Crc16Tms37157 => field ??= new(CrcCatalogue.Get("CRC-16/TMS37157"));

    /// <summary>CRC-16/UMTS, with poly 0x8005 and check value 0xfee8.</summary>
    public static Crc<ushort> Crc16Umts => field ??= new(CrcCatalogue.Get("CRC-16/UMTS"));

    /// <summary>CRC-16/USB, with poly 0x8005 and check value 0xb4c8.</summary>
    public static Crc<ushort> Crc16Usb => field ??= new(CrcCatalogue.Get("CRC-16/USB"));

    /// <summary>CRC-16/XMODEM, with poly 0x1021 and check value 0x31c3.</summary>
    public static Crc<ushort> Crc16Xmodem => field ??= new(CrcCatalogue.Get("CRC-16/XMODEM"));

    /// <summary>CRC-17/CAN-FD, with poly 0x1685b and check value 0x04f03.</summary>
    public static Crc<uint> Crc17CanFd => field ??= new(CrcCatalogue.Get("CRC-17/CAN-FD"));

    /// <summary>CRC-21/CAN-FD, with poly 0x102899 and check value 0x0ed841.</summary>
    public static Crc<uint> Crc21CanFd => field ??= new(CrcCatalogue.Get("CRC-21/CAN-FD"));

    /// <summary>CRC-24/BLE, with poly 0x00065b and check value 0xc25a56.</summary>
    public static Crc<uint> Crc24Ble => field ??= new(CrcCatalogue.Get("CRC-24/BLE"));

    /// <summary>CRC-24/FLEXRAY-A, with poly 0x5d6dcb and check value 0x7979bd.</summary>
    public static Crc<uint> Crc24FlexrayA => field ??= new(CrcCatalogue.Get("CRC-24/FLEXRAY-A"));

    /// <summary>CRC-24/FLEXRAY-B, with poly 0x5d6dcb and check value 0x1f23b8.</summary>
    public static Crc<uint> Crc24FlexrayB => field ??= new(CrcCatalogue.Get("CRC-24/FLEXRAY-B"));

    /// <summary>CRC-24/INTERLAKEN, with poly 0x328b63 and check value 0xb4f3e6.</summary>
    public static Crc<uint> Crc24Interlaken => field ??= new(CrcCatalogue.Get("CRC-24/INTERLAKEN"));

    /// <summary>CRC-24/LTE-A, with poly 0x864cfb and check value 0xcde703.</summary>
    public static Crc<uint> Crc24LteA => field ??= new(CrcCatalogue.Get("CRC-24/LTE-A"));

    /// <summary>CRC-24/LTE-B, with poly 0x800063 and check value 0x23ef52.</summary>
    public static Crc<uint> Crc24LteB => field ??= new(CrcCatalogue.Get("CRC-24/LTE-B"));

    /// <summary>CRC-24/OPENPGP, with poly 0x864cfb and check value 0x21cf02.</summary>
    public static Crc<uint> Crc24Openpgp => field ??= new(CrcCatalogue.Get("CRC-24/OPENPGP"));

    /// <summary>CRC-24/OS-9, with poly 0x800063 and check value 0x200fa5.</summary>
    public static Crc<uint> Crc24Os9 => field ??= new(CrcCatalogue.Get("CRC-24/OS-9"));

    /// <summary>CRC-30/CDMA, with poly 0x2030b9c7 and check value 0x04c34abf.</summary>
    public static Crc<uint> Crc30Cdma => field ??= new(CrcCatalogue.Get("CRC-30/CDMA"));

    /// <summary>CRC-31/PHILIPS, with poly 0x04c11db7 and check value 0x0ce9e46c.</summary>
    public static Crc<uint> Crc31Philips => field ??= new(CrcCatalogue.Get("CRC-31/PHILIPS"));

    /// <summary>CRC-32/AIXM, with poly 0x814141ab and check value 0x3010bf7f.</summary>
    public static Crc<uint> Crc32Aixm => field ??= new(CrcCatalogue.Get("CRC-32/AIXM"));

    /// <summary>CRC-32/AUTOSAR, with poly 0xf4acfb13 and check value 0x1697d06a.</summary>
    public static Crc<uint> Crc32Autosar => field ??= new(CrcCatalogue.Get("CRC-32/AUTOSAR"));

    /// <summary>CRC-32/BASE91-D, with poly 0xa833982b and check value 0x87315576.</summary>
    public static Crc<uint> Crc32Base91D => field ??= new(CrcCatalogue.Get("CRC-32/BASE91-D"));

    /// <summary>CRC-32/BZIP2, with poly 0x04c11db7 and check value 0xfc891918.</summary>
    public static Crc<uint> Crc32Bzip2 => field ??= new(CrcCatalogue.Get("CRC-32/BZIP2"));

    /// <summary>CRC-32/CD-ROM-EDC, with poly 0x8001801b and check value 0x6ec2edc4.</summary>
    public static Crc<uint> Crc32CdRomEdc => field ??= new(CrcCatalogue.Get("CRC-32/CD-ROM-EDC"));

    /// <summary>CRC-32/CKSUM, with poly 0x04c11db7 and check value 0x765e7680.</summary>
    public static Crc<uint> Crc32Cksum => field ??= new(CrcCatalogue.Get("CRC-32/CKSUM"));

    /// <summary>CRC-32/ISCSI, with poly 0x1edc6f41 and check value 0xe3069283.</summary>
    public static Crc<uint> Crc32Iscsi => field ??= new(CrcCatalogue.Get("CRC-32/ISCSI"));

    /// <summary>CRC-32/ISO-HDLC, with poly 0x04c11db7 and check value 0xcbf43926.</summary>
    public static Crc<uint> Crc32IsoHdlc => field ??= new(CrcCatalogue.Get("CRC-32/ISO-HDLC"));

    /// <summary>CRC-32/JAMCRC, with poly 0x04c11db7 and check value 0x340bc6d9.</summary>
    public static Crc<uint> Crc32Jamcrc => field ??= new(CrcCatalogue.Get("CRC-32/JAMCRC"));

    /// <summary>CRC-32/MEF, with poly 0x741b8cd7 and check value 0xd2c22f51.</summary>
    public static Crc<uint> Crc32Mef => field ??= new(CrcCatalogue.Get("CRC-32/MEF"));

    /// <summary>CRC-32/MPEG-2, with poly 0x04c11db7 and check value 0x0376e6e7.</summary>
    public static Crc<uint> Crc32Mpeg2 => field ??= new(CrcCatalogue.Get("CRC-32/MPEG-2"));

    /// <summary>CRC-32/XFER, with poly 0x000000af and check value 0xbd0be338.</summary>
    public static Crc<uint> Crc32Xfer => field ??= new(CrcCatalogue.Get("CRC-32/XFER"));

    /// <summary>CRC-40/GSM, with poly 0x0004820009 and check value 0xd4164fc646.</summary>
    public static Crc<ulong> Crc40Gsm => field ??= new(CrcCatalogue.Get("CRC-40/GSM"));

    /// <summary>CRC-64/ECMA-182, with poly 0x42f0e1eba9ea3693 and check value 0x6c40df5f0b497347.</summary>
    public static Crc<ulong> Crc64Ecma182 => field ??= new(CrcCatalogue.Get("CRC-64/ECMA-182"));

    /// <summary>CRC-64/GO-ISO, with poly 0x000000000000001b and check value 0xb90956c775a41001.</summary>
    public static Crc<ulong> Crc64GoIso => field ??= new(CrcCatalogue.Get("CRC-64/GO-ISO"));

    /// <summary>CRC-64/MS, with poly 0x259c84cba6426349 and check value 0x75d4b74f024eceea.</summary>
    public static Crc<ulong> Crc64Ms => field ??= new(CrcCatalogue.Get("CRC-64/MS"));

    /// <summary>CRC-64/NVME, with poly 0xad93d23594c93659 and check value 0xae8b14860a799888.</summary>
    public static Crc<ulong> Crc64Nvme => field ??= new(CrcCatalogue.Get("CRC-64/NVME"));

    /// <summary>CRC-64/REDIS, with poly 0xad93d23594c935a9 and check value 0xe9c6d914c4b8d9ca.</summary>
    public static Crc<ulong> Crc64Redis => field ??= new(CrcCatalogue.Get("CRC-64/REDIS"));

    /// <summary>CRC-64/WE, with poly 0x42f0e1eba9ea3693 and check value 0x62ec59e3f1a4f00a.</summary>
    public static Crc<ulong> Crc64We => field ??= new(CrcCatalogue.Get("CRC-64/WE"));

    /// <summary>CRC-64/XZ, with poly 0x42f0e1eba9ea3693 and check value 0x995dc9bbdf1939fa.</summary>
    public static Crc<ulong> Crc64Xz => field ??= new(CrcCatalogue.Get("CRC-64/XZ"));

    /// <summary>CRC-82/DARC, with poly 0x0308c0111011401440411 and check value 0x09ea83f625023801fd612.</summary>
    public static Crc<UInt128> Crc82Darc => field ??= new(CrcCatalogue.Get("CRC-82/DARC"));
}
