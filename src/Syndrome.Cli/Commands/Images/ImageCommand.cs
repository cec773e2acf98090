namespace Syndrome.Cli.Commands;

internal sealed class ImageCommand : Verb
{
    public ImageCommand()
        : base(
            "image",
            "Compute, stamp and verify the CRC that a bootloader checks. It reads Intel HEX, S-records, ELF and raw binary.",
            "image info README.md --base 0x08000000")
    {
        Add(new ImageInfoCommand());
    }
}
