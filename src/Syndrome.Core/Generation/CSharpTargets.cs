namespace Syndrome.Generation;

/// <summary>Lets one C# file take spans where the target has them, and arrays elsewhere, so that it never needs a package.</summary>
internal static class CSharpTargets
{
    /// <summary>The symbol that asks for spans, as on an older target that references System.Memory.</summary>
    public const string Symbol = "SYNDROME_SPANS";

    /// <summary>The targets are named that have spans, because an old .NET Framework project defines no symbol to know it by.</summary>
    public const string HaveSpans = "NETCOREAPP || NETSTANDARD2_1 || UNITY_2021_2_OR_NEWER";

    public static string Either(string condition, string withSpans, string withArrays) =>
        $"#if {condition}\n{withSpans}\n#else\n{withArrays}\n#endif";

    /// <summary>Moves the preprocessor's lines to the margin, where C# has them by custom.</summary>
    public static string OutdentDirectives(string code) =>
        string.Join('\n', code.Split('\n').Select(line => line.TrimStart().StartsWith('#') ? line.TrimStart() : line));
}
