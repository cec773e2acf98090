using System.Runtime.CompilerServices;

namespace Syndrome.Captures;

/// <summary>The fast path of a log: a line that was read in full stands for all that differ from it only in digits.</summary>
/// <param name="prefix">The text before the data.</param>
/// <param name="suffix">The text after it.</param>
/// <param name="separator">What parts the bytes.</param>
/// <param name="group">Where the prefix has the group.</param>
/// <param name="length">Where it has the number of bytes.</param>
internal sealed class LineTemplate(string prefix, string suffix, char separator, Range? group, Range? length)
{
    private const int MostGroups = 4096;

    private readonly (int Offset, int Length) _group = group?.GetOffsetAndLength(prefix.Length) ?? default;
    private readonly (int Offset, int Length) _length = length?.GetOffsetAndLength(prefix.Length) ?? default;
    private readonly bool _hasHexGroup = group is { } place && prefix[place].Length > 2 && Digits.AreHex(prefix.AsSpan(place));
    private readonly HashSet<string> _groups = [];
    private string? _lastGroup;

    /// <summary>The frame, or null if the line needs a full reading.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CapturedFrame? Read(ReadOnlySpan<char> line, long number)
    {
        if (line.Length <= prefix.Length + suffix.Length || !HasPrefix(line) || !line.EndsWith(suffix))
        {
            return null;
        }

        byte[]? bytes = Digits.Pairs(line[prefix.Length..^suffix.Length], separator);
        if (bytes is null || (_length.Length > 0 && Digits.Number(line.Slice(_length.Offset, _length.Length)) != bytes.Length))
        {
            return null;
        }

        return CapturedFrame.Of(bytes, number, _group.Length == 0 ? null : Group(line.Slice(_group.Offset, _group.Length)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool HasPrefix(ReadOnlySpan<char> line)
    {
        string model = prefix;
        for (int at = 0; at < model.Length; at++)
        {
            char letter = line[at];
            if ((char.IsAsciiDigit(model[at]) && char.IsAsciiDigit(letter)) || letter == model[at])
            {
                continue;
            }

            if (!_hasHexGroup || (uint)(at - _group.Offset) >= _group.Length || !char.IsAsciiHexDigit(letter))
            {
                return false;
            }
        }

        return true;
    }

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
