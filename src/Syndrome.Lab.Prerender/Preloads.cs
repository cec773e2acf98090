namespace Syndrome.Lab.Prerender;

/// <summary>Names the runtime's largest files in index.html. Otherwise the network idles while one script loads the next.</summary>
internal static class Preloads
{
    private static readonly string[] Scripts = ["dotnet.runtime.*.js", "dotnet.native.*.js"];
    private static readonly string[] Binaries = ["dotnet.native.*.wasm", "System.Private.CoreLib.*.wasm"];

    public static string AddTo(string frame, string site)
    {
        string framework = Path.Combine(site, "_framework");
        string loader = File.ReadAllText(Path.Combine(framework, "dotnet.js"));

        // A folder that was published to before also holds older files, which the loader does not name.
        IEnumerable<string> InUse(string pattern) => new DirectoryInfo(framework).GetFiles(pattern)
            .Select(file => file.Name)
            .Where(name => loader.Contains(name, StringComparison.Ordinal));

        IEnumerable<string> scripts = Scripts.SelectMany(InUse).Prepend("dotnet.js")
            .Select(name => $"  <link rel=\"modulepreload\" href=\"_framework/{name}\" fetchpriority=\"low\">\n");
        IEnumerable<string> binaries = Binaries.SelectMany(InUse)
            .Select(name => $"  <link rel=\"preload\" href=\"_framework/{name}\" as=\"fetch\" crossorigin fetchpriority=\"low\">\n");
        return frame.Replace("</head>", $"{string.Concat(scripts.Concat(binaries))}</head>", StringComparison.Ordinal);
    }
}
