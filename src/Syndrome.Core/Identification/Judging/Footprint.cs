using Syndrome.Rules;

namespace Syndrome.Identification;

/// <summary>The bits that checks take up and cover, in a frame of some length.</summary>
internal static class Footprint
{
    public static bool Overlap(Check check, Storage field, int length) =>
        Fields(check, length).Any(start => Overlap(start, check.Storage, field.StartIn(length), field));

    public static bool Overlap(Check left, Check right, int length) =>
        Fields(left, length).Any(one => Fields(right, length).Any(other => Overlap(one, left.Storage, other, right.Storage)));

    /// <summary>Where each of a check's fields starts.</summary>
    public static IEnumerable<int> Fields(Check check, int length) => (check.Blocks(length) ?? []).Select(check.FieldStart);

    /// <summary>The positions, in the scene's shortest frame, of the bits that vary and that a check covers.</summary>
    public static HashSet<int> Inputs(Check check, Scene scene)
    {
        BitRole[] roles = BitRoles.Of([check], scene.Shortest) ?? [];
        return [.. Enumerable.Range(0, roles.Length).Where(at => roles[at] == BitRole.Covered && Varies(at, scene))];
    }

    /// <summary>The positions, in the scene's shortest frame, of the bits that vary and that no check covers or holds.</summary>
    public static List<int> Unexplained(IEnumerable<Check> checks, Scene scene)
    {
        BitRole[] roles = BitRoles.Of(checks, scene.Shortest) ?? new BitRole[scene.Shortest];
        return [.. Enumerable.Range(0, roles.Length).Where(at => roles[at] == BitRole.Outside && Varies(at, scene))];
    }

    /// <summary>Whether another check covers all of a check's field.</summary>
    public static bool IsInside(Check check, Check outer, int length) =>
        BitRoles.Of([outer], length) is { } roles
        && Fields(check, length).All(start => !roles.AsSpan(start, check.Storage.FieldBits).ContainsAnyExcept(BitRole.Covered));

    // In frames of several lengths, a header is constant from the start, and a trailer from the end.
    private static bool Varies(int position, Scene scene) =>
        scene.Variation.Varies(position) && scene.Variation.Varies(position - scene.Shortest);

    private static bool Overlap(int leftStart, Storage left, int rightStart, Storage right)
    {
        int end = Math.Min(leftStart + left.FieldBits, rightStart + right.FieldBits);
        for (int at = Math.Max(leftStart, rightStart); at < end; at++)
        {
            if (left.Holds(at - leftStart) && right.Holds(at - rightStart))
            {
                return true;
            }
        }

        return false;
    }
}
