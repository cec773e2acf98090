using Syndrome.Rules;
using Syndrome.Text;

namespace Syndrome.Cli.Commands;

/// <summary>What one model made of one input: a value, a verdict, or both.</summary>
internal sealed record CrcResult(Crc Engine, UInt128? Value)
{
    public string Label
    {
        get => field ?? Model.Label;
        init;
    }

    public bool? Valid { get; init; }

    /// <summary>Whether the expected value is this one with its bytes swapped.</summary>
    public bool IsSwapped { get; init; }

    /// <summary>For a failed verdict: a reading of the input under which it would have been good.</summary>
    public string? NearMiss { get; init; }

    public CrcModel Model => Engine.Model;

    public byte[]? Wire => Value is { } value && Model.Width % 8 == 0 ? Engine.GetWireBytes(value) : null;

    public string Write(ValueFormat format) => ValueText.Write(Value!.Value, Model.Width, format);
}

/// <summary>Computes or verifies an input under one model or many. Of many, it keeps those that do not fail.</summary>
internal sealed class CrcJudge(Crc[] engines)
{
    public bool Verifies { get; init; }

    public ValueText? Expected { get; init; }

    public ValueFormat Format { get; init; }

    public bool TriesAll => engines.Length > 1;

    private bool ReadsOnce => !(Verifies && TriesAll);

    public CrcResult[] Judge(Inline inline)
    {
        if (Verifies)
        {
            return Keep(engines.Select(engine => Verify(engine, inline)));
        }

        UInt128[] values = Array.ConvertAll(engines, engine => inline.Bits is { } bits ? engine.Compute(bits) : engine.Compute(inline.Bytes));
        return Compare(values, inline.Bytes?.Length);
    }

    public CrcResult[] Judge(string path)
    {
        if (Directory.Exists(SystemPath.OrNull(path)))
        {
            throw new Failure($"Cannot read '{path}': it is a directory. Add -r for the files in it.");
        }

        if (ReadsOnce)
        {
            return InputFile.Read(path, Judge);
        }

        using Stream whole = InputFile.Measured(InputFile.Open(path));
        return Keep(engines.Select(engine =>
        {
            whole.Position = 0;
            return Verify(engine, whole, progress: null);
        }));
    }

    /// <summary>Judges a small regular file, on any thread. Null for whatever must wait for its turn.</summary>
    public CrcResult[]? TryJudge(string path) =>
        ReadsOnce ? SmallFile.TryRead(path, input => Judge(input, progress: null)) : null;

    private static CrcResult Verify(Crc engine, Inline inline)
    {
        if (inline.Bits is { } bits)
        {
            return Verdict(engine, engine.Verify(bits), OtherLayout.Of(engine, bits));
        }

        return Verdict(engine, engine.Verify(inline.Bytes), OtherLayout.Of(engine, inline.Bytes));
    }

    private static CrcResult Verify(Crc engine, Stream input, IProgress<long>? progress)
    {
        if (CrcStreams.Split(engine, input, progress, CancellationToken.None) is not var (value, end))
        {
            return new(engine, null) { Valid = false };
        }

        return Verdict(engine, engine.EndsRight(value, end), OtherLayout.Of(engine.Model, value, end));
    }

    private static CrcResult Verdict(Crc engine, bool isValid, string? otherLayout) =>
        new(engine, null) { Valid = isValid, NearMiss = isValid || otherLayout is null ? null : $"it would be right with the CRC in {otherLayout}" };

    private CrcResult[] Judge(Stream input, IProgress<long>? progress)
    {
        if (Verifies)
        {
            return [Verify(engines[0], input, progress)];
        }

        FileCrcs read = FileCrcs.Compute(engines, input, progress);
        return Compare(read.Values, read.Length);
    }

    private CrcResult[] Keep(IEnumerable<CrcResult> results) => [.. results.Where(result => !TriesAll || result.Valid != false)];

    private CrcResult[] Compare(UInt128[] values, long? length)
    {
        var results = new CrcResult[engines.Length];
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = new(engines[i], values[i]);
        }

        return Expected is null ? results : Compare([.. results], length, Expected);
    }

    private CrcResult[] Compare(List<CrcResult> results, long? length, ValueText expected)
    {
        if (TriesAll && length is not null)
        {
            CrcResult ofData = results.Find(result => result.Model == Crc.Crc32Cksum.Model)!;
            results.Add(new(ofData.Engine, PosixCksum.Finish((uint)ofData.Value!, length.Value)) { Label = PosixCksum.Name });
        }

        return Keep(results.Select(result => Compare(result, expected)));
    }

    private CrcResult Compare(CrcResult result, ValueText text)
    {
        UInt128 value = result.Value!.Value;
        UInt128? expected = text.Read(result.Model.Width, Format);
        bool isDecimal = text.ReadAs(ValueFormat.Decimal, result.Model.Width) == value;
        if (expected == value || (TriesAll && isDecimal))
        {
            return result with { Valid = true };
        }

        // A swapped value need not fit the width, though it fits the bytes.
        if (text.Read(8 * result.Model.Bytes, Format) == result.Model.SwapBytes(value))
        {
            return result with { Valid = TriesAll, IsSwapped = true, NearMiss = "the same with its bytes swapped" };
        }

        return result with { Valid = false, NearMiss = isDecimal ? "the same in decimal, which --format decimal accepts" : null };
    }
}
