using CsCheck;

namespace Syndrome.Tests;

internal static class Property
{
    /// <summary>Checks generated cases from a fixed seed, so that every run tries the same ones.</summary>
    public static void Holds<T>(this Gen<T> generator, Action<T> assert, int cases = 200)
    {
        var random = new PCG(1, 2026);
        for (int i = 0; i < cases; i++)
        {
            assert(generator.Generate(random, null, out _));
        }
    }
}
