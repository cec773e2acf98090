namespace Syndrome.Lab.Prerender;

/// <summary>
/// Names the runtime's files in index.html, which is possible only once publishing has put their hashes into their names.
/// Otherwise the network idles while one script loads the next. start.js has the order.
/// </summary>
internal static class Preloads
{
    private const string Starter = "  <script src=\"start.js\"";

    private static readonly string[] Scripts = ["dotnet.runtime.*.js", "dotnet.native.*.js"];
    private static readonly string[] Runtime = ["dotnet.native.*.wasm", "System.Private.CoreLib.*.wasm"];

    public static string AddTo(string frame, string site)
    {
        string framework = Path.Combine(site, "_framework");
        string loader = File.ReadAllText(Path.Combine(framework, "dotnet.js"));

        // A folder that was published to before also holds older files, which the loader does not name.
        IEnumerable<string> InUse(string pattern) => new DirectoryInfo(framework).GetFiles(pattern)
            .Where(file => loader.Contains(file.Name, StringComparison.Ordinal))
            .Select(file => $"_framework/{file.Name}");

        IEnumerable<string> scripts = Scripts.SelectMany(InUse).Prepend("_framework/dotnet.js")
            .Select(path => $"  <link rel=\"modulepreload\" href=\"{path}\">\n");
        IEnumerable<string> binaries = Runtime.SelectMany(InUse)
            .Select(path => $"  <link rel=\"preload\" href=\"{path}\" as=\"fetch\" crossorigin>\n");
        return frame.Replace(Starter, string.Concat(scripts.Concat(binaries)) + Starter, StringComparison.Ordinal);
    }
}
