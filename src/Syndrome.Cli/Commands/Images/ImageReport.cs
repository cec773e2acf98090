using Syndrome.Images;

namespace Syndrome.Cli.Commands;

internal static class ImageReport
{
    public static string Describe(AddressRange range) => $"{range} ({range.Length:N0} {(range.Length == 1 ? "byte" : "bytes")})";
}
