using System.Text;
using Microsoft.AspNetCore.Components.Forms;

namespace Syndrome.Lab.Pages;

public partial class CalculatorPage
{
    private const int MaxFileBytes = 4 << 20, BytesPerStep = 1 << 16, BytesShown = 64;

    // The models that most people look for come first.
    private static readonly Crc[] Catalogue = [.. "crc-32 crc-32c modbus ibm-3740 xmodem kermit crc-8 crc-64/xz".Split(' ').Select(CrcModel.Parse).Union(CrcCatalogue.All).Select(model => new Crc(model))];

    private List<(CrcModel Model, UInt128 Value)> _values = [];
    private IBrowserFile? _file;
    private byte[]? _fileBytes;
    private string? _asRead, _fileError;

    private Field Kind => Input("as", "text");

    private Field Data => Input("data", "123456789");

    private Field Expected => Input("expect");

    private Field Filter => Input("filter");

    private Field Custom => Input("model");

    private Field Code => Input("code");

    private CrcModel? CodeModel => Code.Text != "" && CrcModel.TryParse(Code.Text, out CrcModel? model) && model.Width <= Generation.CodeGenerator.MaxWidth ? model : null;

    protected override void Compute()
    {
        BitString? bits = Kind.Text == "bits" ? Data.Read(BitString.Parse) : null;
        byte[]? bytes = ReadBytes();
        CrcModel? custom = Custom.Read(text => string.IsNullOrWhiteSpace(text) ? null : CrcModel.Parse(text));
        Custom.Hint = CrcCatalogue.NoteOn(Custom.Text);

        // Short input is done in a moment. Its old table stays until then, so that typing does not make the page jump.
        _values = (bits?.Length ?? bytes?.Length) <= BytesShown ? _values : [];
        _asRead = bits is not null ? $"{bits} ({Count(bits.Length, "bit")})"
            : bytes is null ? null
            : $"{HexText.Spaced(bytes.AsSpan(0, Math.Min(bytes.Length, BytesShown)))}{(bytes.Length > BytesShown ? " …" : "")} ({Count(bytes.Length, "byte")})";
        if (_asRead is not null)
        {
            Job.Start(() => ComputeAll(custom is null ? Catalogue : [new(custom), .. Catalogue.Where(crc => crc.Model != custom)], bytes, bits));
        }
    }

    private static string Parameters(CrcModel model) =>
        $"poly {model.Hex(model.Poly)} · init {model.Hex(model.Init)} · xorout {model.Hex(model.XorOut)}"
        + (model.ReflectIn, model.ReflectOut) switch { (true, true) => " · reflected", (true, false) => " · refin", (false, true) => " · refout", _ => "" };

    private byte[]? ReadBytes()
    {
        if (Kind.Text is "bits" or "file")
        {
            return Kind.Text == "file" ? _fileBytes : null;
        }

        if (Kind.Text != "hex")
        {
            byte[]? text = Data.Read(Encoding.UTF8.GetBytes);
            Data.Hint = HexText.LooksLikeHex(Data.Text) ? "This is read as text. If it is hex, choose Hex above." : null;
            return text;
        }

        string? reading = null;
        byte[]? bytes = Data.Read(text => Captures.InlineData.ReadBytes(text, out reading));
        Data.Error = CaptureAdvice.ForPage(Data.Error);
        Data.Hint = reading is null ? null : $"Read as {reading}.";
        return bytes;
    }

    private static string Wire(CrcModel model, UInt128 value) => model.Width % 8 == 0 ? HexText.Spaced(new Crc(model).GetWireBytes(value)) : $"{new Crc(model).GetWireBits(value)}";

    private IEnumerable<double> ComputeAll(Crc[] engines, byte[]? bytes, BitString? bits)
    {
        List<(CrcModel, UInt128)> values = [];
        foreach (Crc crc in engines)
        {
            UInt128 value = bits is null ? crc.Empty : crc.Compute(bits);
            int at = 0;
            do
            {
                value = bytes is null ? value : crc.Append(value, bytes.AsSpan(at, Math.Min(BytesPerStep, bytes.Length - at)));
                yield return (double)values.Count / engines.Length;
            }
            while ((at += BytesPerStep) < bytes?.Length);
            values.Add((crc.Model, value));
        }

        _values = values;
    }

    private (List<(CrcModel Model, UInt128 Value, string? Match)> Rows, UInt128? Expected) Rows()
    {
        UInt128? expected = Expected.Read<UInt128?>(text => string.IsNullOrWhiteSpace(text) ? null : HexText.Number(text));
        HashSet<CrcModel>? wanted = Filter.Text.Trim() == "" ? null : [.. CrcCatalogue.Search(Filter.Text)];
        string? Match(CrcModel model, UInt128 value) => value == expected ? "matches" : model.Width > 8 && model.SwapBytes(value) == expected ? "matches, bytes swapped" : null;
        return ([.. _values.Where(row => row.Model.Name is null || wanted?.Contains(row.Model) != false)
            .Select(row => (row.Model, row.Value, Match: Match(row.Model, row.Value))).OrderBy(row => row.Match is null)], expected);
    }

    private async Task LoadAsync(InputFileChangeEventArgs change)
    {
        (_file, _fileBytes, _fileError) = (change.FileCount > 0 ? change.File : null, null, null);
        Refresh();
        if (_file is not { Size: <= MaxFileBytes } file)
        {
            return;
        }

        try
        {
            var bytes = new byte[file.Size];
            await using Stream stream = file.OpenReadStream(MaxFileBytes);
            await stream.ReadExactlyAsync(bytes);
            _fileBytes = file == _file ? bytes : _fileBytes;
        }
        catch (Exception exception) when (exception is IOException or Microsoft.JSInterop.JSException)
        {
            _fileError = "The browser could not read this file. Is it a folder?";
        }

        Refresh();
    }
}
