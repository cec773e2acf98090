using Syndrome.Captures;

namespace Syndrome.Identification;

/// <summary>The frames to search, in the order they were captured, with their lines and groups.</summary>
internal sealed record FrameList(List<CapturedFrame> Frames, bool IsBits)
{
    /// <summary>Takes all the frames, and stops reading as soon as they pass a limit of the search.</summary>
    /// <exception cref="FormatException">A limit is passed, or there is no frame.</exception>
    public static List<CapturedFrame> Collect(IEnumerable<CapturedFrame> source)
    {
        List<CapturedFrame> frames = [];
        long total = 0;
        foreach (CapturedFrame frame in source)
        {
            frames.Add(frame);
            total += frame.Bytes.Length;
            try
            {
                Capture.RequireRoom(frames.Count, frame.Bytes.Length, total);
            }
            catch (ArgumentException exception)
            {
                throw Captures.Layout.Fault(frame.Line, exception.Message);
            }
        }

        if (frames.Count == 0)
        {
            throw new FormatException("There are no frames.");
        }

        return frames;
    }

    public Capture ToCapture() => new(Frames.Select(frame => (frame.Bytes.ToArray(), frame.Length)), IsBits);
}
