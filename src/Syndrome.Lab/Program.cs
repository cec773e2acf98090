using Microsoft.AspNetCore.Components.WebAssembly.Hosting;
using Microsoft.JSInterop;
using Syndrome.Lab;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.RootComponents.Add<App>("#app");
WebAssemblyHost host = builder.Build();

// The prerendered page stays on the screen until the live one has all that it needs.
IJSRuntime browser = host.Services.GetRequiredService<IJSRuntime>();
await Task.WhenAll(LateAssemblies.LoadLibraryAsync(browser), LateAssemblies.LoadForPageAsync(browser, Window.Fragment()));
await host.RunAsync();
