namespace Syndrome.Benchmarks;

/// <summary>Whole commands in tmpfs, start-up included. At most 1.5 times the time of cp is a speed ratio of 2/3.</summary>
internal static class CommandSuite
{
    public static IEnumerable<Race> Races()
    {
        using var scratch = new Scratch();
        scratch.Fill("data", 1024);
        Race AgainstCp(string work, string arguments, string copied) =>
            new(work, () => scratch.Run(Scratch.Syndrome, arguments), $"`cp` of the {copied} file", () => scratch.Run("cp", $"{copied} out"), 2 / 3.0)
            {
                Reset = () => scratch.Delete("out"),
            };

        foreach (var (code, options) in new[] { ("crc", " -g 1101 --data-bits 4"), ("crc", " -g 100000111 --data-bits 8"), ("parity", "") })
        {
            scratch.Run(Scratch.Syndrome, $"encode {code} data encoded{options}");
            scratch.Run(Scratch.Syndrome, $"decode {code} encoded out{options}");
            scratch.Run("cmp", "data out");
            yield return AgainstCp($"`encode {code}{options}`", $"encode {code} data out{options}", "encoded");
            yield return AgainstCp($"`decode {code}{options}`", $"decode {code} encoded out{options}", "encoded");
        }

        yield return AgainstCp("`corrupt --ber 1e-4`", "corrupt data out --ber 1e-4", "data");
    }

    /// <summary>At most twice the time of an empty program is a speed ratio of 0.5.</summary>
    public static IEnumerable<Race> StartUp()
    {
        using var scratch = new Scratch();
        scratch.Run("sh", "-c \"echo 123456789 > tiny\"");

        // A shell starts them, because .NET's own way of starting a process would add the same cost to both and flatter the ratio.
        Action Repeatedly(string command) => () => scratch.Run("sh", $"-c \"for i in $(seq 20); do {command} tiny; done\"");
        const string Work = "`crc`, a tiny file, 20 times";
        Action ours = Repeatedly($"'{Scratch.Syndrome}' crc");
        yield return new(Work, ours, "An empty .NET program", Repeatedly($"'{scratch.BuildEmptyProgram()}'"), Scratch.IsOwnBuild ? null : 0.5);
        yield return new(Work, ours, "GNU `cksum`", Repeatedly("cksum"), Scratch.IsNativeBinary ? 0.2 : null);
    }

    public static IEnumerable<Race> ManyFiles()
    {
        const int Files = 100_000;
        const string Peer = "find tree -type f | xargs cksum", PeerName = @"`find \| xargs cksum`";
        using var scratch = new Scratch();
        scratch.FillTree("tree", Files);
        string Shell(string script) => scratch.Run("sh", $"-c \"{script}\"");
        Action Silently(string script) => () => Shell($"{script} > /dev/null");

        // We must accept cksum's list, and then our own. Both must be whole.
        string ours = $"'{Scratch.Syndrome}'";
        foreach (string lister in new[] { Peer, $"{ours} crc -r tree" })
        {
            string verdicts = Shell($"{lister} > list && {ours} check list");
            Race.Require(verdicts.AsSpan().Count(": OK\n") == Files, $"check and {lister}");
        }

        double target = Scratch.IsNativeBinary ? 1.7 : 1.2;
        yield return new("`crc -r`, 100,000 files of about 10 kB", Silently($"{ours} crc -r tree"), PeerName, Silently(Peer), target);
        yield return new("`check` of their list", Silently($"{ours} check list"), PeerName, Silently(Peer), null);
    }

    public static IEnumerable<Race> AgainstCksum()
    {
        using var scratch = new Scratch();
        scratch.Fill("data", 4096);

        // cksum follows the data with its length, low byte first.
        uint ours = Convert.ToUInt32(scratch.Run(Scratch.Syndrome, "crc -m cksum data")[..8], 16);
        Race.Require(scratch.Run("cksum", "data").StartsWith($"{Crc.Cksum.Append(ours, [0, 0, 0, 0, 1])} ", StringComparison.Ordinal), "crc and cksum");
        yield return new("`crc`, a cached file of 4 GiB", () => scratch.Run(Scratch.Syndrome, "crc data"), "GNU `cksum`", () => scratch.Run("cksum", "data"), 2.5);
    }
}
