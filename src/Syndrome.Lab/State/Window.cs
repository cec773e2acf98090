using System.Runtime.InteropServices.JavaScript;

namespace Syndrome.Lab.State;

/// <summary>
/// The functions of lab.js that start a page. They are imported directly, because <c>IJSRuntime</c> would first have to
/// prepare its JSON serializer.
/// </summary>
internal static partial class Window
{
    /// <summary>The address from its <c>#</c> on.</summary>
    [JSImport("globalThis.lab.fragment")]
    public static partial string Fragment();

    /// <summary>Takes over from the prerendered page, and returns the fragment. Each later fragment goes to the callback.</summary>
    [JSImport("globalThis.lab.start")]
    public static partial string Start([JSMarshalAs<JSType.Function<JSType.String>>] Action<string> open);

    [JSImport("globalThis.lab.remember")]
    public static partial void Remember(string fragment);

    [JSImport("globalThis.lab.name")]
    public static partial void Name(string title);
}
