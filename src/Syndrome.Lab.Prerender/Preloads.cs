namespace Syndrome.Lab.Prerender;

/// <summary>
/// Names .NET's files in index.html, which is possible only once publishing has put their hashes into their names.
/// Otherwise the network idles while one script loads the next. start.js has the order.
/// </summary>
internal static class Preloads
{
    private const string Starter = "  <script src=\"start.js\"";

    private static readonly string[] Scripts = ["dotnet.runtime.*.js", "dotnet.native.*.js"];
    private static readonly string[] Runtime = ["dotnet.native.*.wasm", "System.Private.CoreLib.*.wasm"];

    public static string AddTo(string frame, string site, IEnumerable<string> libraryAssemblies)
    {
        string framework = Path.Combine(site, "_framework");
        string loader = File.ReadAllText(Path.Combine(framework, "dotnet.js"));

        // A folder that was published to before also holds older files, which the loader does not name.
        IEnumerable<string> InUse(string pattern) => new DirectoryInfo(framework).GetFiles(pattern)
            .Where(file => loader.Contains(file.Name, StringComparison.Ordinal))
            .Select(file => $"_framework/{file.Name}");

        string[] scripts = ["_framework/dotnet.js", .. Scripts.SelectMany(InUse)];
        string[] first = [.. Runtime.SelectMany(InUse)];
        string[] last = [.. libraryAssemblies.SelectMany(name => InUse(Path.ChangeExtension(name, "*.wasm")))];

        string links = string.Concat(scripts.Select(path => $"  <link rel=\"modulepreload\" href=\"{path}\">\n"))
            + string.Concat(first.Select(path => $"  <link rel=\"preload\" href=\"{path}\" as=\"fetch\" crossorigin>\n"));
        string starter = $"{Starter} data-first=\"{string.Join(' ', first)}\" data-last=\"{string.Join(' ', last)}\"";
        return frame.Replace(Starter, links + starter, StringComparison.Ordinal);
    }
}
