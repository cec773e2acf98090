using Microsoft.AspNetCore.Components.WebAssembly.Hosting;
using Syndrome.Lab;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.RootComponents.Add<App>("#app");
await builder.Build().RunAsync();
