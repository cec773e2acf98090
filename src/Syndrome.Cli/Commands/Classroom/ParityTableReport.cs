using System.Text.Json.Nodes;

namespace Syndrome.Cli.Commands;

/// <summary>The sender's parity bits.</summary>
internal sealed class ParityTableReport(ParityTable table) : IReport
{
    private bool IsGrid => table.Data.Count > 1;

    private string? Corner => table.Corner is { } corner ? Drawing.Bit(corner) : null;

    public JsonObject ToJson() => new()
    {
        ["rows"] = $"{table.RowParities}",
        ["columns"] = IsGrid ? $"{table.ColumnParities}" : null,
        ["corner"] = Corner,
        ["encoded"] = Json.Array(table.Encoded, row => $"{row}"),
    };

    public void Print(TextWriter text)
    {
        ParityGrid.Draw(text, table.Encoded, [], []);
        text.WriteLine();

        var answer = new Table().Add("Parity", Drawing.Parity(table.IsOdd));
        if (IsGrid)
        {
            answer.Add("Row parities", $"{table.RowParities}").Add("Column parities", $"{table.ColumnParities}");
        }
        else
        {
            answer.Add("1s in the data", $"{table.Data[0].Weight}").Add("Parity bit", $"{table.RowParities}");
        }

        if (Corner is not null)
        {
            answer.Add("Corner bit", table.IsOdd ? $"{Corner}, which makes the last column odd" : Corner);
        }

        answer.Add("Codeword", string.Join(' ', table.Encoded)).Print(text);
    }
}
