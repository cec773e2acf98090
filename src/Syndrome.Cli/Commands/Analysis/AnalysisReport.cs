using System.Numerics;
using System.Text.Json.Nodes;
using Syndrome.Analysis;
using Syndrome.Text;

namespace Syndrome.Cli.Commands;

/// <summary>What <c>analyze</c> found for one generator: its profile, or its code at one length.</summary>
internal sealed record AnalysisReport(GeneratorAnalysis Facts, IReadOnlyList<DistanceStep>? Profile, CodeAnalysis? Code, double? Rate)
{
    private const int WeightsShown = 12;

    public JsonObject ToJson()
    {
        Polynomial generator = Facts.Generator;
        JsonObject fields = new()
        {
            ["generator"] = generator.ToString("X"),
            ["koopman"] = generator[0] ? generator.ToString("K") : null,
            ["degree"] = generator.Degree,
            ["factors"] = Json.Array(Facts.Factors, factor => factor.ToString("X")),
            ["period"] = Facts.Period?.ToString(),
            ["detectsSingleBit"] = Facts.DetectsSingleBit,
            ["detectsOddWeight"] = Facts.DetectsOddWeight,
            ["bursts"] = Json.Array(Enumerable.Range(1, generator.Degree + 2), length =>
                new JsonObject { ["length"] = length, ["detected"] = 1 - Facts.UndetectedBursts(length), ["undetected"] = Facts.UndetectedBursts(length) }),
        };
        if (Code is null)
        {
            fields["profile"] = Json.Array(Profile!, step => new JsonObject
            {
                ["hd"] = step.Distance,
                ["maxDataBits"] = Json.Number(step.MaxDataBits),
                ["proven"] = step.IsProven,
                ["example"] = step.Error is null ? null : Json.Array(step.Error, Json.Number),
            });
            return fields;
        }

        (fields["dataBits"], fields["hd"], fields["proven"]) = (Code.DataBits, Code.Distance, Code.IsDistanceProven);
        fields["example"] = Json.Array(Code.LightestError, Json.Number);
        fields["weights"] = new JsonObject(Code.Weights.Select(entry => KeyValuePair.Create($"{entry.Key}", (JsonNode?)entry.Value.ToString())));
        if (Rate is { } rate && Code.UndetectedProbability(rate) is var probability)
        {
            (fields["undetectedProbability"], fields["undetectedBounds"]) = (probability.IsExact ? probability.Low : null, Json.Bounds(probability));
        }

        return fields;
    }

    public void Print(TextWriter text)
    {
        Polynomial generator = Facts.Generator;
        new Table()
            .Add("Generator", Generators.Echo(generator))
            .Add("Degree", $"{generator.Degree}{(generator[0] && generator.Degree > 0 ? $"; koopman:{generator:K}, normal:{generator.Degree}:{generator:N}" : "")}")
            .Add("Factors", DescribeFactors())
            .Add("Period", Facts.Period is { } period ? $"{period:N0}" : "none, because x is a factor")
            .Add("Single errors", Facts.DetectsSingleBit ? "all caught" : "not all caught")
            .Add("Odd errors", Facts.DetectsOddWeight ? "all caught" : "not all caught")
            .Add("Bursts", DescribeBursts())
            .Print(text);
        text.WriteLine();
        if (Code is null)
        {
            PrintProfile(text, Profile!);
        }
        else
        {
            PrintCode(text, Code);
        }
    }

    private static string Terms(IReadOnlyList<UInt128> exponents) => string.Join('+', exponents.Select(exponent => exponent == 0 ? "1" : exponent == 1 ? "x" : $"x^{exponent}"));

    private static string Amount(BigInteger count) => count < BigInteger.Pow(10, 21) ? $"{count:N0}" : $"{count:0.0000e0}";

    private string DescribeFactors() => Facts.Factors switch
    {
        [] => "none",
        [var only] => Facts.Period == Words.Mask(only.Degree) ? "none: it is irreducible and primitive" : "none: it is irreducible",
        var factors => string.Join(' ', factors.CountBy(factor => factor).Select(group => $"({group.Key}){(group.Value > 1 ? $"^{group.Value}" : "")}")),
    };

    private string DescribeBursts()
    {
        string Caught(int exponent) => exponent == 0 ? "none" : exponent <= 16 ? $"{(1 << exponent) - 1}/{1 << exponent}" : $"all but 1 in 2^{exponent}";
        int degree = Facts.Core.Degree;
        return (degree == 0 ? "none caught" : $"all caught up to {Count(degree, "bit")}, {Caught(degree - 1)} of those of {degree + 1}, and {Caught(degree)} of longer ones")
            + (Facts.Generator[0] ? "" : $", unless they touch the last {Count(Facts.Generator.TrailingZeros, "bit")}");
    }

    private void PrintProfile(TextWriter text, IReadOnlyList<DistanceStep> profile)
    {
        if (profile.Count == 0)
        {
            text.WriteParagraph($"The distance is {Facts.Generator.Weight} at every length: the generator itself is an undetected error.");
            return;
        }

        var table = new Table(" Distance", " Data bits, up to", "An undetected error just beyond");
        foreach (var (index, step) in profile.Index())
        {
            bool repeats = index > 0 && step.Error is not null && profile[index - 1].Error?.SequenceEqual(step.Error) == true;
            string known = step.Error is null ? "" : $"; it ends by {step.Error[0] - (uint)Facts.Generator.Degree:N0}";
            table.Add($"{step.Distance}", $"{(step.IsProven ? "" : "at least ")}{step.MaxDataBits:N0}", !step.IsProven ? $"unproven{known}" : repeats ? "the same" : Terms(step.Error!));
        }

        table.Print(text);
        if (profile.Any(step => !step.IsProven))
        {
            text.WriteLine();
            text.WriteParagraph("The time or memory limit was reached. A longer --time-limit may prove more.");
        }
    }

    private void PrintCode(TextWriter text, CodeAnalysis code)
    {
        var summary = new Table()
            .Add("Length", $"{Count(code.DataBits, "data bit")}, {code.Length:N0} with the CRC")
            .Add("Distance", code.IsDistanceProven ? $"{code.Distance}" : $"at least {code.Distance}; unproven beyond that within the limits")
            .Add("An undetected error", Terms(code.LightestError));
        if (Rate is { } rate && code.UndetectedProbability(rate) is var probability)
        {
            summary.Add("Undetected share", $"{Figures.Probability(probability)}{(probability.IsExact ? "" : " (proven bounds)")} at bit error rate {rate:g6}");
        }

        summary.Print(text);
        var weights = code.Weights.Where(entry => !entry.Value.IsZero).ToArray();
        var table = new Table(" Bits in error", " Undetected errors");
        Array.ForEach(weights[..Math.Min(WeightsShown, weights.Length)], entry => table.Add($"{entry.Key}", Amount(entry.Value)));
        if (weights.Length > 0)
        {
            text.WriteLine();
            table.Print(text);
        }

        text.Write(weights.Length > WeightsShown ? $"--json has the counts up to {code.Weights.Count:N0} bits.\n"
            : code.Weights.Count < code.Length ? $"The counts for more than {Count(code.Weights.Count, "bit")} are not known.\n" : "");
    }
}
