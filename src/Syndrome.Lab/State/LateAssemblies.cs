using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components.WebAssembly.Services;
using Microsoft.JSInterop;

namespace Syndrome.Lab.State;

/// <summary>The chart library, which is fetched only for the page that draws charts. The project file lists the same names.</summary>
internal static class LateAssemblies
{
    private static Task? _charts;

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "The assemblies are trimmed together with the lab.")]
    public static Task LoadAsync(IJSRuntime browser, string fragment)
    {
        if (Address.PageOf(fragment) != "link")
        {
            return Task.CompletedTask;
        }

        if (_charts is null || _charts.IsFaulted)
        {
            _charts = new LazyAssemblyLoader(browser).LoadAssembliesAsync(["OxyPlot.wasm", "System.Private.Xml.wasm"]);
        }

        return _charts;
    }
}
