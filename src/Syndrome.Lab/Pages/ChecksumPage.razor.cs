namespace Syndrome.Lab.Pages;

public partial class ChecksumPage
{
    private const int MaxWords = 32;

    private ChecksumWords? _words;
    private List<ChecksumLine> _sender = [], _receiver = [];
    private SortedSet<int> _flips = [];
    private int _size;
    private string? _command;

    private Field WordList => Input("words", "7, 11, 12, 0, 6");

    private Field Size => Input("size", "4");

    private Field Flips => Input("flip");

    /// <summary>The words and their checksum.</summary>
    private int WordsSent => _words!.Values.Length + 1;

    private IEnumerable<string> ReceivedWords => _receiver.Take(WordsSent).Select(line => Number(line.Value));

    protected override void Compute()
    {
        (_sender, _receiver, _command) = ([], [], null);
        _size = Size.ReadInteger(OnesComplement.MinWordBits, OnesComplement.MaxWordBits) ?? 0;
        _words = WordList.Read(text => _size > 0 ? ChecksumWords.Parse(text, _size) : null);
        if (_words is null)
        {
            return;
        }

        _command = CommandFor(_words.Values.Select(word => Number(word)));
        if (_words.Values.Length > MaxWords)
        {
            return;
        }

        _sender = ChecksumWorking.Of(_words.Values, _size, isReceiver: false, _words.IsHex);
        if (!_words.IsUnwrappedSum)
        {
            IEnumerable<ChecksumLine> sent = _sender.Take(_words.Values.Length).Append(_sender[^1]);
            _flips = Flips.Positions(WordsSent * _size);
            BitString received = BitString.Parse(string.Concat(sent.Select(line => line.Bits))).Flip(_flips);
            _receiver = ChecksumWorking.Of(OnesComplement.Cut(received, _size), _size, isReceiver: true, _words.IsHex);
        }
    }

    private string CommandFor(IEnumerable<string> words) =>
        $"checksum --word-bits {_size} --words {string.Join(',', words)} --explain";

    private void Flip(int position) => Flips.Toggle(position, WordsSent * _size);

    private string Number(UInt128 value) => _words!.IsHex ? "0x" + $"{(ulong)value:x}".PadLeft((_size + 3) / 4, '0') : $"{(ulong)value}";
}
