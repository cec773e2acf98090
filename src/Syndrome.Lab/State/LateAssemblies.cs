using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components.WebAssembly.Services;
using Microsoft.JSInterop;

namespace Syndrome.Lab.State;

/// <summary>The assemblies that .NET starts without. The project file lists the same names.</summary>
internal static class LateAssemblies
{
    // Every page needs these, but they can arrive while Blazor starts.
    private static readonly string[] Library =
    [
        "Syndrome.Core.wasm", "Syndrome.Charts.wasm", "System.Collections.Immutable.wasm",
        "System.Runtime.Numerics.wasm", "System.Security.Cryptography.wasm",
    ];

    private static readonly string[] Charts = ["OxyPlot.wasm", "System.Private.Xml.wasm"];

    private static Task? _charts;

    public static Task LoadLibraryAsync(IJSRuntime browser) => LoadAsync(browser, Library);

    /// <summary>Loads the chart library, if the fragment names the page that draws charts.</summary>
    public static Task LoadForPageAsync(IJSRuntime browser, string fragment)
    {
        if (Address.PageOf(fragment) != "link")
        {
            return Task.CompletedTask;
        }

        if (_charts is null || _charts.IsFaulted)
        {
            _charts = LoadAsync(browser, Charts);
        }

        return _charts;
    }

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "The assemblies are trimmed together with the lab.")]
    private static Task LoadAsync(IJSRuntime browser, string[] names) => new LazyAssemblyLoader(browser).LoadAssembliesAsync(names);
}
