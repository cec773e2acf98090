using System.Runtime.CompilerServices;

namespace Syndrome;

internal static class Compile
{
    /// <summary>
    /// A hot loop is optimised from its first call, and stays a method of its own.
    /// Inlined into a caller, it can use up the compiler's inlining budget, and its vector operations then become calls.
    /// </summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;
}
