namespace Syndrome.Lab.Pages.Calculator;

/// <summary>An entry's results, as they are shown.</summary>
public sealed record Row(Entry Entry, string Value, string? Wire, string? Match);
