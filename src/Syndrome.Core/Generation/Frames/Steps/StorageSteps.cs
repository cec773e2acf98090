using Syndrome.Rules;
using static Syndrome.Generation.Frames.Code;

namespace Syndrome.Generation.Frames;

/// <summary>Up to 64 bits of a stored number. Only a wide copy has two such words.</summary>
/// <param name="First">The lowest of the number's bits.</param>
/// <param name="Bits">How many there are.</param>
/// <param name="Suffix">What tells the word's names from the other's.</param>
internal sealed record StoredWord(int First, int Bits, string Suffix);

/// <summary>Describes how a check's field is read and written, a byte or a hex digit at a time.</summary>
internal sealed class StorageSteps(CheckScope scope)
{
    private const int WordBits = 64;

    public StoredWord[] StoredWords => Storage.ValueBits <= WordBits
        ? [new(0, Storage.ValueBits, "")]
        : [new(0, WordBits, "_low"), new(WordBits, Storage.ValueBits - WordBits, "_high")];

    private Storage Storage => scope.Check.Storage;

    private bool IsHex => Storage.Digits != Digits.Binary;

    // A hex digit has no spare bits: all of them are compared.
    private int NumberBits => IsHex ? Storage.FieldBits / 2 : Storage.ValueBits;

    /// <summary>Fails a frame that has other text where hex digits belong.</summary>
    public Statement[] RequireDigits()
    {
        Expr start = scope.Locate(scope.Field), end = scope.Locate(scope.Field.Plus(Storage.FieldBits));
        Expr isNoDigit = Helpers.HexValue(scope.View.Read(I, 8)).Is(Helpers.NoDigit);
        return When(IsHex, For(I, start, end, If(isNoDigit, Return(False))) with { Step = 8 / scope.View.Unit });
    }

    public Statement[] Read(StoredWord word, Variable stored)
    {
        List<Statement> steps = [];
        foreach (Run run in Runs(word))
        {
            Expr bits = IsHex ? Helpers.HexValue(scope.View.Read(run.Position, 8)) : scope.View.Read(run.Position, run.Bits);
            Expr placed = run.Shift == 0 ? bits : bits.As(stored.Type) << run.Shift;
            steps.Add(steps.Count == 0 ? Let(stored, placed) : Set(stored, stored | placed));
        }

        return [.. steps];
    }

    public IEnumerable<Statement> Write(StoredWord word, Variable value)
    {
        foreach (Run run in Runs(word))
        {
            Expr bits = value.Field(run.Shift, run.Bits, word.Bits);
            yield return IsHex
                ? scope.View.Write(run.Position, 8, Helpers.HexDigit(bits, isUpper: Storage.Digits == Digits.UpperHex))
                : scope.View.Write(run.Position, run.Bits, bits);
        }
    }

    private IEnumerable<Run> Runs(StoredWord word) => Enumerable.Range(word.First, Math.Min(WordBits, NumberBits - word.First))
        .GroupBy(bit => (bit + Storage.Padding) / (IsHex ? 4 : 8))
        .OrderBy(bits => Offset(bits.Max()))
        .Select(bits => new Run(scope.Locate(scope.Field.Plus(Offset(bits.Max()))), bits.Min() - word.First, bits.Count()));

    /// <summary>Where in the field a run starts, given its highest bit.</summary>
    private int Offset(int bit)
    {
        int padded = bit + Storage.Padding;
        int offset = Storage.IsLittle ? padded ^ 7 : NumberBits - 1 - bit;
        return IsHex ? 2 * offset : offset;
    }

    /// <summary>Bits that are neighbours both in the word and in the frame.</summary>
    private sealed record Run(Expr Position, int Shift, int Bits);
}
