using Syndrome.Captures;

namespace Syndrome.Cli.Commands;

/// <summary>Prints the frames of <c>seal</c> as they come.</summary>
internal sealed class SealReport(JsonStream? json)
{
    public void Add(CapturedFrame frame, bool isBinary)
    {
        if (json is not null)
        {
            json.Add(CaptureInput.ToJson(frame));
            return;
        }

        Terminal.Out.WriteLine(isBinary ? frame.ToBits().ToString() : frame.ToString());
        Terminal.FlushIfWatched();
    }

    public void Finish() => json?.Finish();
}
