using static Syndrome.Text.Quoting;

namespace Syndrome.Identification;

/// <summary>Says what a search leaves open, and which frames would settle it.</summary>
internal static class Advice
{
    public static IEnumerable<string> For(Capture capture, List<CheckCandidate> candidates, List<CheckCandidate> leads, int? width, bool isComplete)
    {
        if (!isComplete)
        {
            yield return "The time limit ended the search early. Shorter frames are much quicker.";
        }

        foreach (string sentence in candidates is [var best, ..] ? OnBest(capture, best, candidates.ElementAtOrDefault(1)) : OnNothing(capture, leads, width, isComplete))
        {
            yield return sentence;
        }
    }

    private static IEnumerable<string> OnBest(Capture capture, CheckCandidate best, CheckCandidate? second)
    {
        HashSet<int> misfits = [.. best.Misfits];
        int[] counts = [.. capture.Frames.Where(frame => !misfits.Contains(frame.Indexes[0])).CountBy(frame => frame.Length).Select(length => length.Value).OrderDescending()];
        string unit = capture.IsBits && best.IsPacked ? "bit" : "byte";
        if (best is { Kind: CheckKind.Crc, Model.Name: null })
        {
            if (!best.IsDetermined)
            {
                yield return counts.Length == 1
                    ? $"All good frames have one length, so init and xorout are undetermined: this form holds for that length only. Two frames of another length, best one {unit} longer or shorter, would settle them."
                    : $"These lengths leave init and xorout partly undetermined. A frame one {unit} longer or shorter than another would settle them.";
            }
            else if (counts.Skip(1).Sum() == 1)
            {
                yield return "Init and xorout rest on the one frame that has another length. A second such frame would confirm them.";
            }
        }
        else if (!best.IsDetermined)
        {
            yield return counts.Length == 1
                ? "All good frames have one length, which leaves init and xorout undetermined. These are the catalogue's values that fit. A frame of another length would confirm them."
                : $"These lengths leave init and xorout partly undetermined. These are the catalogue's values that fit. A frame one {unit} longer or shorter than another would confirm them.";
        }

        if (best.EvidenceBits < FrameIdentifier.SureBits)
        {
            yield return Invariant($"The evidence is thin. Each further frame with new content adds up to {best.StoredBits} bits.");
        }

        if (second?.EvidenceBits > best.EvidenceBits - 7)
        {
            yield return "The second candidate is nearly as good. Frames with other headers, lengths and contents would tell them apart.";
        }
    }

    private static IEnumerable<string> OnNothing(Capture capture, List<CheckCandidate> leads, int? width, bool isComplete)
    {
        yield return (isComplete ? "Tried" : "The full search tries")
            + Invariant($": the catalogue's models, whole or cut to one byte; any CRC of {(width is null ? $"{FrameIdentifier.MinWidth} to {FrameIdentifier.MaxWidth}" : width)} bits; ")
            + "XOR and sums of 8 and 16 bits; both bit and byte orders; "
            + Invariant($"headers of up to {FrameIdentifier.MaxSkipBytes} bytes and trailers of up to {FrameIdentifier.MaxTrailerBytes}.");
        yield return capture.Frames.Length >= 8 && leads.Count > 0 ? "These frames are too alike to settle it. More with varied contents, in two lengths, usually do."
            : capture.Frames.Length < 8
            ? $"There {(capture.Frames.Length == 1 ? "is" : "are")} only {Count(capture.Frames.Length, "distinct frame")}. Eight or more with varied contents, in two lengths, are usually enough."
            : "The check may stand elsewhere in the frame, or be of another kind. Undo any whitening, escaping or line coding, and keep to one type of frame.";
    }
}
