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
            ["bursts"] = Json.Array(Enumerable.Range(1, generator.Degree + 2), BurstToJson),
            ["bchBound"] = Json.Array(Facts.Bound.Distances(), step => new JsonObject
            {
                ["hd"] = step.Distance,
                ["dataBits"] = Json.Number(step.DataBits),
            }),
        };
        if (Code is null)
        {
            fields["profile"] = Json.Array(Profile!, step => new JsonObject
            {
                ["hd"] = step.Distance,
                ["maxDataBits"] = Json.Number(step.MaxDataBits),
                ["proven"] = step.IsProven,
                ["publishedDataBits"] = step.PublishedDataBits is { } published ? Json.Number(published) : null,
                ["example"] = step.Error is null ? null : Json.Array(step.Error, Json.Number),
            });
            return fields;
        }

        fields["dataBits"] = Code.DataBits;
        fields["hd"] = Code.Distance;
        fields["proven"] = Code.IsDistanceProven;
        fields["example"] = Json.Array(Code.LightestError, Json.Number);
        fields["weights"] = WeightsToJson(Code);
        if (Rate is { } rate)
        {
            ProbabilityBounds probability = Code.UndetectedProbability(rate);
            fields["undetectedProbability"] = probability.IsExact ? probability.Low : null;
            fields["undetectedBounds"] = Json.Bounds(probability);
        }

        return fields;
    }

    public void Print(TextWriter text)
    {
        Polynomial generator = Facts.Generator;
        Table facts = new Table()
            .Add("Generator", Generators.Echo(generator))
            .Add("Degree", DescribeDegree(generator))
            .Add("Factors", DescribeFactors())
            .Add("Period", Facts.Period is { } period ? $"{period:N0}" : "none, because x is a factor")
            .Add("Single errors", Facts.DetectsSingleBit ? "all caught" : "not all caught")
            .Add("Odd errors", Facts.DetectsOddWeight ? "all caught" : "not all caught")
            .Add("Bursts", DescribeBursts());
        if (Facts.Bound.Distances() is [_, ..] bounds)
        {
            facts.Add("BCH bound", string.Join("; ", bounds.Select(DescribeBound)));
        }

        facts.Print(text);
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

    private static JsonObject WeightsToJson(CodeAnalysis code)
    {
        JsonObject weights = [];
        foreach (var (weight, count) in code.Weights)
        {
            weights[$"{weight}"] = count.ToString();
        }

        return weights;
    }

    private static string Terms(IReadOnlyList<UInt128> exponents) => string.Join('+', exponents.Select(Term));

    private static string Term(UInt128 exponent)
    {
        if (exponent == 0)
        {
            return "1";
        }

        return exponent == 1 ? "x" : $"x^{exponent}";
    }

    private static string Power(Polynomial factor, int times) => times > 1 ? $"({factor})^{times}" : $"({factor})";

    private static string DescribeDegree(Polynomial generator) => generator[0] && generator.Degree > 0
        ? $"{generator.Degree}; koopman:{generator:K}, normal:{generator.Degree}:{generator:N}"
        : $"{generator.Degree}";

    private static string DescribeBound((int Distance, UInt128 DataBits) bound) =>
        $"Hamming distance at least {bound.Distance} up to {bound.DataBits:N0} data {(bound.DataBits == 1 ? "bit" : "bits")}";

    private static string AllButOneIn(int exponent) => exponent switch
    {
        0 => "none",
        <= 16 => $"{(1 << exponent) - 1}/{1 << exponent}",
        _ => $"all but 1 in 2^{exponent}",
    };

    private static string Amount(BigInteger count) => count < BigInteger.Pow(10, 21) ? $"{count:N0}" : $"{count:0.0000e0}";

    private static void PrintWeights(TextWriter text, CodeAnalysis code)
    {
        var weights = code.Weights.Where(entry => !entry.Value.IsZero).ToArray();
        if (weights.Length > 0)
        {
            var table = new Table(" Bits in error", " Undetected errors");
            foreach (var (weight, count) in weights.Take(WeightsShown))
            {
                table.Add($"{weight}", Amount(count));
            }

            text.WriteLine();
            table.Print(text);
        }

        if (weights.Length > WeightsShown)
        {
            text.WriteLine($"--json has the counts up to {code.Weights.Count:N0} bits.");
        }
        else if (code.Weights.Count < code.Length)
        {
            text.WriteLine($"The counts for more than {Count(code.Weights.Count, "bit")} are not known.");
        }
    }

    private JsonObject BurstToJson(int length)
    {
        double undetected = Facts.UndetectedBursts(length);
        return new() { ["length"] = length, ["detected"] = 1 - undetected, ["undetected"] = undetected };
    }

    private string DescribeFactors() => Facts.Factors switch
    {
        [] => "none",
        [var only] => Facts.Period == Words.Mask(only.Degree) ? "none: it is irreducible and primitive" : "none: it is irreducible",
        var factors => string.Join(' ', factors.CountBy(factor => factor).Select(group => Power(group.Key, group.Value))),
    };

    private string DescribeBursts()
    {
        int degree = Facts.Core.Degree;
        string caught = "none caught";
        if (degree > 0)
        {
            string longer = $"{AllButOneIn(degree - 1)} of those of {degree + 1}, and {AllButOneIn(degree)} of longer ones";
            caught = $"all caught up to {Count(degree, "bit")}, {longer}";
        }

        return Facts.Generator[0] ? caught : $"{caught}, unless they touch the last {Count(Facts.Generator.TrailingZeros, "bit")}";
    }

    private string DescribeError(DistanceStep step, DistanceStep? previous)
    {
        if (step.PublishedDataBits is { } published)
        {
            return $"unproven; Koopman publishes {published:N0}";
        }

        if (step.Error is null)
        {
            return "unproven";
        }

        if (!step.IsProven)
        {
            return $"unproven; it ends by {step.Error[0] - (uint)Facts.Generator.Degree:N0}";
        }

        return previous?.Error?.SequenceEqual(step.Error) == true ? "the same" : Terms(step.Error);
    }

    private void PrintProfile(TextWriter text, IReadOnlyList<DistanceStep> profile)
    {
        if (profile.Count == 0)
        {
            text.WriteParagraph($"The Hamming distance is {Facts.Generator.Weight} at every length: the generator itself is an undetected error.");
            return;
        }

        var table = new Table(" Hamming distance", " Data bits, up to", "An undetected error just beyond");
        foreach (var (index, step) in profile.Index())
        {
            string reach = step.IsProven ? $"{step.MaxDataBits:N0}" : $"at least {step.MaxDataBits:N0}";
            table.Add($"{step.Distance}", reach, DescribeError(step, index > 0 ? profile[index - 1] : null));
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
            .Add("Hamming distance", code.IsDistanceProven ? $"{code.Distance}" : $"at least {code.Distance}; unproven beyond that within the limits")
            .Add("An undetected error", Terms(code.LightestError));
        if (Rate is { } rate)
        {
            ProbabilityBounds probability = code.UndetectedProbability(rate);
            string kind = probability.IsExact ? "" : " (proven bounds)";
            summary.Add("P(undetected)", $"{Figures.Probability(probability)}{kind} at bit error rate {rate:g6}");
        }

        summary.Print(text);
        PrintWeights(text, code);
    }
}
