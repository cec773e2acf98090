using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace Syndrome.Cli.Platform;

/// <summary>Gives a new file the owner, group, permissions and extended attributes of the file that it will replace.</summary>
[UnsupportedOSPlatform("windows")]
internal static class FileMetadata
{
    private const uint Unchanged = uint.MaxValue;
    private const int PermissionBits = 0x1ff;

    /// <summary>Linux's limit for one attribute, and for the list of their names.</summary>
    private const int LongestAttribute = 64 * 1024;

    /// <summary>Returns what the system did not let us keep.</summary>
    public static List<string> Copy(SafeFileHandle from, SafeFileHandle to)
    {
        List<string> lost = [];
        Unix.FileStatus old = Unix.Status(from)!.Value;
        Unix.FileStatus fresh = Unix.Status(to)!.Value;
        if (old.Group != fresh.Group && Unix.ChangeOwner(Number(to), Unchanged, old.Group) != 0)
        {
            lost.Add("group");
        }

        if (!CopyAttributes(Number(from), Number(to)))
        {
            lost.Add("extended attributes");
        }

        if ((old.Mode & PermissionBits) != (Unix.Status(to)!.Value.Mode & PermissionBits))
        {
            File.SetUnixFileMode(to, (UnixFileMode)(old.Mode & PermissionBits));
        }

        if (old.User != fresh.User && Unix.ChangeOwner(Number(to), old.User, Unchanged) != 0)
        {
            lost.Add("owner");
        }

        return lost;
    }

    private static int Number(SafeFileHandle file) => (int)file.DangerousGetHandle();

    private static bool CopyAttributes(int from, int to)
    {
        const uint AccessListAndAttributes = 1 | 4;
        if (OperatingSystem.IsMacOS())
        {
            return Unix.CopyMacMetadata(from, to, state: 0, AccessListAndAttributes) == 0;
        }

        return !OperatingSystem.IsLinux() || CopyLinuxAttributes(from, to);
    }

    private static bool CopyLinuxAttributes(int from, int to)
    {
        // An access list is an attribute too. The new file may have inherited one that the old file lacks.
        _ = Unix.RemoveAttribute(to, "system.posix_acl_access\0"u8);

        Span<byte> names = new byte[LongestAttribute];
        Span<byte> value = new byte[LongestAttribute];
        names = names[..(int)Math.Max(0, Unix.ListAttributes(from, names, names.Length))];
        bool keptAll = true;
        while (!names.IsEmpty)
        {
            Span<byte> name = names[..(names.IndexOf((byte)0) + 1)];
            nint length = Unix.GetAttribute(from, name, value, value.Length);
            bool isKept = length >= 0 && Unix.SetAttribute(to, name, value, length, flags: 0) == 0;

            // Security labels are the system's to assign.
            keptAll &= isKept || name.StartsWith("security."u8);
            names = names[name.Length..];
        }

        return keptAll;
    }
}
