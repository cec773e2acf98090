using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Syndrome.Captures;

/// <summary>The fast path of a log: a line that was read in full stands for all that differ from it only in digits.</summary>
/// <param name="prefix">The text before the data.</param>
/// <param name="suffix">The text after it.</param>
/// <param name="separator">What parts the bytes.</param>
/// <param name="group">Where the prefix has the group.</param>
/// <param name="length">Where it has the number of bytes.</param>
internal sealed class LineTemplate(string prefix, string suffix, char separator, Range? group, Range? length)
{
    private const int MostGroups = 4096, BlockBytes = 1024;

    private readonly (int Offset, int Length) _group = group?.GetOffsetAndLength(prefix.Length) ?? default;
    private readonly (int Offset, int Length) _length = length?.GetOffsetAndLength(prefix.Length) ?? default;
    private readonly bool _hasHexGroup = IsHexGroup(prefix, group);

    // Each letter of a line's prefix must lie from the lowest letter for its place to so many above it.
    private readonly ushort[] _lowest = [.. Ranges(prefix, group).Select(range => (ushort)range.Lowest)];
    private readonly ushort[] _spread = [.. Ranges(prefix, group).Select(range => (ushort)(range.Highest - range.Lowest))];
    private readonly HashSet<string> _groups = [];
    private string? _lastGroup;

    // Frames share a block of bytes, which saves an allocation for each.
    private byte[] _block = [];
    private int _used;

    /// <summary>The frame, or null if the line needs a full reading.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CapturedFrame? Read(ReadOnlySpan<char> line, long number)
    {
        if (line.Length <= prefix.Length + suffix.Length || !HasPrefix(line) || !line.EndsWith(suffix))
        {
            return null;
        }

        ReadOnlySpan<char> data = line[prefix.Length..^suffix.Length];
        int count = Digits.CountPairs(data.Length, separator);
        if (count == 0 || (_length.Length > 0 && Digits.Number(line.Slice(_length.Offset, _length.Length)) != count))
        {
            return null;
        }

        if (_used + count > _block.Length)
        {
            _block = new byte[Math.Max(count, BlockBytes)];
            _used = 0;
        }

        if (!Digits.TryPairs(data, separator, _block.AsSpan(_used, count)))
        {
            return null;
        }

        var bytes = new ReadOnlyMemory<byte>(_block, _used, count);
        _used += count;
        return new(bytes, 8 * count, number, _group.Length == 0 ? null : Group(line.Slice(_group.Offset, _group.Length)));
    }

    private static bool IsHexGroup(string prefix, Range? group) =>
        group is { } place && prefix[place].Length > 2 && Digits.AreHex(prefix.AsSpan(place));

    private static IEnumerable<(char Lowest, char Highest)> Ranges(string prefix, Range? group)
    {
        var (offset, length) = IsHexGroup(prefix, group) ? group!.Value.GetOffsetAndLength(prefix.Length) : default;
        foreach (var (at, letter) in prefix.Index())
        {
            if (at >= offset && at < offset + length)
            {
                yield return ('0', 'f');
            }
            else
            {
                yield return char.IsAsciiDigit(letter) ? ('0', '9') : (letter, letter);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool HasPrefix(ReadOnlySpan<char> line)
    {
        ReadOnlySpan<ushort> letters = MemoryMarshal.Cast<char, ushort>(line[..prefix.Length]);
        int at = 0;
        for (; at + Vector128<ushort>.Count <= letters.Length; at += Vector128<ushort>.Count)
        {
            if (Vector128.GreaterThanAny(Vector128.Create(letters[at..]) - Vector128.Create(_lowest, at), Vector128.Create(_spread, at)))
            {
                return false;
            }
        }

        for (; at < letters.Length; at++)
        {
            if ((ushort)(letters[at] - _lowest[at]) > _spread[at])
            {
                return false;
            }
        }

        return !_hasHexGroup || Digits.AreHex(line.Slice(_group.Offset, _group.Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private string Group(ReadOnlySpan<char> name)
    {
        if (name.SequenceEqual(_lastGroup) || _groups.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out _lastGroup))
        {
            return _lastGroup!;
        }

        _lastGroup = name.ToString();
        if (_groups.Count < MostGroups)
        {
            _groups.Add(_lastGroup);
        }

        return _lastGroup;
    }
}
