using System.Text;
using Syndrome.Parity;

namespace Syndrome.Lab.Pages;

public partial class ParityPage
{
    // Positions count through the block as it is sent: column parities, row parities, and then the data.
    private static readonly (string Name, string Flips)[] Examples =
    [
        ("No damage", ""),
        ("One error", "37"),
        ("Two errors", "26,53"),
        ("Three that mislead", "26,29,50"),
        ("Four that hide", "26,29,50,53"),
    ];

    private byte[]? _sent;
    private byte[] _received = [], _delivered = [];
    private SortedSet<int> _flips = [];
    private BlockReport _report;

    private Field Data => Input("data", "Networks");

    private Field Flips => Input("flip", "37");

    protected override void Compute()
    {
        byte[]? data = Data.Read(text => Encoding.UTF8.GetBytes(text) is var bytes && bytes.Length is > 0 and <= ParityBlock.DataSize
            ? bytes
            : throw new FormatException($"A block holds from 1 to 8 bytes, and this is {bytes.Length}. For a file, use: syndrome encode parity IN OUT"));
        _sent = data is null ? null : new byte[data.Length + ParityBlock.ParitySize];
        if (_sent is not null)
        {
            ParityBlock.Encode(data, _sent);
            _flips = Flips.Positions(8 * _sent.Length);
            _flips.RemoveWhere(position => position is >= 8 and < 16 && position - 8 >= data!.Length);
            (_received, _delivered) = (BitString.FromBytes(_sent).Flip(_flips).ToBytes(), new byte[data!.Length]);
            _report = ParityBlock.Decode(0, _received, _delivered);
        }
    }

    private bool RowFails(int row) => (_report.FailingRows & (0x80 >> row)) != 0;

    private bool ColumnFails(int column) => (_report.FailingColumns & (0x80 >> column)) != 0;

    private bool IsRepaired(int row, int column) => _report.Outcome == BlockOutcome.DataBitRepaired && RowFails(row) && ColumnFails(column);

    private (string Mood, string Title, string Detail) Judge(byte[] sent)
    {
        string finding = _report.Describe().Replace("uncorrectable: ", "");
        finding = char.ToUpperInvariant(finding[0]) + finding[1..];
        return (_report.Outcome, IsRight: _delivered.AsSpan().SequenceEqual(sent.AsSpan(ParityBlock.ParitySize))) switch
        {
            (BlockOutcome.Clean, true) => ("good", "Intact.", finding),
            (BlockOutcome.Clean, false) => ("bad", "Undetected.", "Every parity agrees, and yet the data is wrong."),
            (BlockOutcome.Uncorrectable, _) => ("caught", "Uncorrectable.", finding),
            (_, true) => ("good", "Repaired.", finding),
            _ => ("bad", "Repaired wrongly.", $"The receiver believes: {finding.ToLowerInvariant()} But there were {_flips.Count} errors, and it delivers wrong data."),
        };
    }
}
