using Syndrome.Benchmarks;
using Syndrome.Vectors;

// Each suite races our code against peers and prints a Markdown table of ratios. Arguments choose suites by name.
Dictionary<string, Func<IEnumerable<Race>>> suites = new()
{
    ["codecs"] = CodecSuite.Races,
    ["commands"] = CommandSuite.Races,
    ["captures"] = CaptureSuite.Races,
    ["images"] = ImageSuite.Races,
    ["isal"] = CrcSuite.AgainstIsal,
    ["crc"] = CrcSuite.AgainstOthers,
    ["cksum"] = CommandSuite.AgainstCksum,
    ["sums"] = SumSuite.Races,
    ["startup"] = CommandSuite.StartUp,
    ["judging"] = JudgingSuite.Races,
    ["device"] = DeviceSuite.Races,
};

if (args.Except(suites.Keys).Any())
{
    Console.Error.WriteLine($"The suites are: {string.Join(", ", suites.Keys)}.");
    return 2;
}

Console.WriteLine($"{Environment.ProcessorCount} cores, .NET {Environment.Version}, {Isa.Name} kernels, CRCs by {Syndrome.Kernels.CrcKernel.Names}");
foreach (string name in args.Length > 0 ? args : [.. suites.Keys])
{
    Console.WriteLine($"\n## {name}\n\n| Work | Ours | Peer | Its result | Speed ratio | Target |\n|---|--:|---|--:|--:|---|");
    foreach (Race race in suites[name]())
    {
        Console.WriteLine(race.Run());
    }
}

return 0;
