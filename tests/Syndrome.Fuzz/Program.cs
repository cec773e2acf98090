using SharpFuzz;
using Syndrome.Testing;

switch (args)
{
    case ["prepare", var folder]:
        Fuzzer.Instrument(Path.Combine(folder, "Syndrome.Core.dll"), _ => true, Options.Value);
        foreach (var (name, (_, seeds)) in Targets.All)
        {
            string corpus = Directory.CreateDirectory(Path.Combine(folder, "seeds", name)).FullName;
            seeds.Index().ToList().ForEach(seed => File.WriteAllText(Path.Combine(corpus, $"{seed.Index}"), seed.Item));
        }

        return 0;
    case ["fuzz", var target]:
        Fuzzer.OutOfProcess.Run(input =>
        {
            var bytes = new MemoryStream();
            input.CopyTo(bytes);
            Targets.All[target].Run(bytes.ToArray());
        });
        return 0;
    case ["replay", var target, var file]:
        Targets.All[target].Run(File.ReadAllBytes(file));
        return 0;
    default:
        Console.Error.WriteLine("usage: Syndrome.Fuzz replay TARGET FILE. The script tests/Syndrome.Fuzz/run does the fuzzing.");
        return 2;
}
