using Microsoft.AspNetCore.Components.WebAssembly.Hosting;
using Microsoft.JSInterop;
using Syndrome.Lab;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.RootComponents.Add<App>("#app");
WebAssemblyHost host = builder.Build();

// The prerendered page stays on the screen until the live one has all that it needs.
await LateAssemblies.LoadAsync(host.Services.GetRequiredService<IJSRuntime>(), Window.Fragment());
await host.RunAsync();
